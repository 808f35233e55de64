// Rows to numbers, with the line and the cause of anything that is not one.
import { NO_LIMIT, type Customer } from '../../model/problem';
import { unguard } from '../csv-text';
import { MEANING_LABELS, type Meaning } from '../reading';
import { Ambiguity, quote, Refusal } from '../refusal';
import { dateOf, isBlank, isClock, isUnlimited, markOf, parseClock, parseNumber, STAND_IN } from './cells';
import { holdsDirections } from './columns';
import { unclearMark } from './facts';
import { columnOf, filled, type Notes, type Row, type Table } from './table';
import { settleMeasures, type Measures } from './measures';
import { convert, LOADS, splitUnit } from './units';
import { namesDelivery, namesDepot, namesPickup } from './vocabulary';

/** A row as a customer, before the depot is known. */
export interface Entry {
  readonly row: Row;
  readonly place: Customer;
  readonly type: string;
  /** Its cells for amounts are empty, which is less of a sign than a 0. */
  readonly noAmounts: boolean;
  /** The first value that the row is too short to have. */
  readonly lacks?: Meaning;
}

const TIMES = ['ready', 'due', 'service'] as const;
const NUMBERS: readonly Meaning[] = ['x', 'y', 'longitude', 'latitude', 'delivery', 'pickup', ...TIMES];

export function readEntries(
  table: Table,
  columns: readonly Meaning[],
  notes: Notes,
): { entries: Entry[]; clock: boolean; measures: Measures } {
  const at = (meaning: Meaning) => columns.indexOf(meaning);
  const windows = filled([...columnOf(table.rows, at('ready')), ...columnOf(table.rows, at('due'))]);
  const clock = windows.some(isClock);
  const decimal = table.facts.decimal ?? decimalMark(table, columns, notes);
  const { measures, scales } = settleMeasures(table, columns, clock, notes);
  const typeOf = typeReader(table, columns);
  const service = convert(
    table.facts.service ?? 0,
    table.facts.serviceUnit ?? scales.get('service')?.from,
    measures.time,
  );
  const dayOf = dayCounter(windows);
  const gaps = new Map<Meaning, Row>();

  const value = (row: Row, meaning: Meaning, fallback?: number): number => {
    const cell = row.cells[at(meaning)] ?? '';
    const what = () => `${row.where}: the ${MEANING_LABELS[meaning].toLowerCase()}`;
    if (isBlank(cell)) {
      if (fallback === undefined)
        throw new Refusal(
          `${what()} is missing${at(meaning) >= row.cells.length ? '. Is the file cut off?' : '.'}`,
        );
      if (at(meaning) >= 0 && row !== table.rows[0] && !gaps.has(meaning)) gaps.set(meaning, row);
      return fallback;
    }
    const { kinds = [], from, to } = scales.get(meaning) ?? {};
    if (kinds.includes('time') && isClock(cell)) return parseClock(cell) + 1440 * dayOf(cell);
    if (meaning === 'due' && (isUnlimited(cell) || Number(cell) === STAND_IN.amount)) return NO_LIMIT;
    const { digits, unit = from } = splitUnit(cell, kinds);
    const number = parseNumber(digits, decimal);
    if (Number.isNaN(number)) throw new Refusal(`${what()} ${quote(cell)} is not a number.`);
    if (clock && (meaning === 'ready' || meaning === 'due') && number !== 0) {
      throw new Refusal(`${what()} ${quote(cell)} is not a clock time like the others. Write it as 08:30.`);
    }
    return convert(number, unit, to);
  };

  const ids = readIds(table, at('id'));
  const entries = table.rows.map((row, index): Entry => {
    const name = unguard(row.cells[at('name')] ?? '');
    const place = {
      id: ids[index] ?? '',
      ...(name ? { name } : {}),
      x: value(row, at('x') < 0 ? 'longitude' : 'x'),
      y: value(row, at('y') < 0 ? 'latitude' : 'y'),
      delivery: value(row, 'delivery', 0),
      pickup: value(row, 'pickup', 0),
      ready: value(row, 'ready', 0),
      due: value(row, 'due', NO_LIMIT),
      service: value(row, 'service', service),
    };
    const lacks = columns.slice(row.cells.length).find((meaning) => NUMBERS.includes(meaning));
    const noAmounts = [at('delivery'), at('pickup')].every((column) => isBlank(row.cells[column] ?? ''));
    return { row, place, type: typeOf(row), noAmounts, lacks };
  });
  for (const [meaning, row] of gaps) {
    if (row === table.rows.at(-1) && at(meaning) === columns.length - 1 && table.separator) {
      notes.questions.push(`${row.where} alone lacks its last value. Is the file cut off?`);
    }
    notes.notices.push(
      `${row.where} is the first with no ${MEANING_LABELS[meaning].toLowerCase()}, which means ${meaning === 'due' ? 'no limit' : 'none'}.`,
    );
  }
  return { entries, clock: clock || Boolean(table.facts.clock), measures };
}

