import { NO_LIMIT, type Problem } from '../../model/problem';
import { STAND_IN } from '../table/cells';
import { alignColumns, allPlaces, cannotHold, hasNames, hasPickups, oneLine, type Written } from './written';

/** Solomon's layout, or Wang and Chen's where there are pick-ups. */
export function writeSolomon(problem: Problem): Written {
  const { capacity, vehicles, customers } = problem;
  const places = allPlaces(problem);
  const pickups = hasPickups(problem);
  // An id must be one word that no reader takes for a comment, a total or the end mark.
  const keepsIds =
    places.every(({ id }) => /^[a-z]{0,8}[-_]?(0|[1-9]\d*)$|^depot$/i.test(id)) &&
    (places.at(-1)?.id !== '999' || places.at(-2)?.id === '998');
  const finite = (value: number, standIn: number = STAND_IN.amount) => (value === NO_LIMIT ? standIn : value);
  const fleet = [finite(vehicles, STAND_IN.vehicles), finite(capacity)];

  const table = alignColumns([
    [
      'CUST NO.',
      'XCOORD.',
      'YCOORD.',
      ...(pickups ? ['DDEMAND', 'PDEMAND'] : ['DEMAND']),
      'READY TIME',
      'DUE DATE',
      'SERVICE TIME',
    ],
    ...places.map(({ id, x, y, delivery, pickup, ready, due, service }, at) => [
      keepsIds ? id : at,
      x,
      y,
      delivery,
      ...(pickups ? [pickup] : []),
      ready,
      finite(due),
      service,
    ]),
  ]);
  const head = pickups
    ? [
        'CUSTOMER  VEHICLE',
        ...alignColumns([
          ['NUMBER', 'NUMBER', 'CAPACITY'],
          [customers.length, ...fleet],
        ]),
      ]
    : ['VEHICLE', ...alignColumns([['NUMBER', 'CAPACITY'], fleet])];
  const title = oneLine(problem.name) || 'Untitled';
  const lines = [title, '', ...head, '', 'CUSTOMER', table[0], '', ...table.slice(1), ''];

  const warnings = cannotHold('Solomon text', {
    [`the speed (${problem.speed})`]: problem.speed !== 1,
    [`the rounding rule (${problem.rounding})`]: problem.rounding !== 'exact',
    [`the departure rule (${problem.departure})`]: problem.departure !== 'opening',
    'great-circle distances': problem.geographic,
    'clock times (they are written as minutes)': problem.clock,
    "the places' names": hasNames(places),
    'these ids (the places are numbered from 0)': !keepsIds,
  });
  if ([capacity, vehicles, ...places.map(({ due }) => due)].includes(NO_LIMIT)) {
    warnings.push(
      `Solomon text cannot say "no limit", so it has ${STAND_IN.amount} (${STAND_IN.vehicles} for the fleet). Milkrun reads these as no limit.`,
    );
  }
  return { text: lines.join('\n'), warnings };
}
