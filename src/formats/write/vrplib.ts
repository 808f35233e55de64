import { NO_LIMIT, type Customer, type Problem } from '../../model/problem';
import { STAND_IN } from '../table/cells';
import { allPlaces, cannotHold, hasNames, hasPickups, oneLine, type Written } from './written';

const EDGE_WEIGHTS = {
  exact: ['EDGE_WEIGHT_TYPE : EXACT_2D'],
  truncate1: ['SCALE : 10', 'EDGE_WEIGHT_TYPE : FLOOR_2D'],
  nearest: ['EDGE_WEIGHT_TYPE : EUC_2D'],
};

/** VRPLIB, in LKH-3's layout where there are pick-ups. */
export function writeVrplib(problem: Problem): Written {
  const { capacity, vehicles } = problem;
  const places = allPlaces(problem);
  const pickups = hasPickups(problem);
  const countsFrom = (first: number) => places.every(({ id }, at) => id === String(first + at));
  const due = (place: Customer) => (place.due === NO_LIMIT ? STAND_IN.amount : place.due);
  const section = (name: string, values: (place: Customer) => number[]) => [
    `${name}_SECTION`,
    ...places.map((place, at) => [at + 1, ...values(place)].join(' ')),
  ];

  const rules = [
    problem.speed !== 1 && `speed=${problem.speed}`,
    problem.rounding === 'nearest' && 'rounding=nearest',
    problem.departure !== 'opening' && `departure=${problem.departure}`,
    problem.geographic && 'coordinate_system=geographic',
  ].filter(Boolean);
  const comment = [...rules, problem.clock && 'times=clock', countsFrom(0) && 'first_id=0'].filter(Boolean);
  const lines = [
    `NAME : ${oneLine(problem.name)}`,
    ...(comment.length > 0 ? [`COMMENT : For Milkrun, ${comment.join(' ')}`] : []),
    `TYPE : ${pickups ? 'VRPSPDTW' : 'CVRPTW'}`,
    `DIMENSION : ${places.length}`,
    ...(vehicles === NO_LIMIT ? [] : [`VEHICLES : ${vehicles}`]),
    ...(capacity === NO_LIMIT ? [] : [`CAPACITY : ${capacity}`]),
    ...EDGE_WEIGHTS[problem.rounding],
    ...section('NODE_COORD', ({ x, y }) => [x, y]),
    ...(pickups
      ? section('PICKUP_AND_DELIVERY', (place) => [
          0,
          place.ready,
          due(place),
          place.service,
          place.pickup,
          place.delivery,
        ])
      : [
          ...section('DEMAND', ({ delivery }) => [delivery]),
          ...section('TIME_WINDOW', (place) => [place.ready, due(place)]),
          ...section('SERVICE_TIME', ({ service }) => [service]),
        ]),
    'DEPOT_SECTION\n1\n-1\nEOF\n',
  ];

  const warnings = cannotHold('VRPLIB', {
    "the places' names": hasNames(places),
    'these ids (the nodes are numbered from 1)': !countsFrom(0) && !countsFrom(1),
  });
  if (rules.length > 0)
    warnings.push(
      `VRPLIB has no key for ${rules.join(', ')}. That is in the comment, which only Milkrun reads.`,
    );
  if (places.some((place) => place.due === NO_LIMIT)) {
    warnings.push(
      `VRPLIB cannot say "no due time", so it has ${STAND_IN.amount}. Milkrun reads that as no limit.`,
    );
  }
  return { text: lines.join('\n'), warnings };
}