/** One column may mark the depot, and another say which way the goods go. */
function typeReader({ rows }: Table, columns: readonly Meaning[]): (row: Row) => string {
  const types = columns.flatMap((meaning, at) => (meaning === 'type' ? [at] : []));
  const direction = types.find((at) => holdsDirections(columnOf(rows, at))) ?? -1;
  const role = types.find((at) => at !== direction) ?? direction;
  return ({ cells }) => {
    const [kind = '', way = ''] = [cells[role], cells[direction]];
    return namesDepot(kind) ? kind : namesPickup(way) || namesDelivery(way) ? way : kind || way;
  };
}

/** Ids as the file has them, except that 1.0 is 1. Without a column for them, rows count from 0. */
function readIds({ rows }: Table, at: number): string[] {
  if (at < 0) return rows.map((_, index) => String(index));
  const ids = columnOf(rows, at).map(unguard);
  const isWhole = (id: string) =>
    /^\d+([.,]0+)?$|^\d\.\d+e\+\d+$/i.test(id) && Number.isSafeInteger(parseNumber(id));
  const plain = ids.map((id) => (/[.,]/.test(id) && isWhole(id) ? String(Number(id.replace(',', '.'))) : id));
  return new Set(plain).size === new Set(ids).size ? plain : ids;
}

/** 1,234 and 1.234 can be read only in the light of the other numbers. */
function decimalMark(table: Table, columns: readonly Meaning[], notes: Notes): '.' | ',' {
  const seen = new Set<string | undefined>();
  const unclear = new Map<string, { where: string; cell: string }>();
  for (const { where, cells } of table.rows) {
    columns.forEach((meaning, at) => {
      const cell = cells[at] ?? '';
      let mark = NUMBERS.includes(meaning)
        ? markOf(splitUnit(cell, [...LOADS, 'length', 'time']).digits)
        : undefined;
      const own = cell.includes(',') ? ',' : '.';
      if (mark === 'either' && (meaning === 'latitude' || meaning === 'longitude')) mark = own;
      if (mark === 'either' && !unclear.has(own)) unclear.set(own, { where, cell });
      seen.add(mark);
    });
  }
  if (seen.has(',') !== seen.has('.')) return seen.has(',') ? ',' : '.';
  const doubt = unclear.get(',') ?? unclear.get('.');
  if (!doubt) return '.';
  if (unclear.has(',') || seen.has(',') || table.separator === ';')
    throw unclearMark(doubt.where, doubt.cell);
  if (table.separator === '\t')
    notes.questions.push(
      `${doubt.where}: is the point in ${doubt.cell} a decimal point? It was taken to be.`,
    );
  return '.';
}

/** Days from the earliest date in the windows to a cell's. */
function dayCounter(windows: readonly string[]): (cell: string) => number {
  const dates = [...new Set(windows.map(dateOf))].filter((date) => date !== undefined);
  if (dates.length < 2) return () => 0;
  const day = (date: string) => {
    if (!/^\d{4}/.test(date))
      throw new Ambiguity(
        `The windows fall on several dates, and ${quote(date)} may give the day or the month first. Write dates as 2024-03-01.`,
      );
    const [year = 0, month = 1, dayOfMonth = 1] = date.split(/\D/).map(Number);
    return Date.UTC(year, month - 1, dayOfMonth) / 86_400_000;
  };
  const first = Math.min(...dates.map(day));
  return (cell) => {
    const date = dateOf(cell);
    return date ? day(date) - first : 0;
  };
}
