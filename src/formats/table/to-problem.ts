// The last two steps for every format: give the columns their meaning, then validate.
import { makeProblem, MAX_CUSTOMERS, NO_LIMIT, type Place, type Problem } from '../../model/problem';
import { fleetFault, placeFault, problemFault } from '../../model/validate';
import { MEANING_LABELS, type Meaning, type Preview, type ReadChoices } from '../reading';
import { Ambiguity, quote, Refusal, tooManyCustomers, unsupported } from '../refusal';
import { asClock, withClockTimes } from './clock-times';
import { checkColumns, checkGuess, guessColumns, readOtherColumns } from './columns';
import { dropEndRow, separateDepot } from './depot';
import { settleFleet, settleGeography } from './fleet';
import { readEntries, type Entry } from './places';
import { settleSpeed } from './speed';
import { columnOf, widthOf, type Notes, type Table } from './table';
import { withUnits } from './unit-column';
import { splitWindows } from './window-column';

const PREVIEW_ROWS = 12;

/** `show` hears of the preview as it grows, so that a refusal half-way still has one. */
export function toProblem(
  found: Table,
  choices: ReadChoices,
  notes: Notes,
  show: (parts: Partial<Preview>) => void,
): Problem {
  // The depot and an end mark come on top of the customers.
  if (found.rows.length > MAX_CUSTOMERS + 2) throw tooManyCustomers();
  const width = Math.max(found.headers.length, widthOf(found.rows));
  const pad = <Item>(items: readonly Item[], filler: Item) =>
    Array.from({ length: width }, (_, at) => items[at] ?? filler);
  const table = choices.columns ? { ...found, headers: pad(found.headers, '') } : found;
  const columns = choices.columns ? pad<Meaning>(choices.columns, 'ignore') : guessColumns(table, notes);
  const rows = table.rows.slice(0, PREVIEW_ROWS).map((row) => pad(row.cells, ''));
  show({
    headers: pad(table.headers, ''),
    columns: pad<Meaning>(columns, 'ignore'),
    rows,
    rowCount: table.rows.length,
  });

  if (!choices.columns) {
    refuseItemRows(table, columns);
    checkGuess(table, columns);
  } else if (choices.columns.length > width) {
    throw new Ambiguity(`${choices.columns.length} meanings were given for ${width} columns.`);
  }
  checkColumns(table, columns);
  readOtherColumns(table, columns, notes, Boolean(choices.columns));
  table.facts.literal = isLiteral(table);
  const [split, meanings] = splitWindows(withUnits(table, columns, notes), columns, notes);
  const read = readEntries(withClockTimes(split, meanings, choices, notes), meanings, notes);
  const entries = dropEndRow(read.entries, notes);
  const places = entries.map(({ place: { id, x, y } }) => ({ id, x, y }));
  show({ places });

  const { facts } = table;
  const has = (meaning: Meaning) => meanings.includes(meaning);
  const geographic = settleGeography(table, columns, places, choices, notes);
  const { depot, from, customers } = separateDepot(
    entries,
    {
      choice: choices.depot ?? places.find(({ id }) => id === facts.depotId)?.id,
      stated: facts.depot,
      typeHeader: table.headers.filter((_, at) => columns[at] === 'type').join(' '),
      hasIds:
        has('id') &&
        entries.some(({ row, place }) => place.id !== '' && (!row.depot || entries.length === 1)),
      hasAmounts: has('delivery') || has('pickup'),
    },
    notes,
  );
  // Between spaces, a missing value shifts the rest: only where cells are marked off may the depot's row be short.
  const short = entries.find(
    (entry) =>
      entry.lacks &&
      (entry !== from || (table.separator === ' ' && entry.lacks !== 'service') || entry === entries.at(-1)),
  );
  if (short?.lacks) {
    throw new Refusal(
      `${short.row.where} has only ${short.row.cells.length} of ${meanings.length} values: the ${MEANING_LABELS[short.lacks].toLowerCase()} is missing. Is the file cut off?`,
    );
  }
  validatePlaces([{ where: from?.row.where ?? 'The depot', place: depot }, ...customers.map(located)], {
    geographic,
    clock: read.clock,
  });

  const served = customers.map(({ place }) => place);
  const { capacity, vehicles } = settleFleet(facts, served, read.measures.load, choices, notes);
  const setting = { ...read.measures, geographic, clock: read.clock, points: places };
  const problem = makeProblem({
    capacity: capacity ?? NO_LIMIT,
    vehicles: vehicles ?? NO_LIMIT,
    speed: choices.speed ?? settleSpeed(facts, setting, notes),
    rounding: facts.rounding ?? 'exact',
    departure: facts.departure ?? 'opening',
    geographic,
    clock: read.clock,
    depot,
    customers: served,
  });
  const fault = fleetFault(problem)?.message ?? problemFault(problem);
  if (fault) throw new Refusal(`The problem cannot be used: ${fault}.`);
  noteLacks(notes, {
    'capacity limit': capacity === undefined,
    'fleet limit': vehicles === undefined,
    deliveries: !has('delivery'),
    'pick-ups': !has('pickup') && served.every(({ pickup }) => pickup === 0),
    'time windows': !has('ready') && !has('due'),
    'ready times': !has('ready') && has('due'),
    'due times': has('ready') && !has('due'),
    'service times': !has('service') && facts.service === undefined,
  });
  return problem;
}

/** A format with fixed columns, Milkrun's own CSV, or Solomon's text. */
const isLiteral = ({ columns, facts, headers, separator }: Table) =>
  Boolean(columns ?? facts.departure) ||
  (separator === ' ' && headers.some((header) => /^due date$/i.test(header)));

const located = ({ row, place }: Entry) => ({ where: row.where, place });

function validatePlaces(
  list: readonly { where: string; place: Place }[],
  { geographic, clock }: Pick<Problem, 'geographic' | 'clock'>,
): void {
  const seen = new Map<string, string>();
  for (const { where, place } of list) {
    if (clock && place.ready > place.due && place.due >= 0) {
      throw new Refusal(
        `${where}: the ready time (${asClock(place.ready)}) is after the due time (${asClock(place.due)}). For a time on the next day, count the hours on: ${asClock(place.due + 1440)}.`,
      );
    }
    const fault = placeFault(place, { geographic });
    if (fault) throw new Refusal(`${where}: ${fault.message}.`);
    if (place.id === '') throw new Refusal(`${where}: the id is missing.`);
    const before = seen.get(place.id);
    if (before)
      throw new Refusal(`${where}: the id ${quote(place.id)} is repeated (see ${before.toLowerCase()}).`);
    seen.set(place.id, where);
  }
}

/** Order lines and loading data give each place several rows. */
function refuseItemRows(table: Table, columns: readonly Meaning[]): void {
  const ids = columnOf(table.rows, columns.indexOf('id'));
  const item = table.headers.find((header) =>
    /^(item|sku|product|produ[ck]?to?|article|artikel|box)/i.test(header),
  );
  if (item && columns.includes('id') && new Set(ids).size < ids.length) {
    throw unsupported(
      `several rows for each place, one for each item (${quote(item)}), so its ids repeat. That is loading or order data, not one row a customer`,
    );
  }
}

function noteLacks({ notices }: Notes, lacks: Record<string, boolean>): void {
  const names = Object.keys(lacks).filter((name) => lacks[name]);
  const list = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(names);
  if (names.length > 0) notices.push(`The file gives no ${list}, so Milkrun assumes none.`);
}
