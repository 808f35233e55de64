// One unit for the lengths, one for the times and one for the loads of a table.
import type { Meaning } from '../reading';
import { quote } from '../refusal';
import { isClock, parseNumber } from './cells';
import { columnOf, filled, type Notes, type Table } from './table';
import { HOUR, LOADS, MINUTE, splitUnit, unitOf, type Kind, type Unit } from './units';

/** The units of the problem as it was read; absent where the file names none. */
export interface Measures {
  readonly length?: Unit;
  readonly time?: Unit;
  readonly load?: Unit;
}

/** How to read a column: the kinds of unit that a cell may name, the unit of a bare number, and the unit wanted. */
export interface Scale {
  readonly kinds: readonly Kind[];
  readonly from?: Unit;
  readonly to?: Unit;
}

const GROUPS = [
  { measure: 'length', noun: 'coordinates', kinds: ['length'], meanings: ['x', 'y'] },
  { measure: 'time', noun: 'times', kinds: ['time'], meanings: ['ready', 'due', 'service'] },
  { measure: 'load', noun: 'amounts', kinds: LOADS, meanings: ['delivery', 'pickup'] },
] as const;

/** The file's own unit is kept where it has only one. Otherwise times become minutes, and the rest take the first. */
export function settleMeasures(table: Table, columns: readonly Meaning[], clock: boolean, notes: Notes) {
  const measures: { -readonly [Key in keyof Measures]: Unit } = {};
  const scales = new Map<Meaning, Scale>();
  for (const { measure, noun, kinds, meanings } of GROUPS) {
    const stated = new Map<Meaning, Unit | undefined>();
    const inCells = meanings.flatMap((meaning) => {
      const at = columns.indexOf(meaning);
      const units = filled(columnOf(table.rows, at)).flatMap((cell) =>
        measure === 'time' && isClock(cell) ? MINUTE : (splitUnit(cell, kinds).unit ?? []),
      );
      stated.set(meaning, unitOf(table.headers[at] ?? '', kinds) ?? units[0]);
      return units;
    });
    if (measure === 'time') completeTimes(stated, table, columns, clock, notes);
    const all = [...stated.values(), ...inCells].filter((unit) => unit !== undefined);
    const [first] = all;
    const other = all.find((unit) => unit.name !== first?.name);
    const to = measure === 'time' && other ? MINUTE : first;
    const foreign = all.find((unit) => unit.kind !== to?.kind);
    if (to && foreign) {
      notes.questions.push(
        `The ${noun} are in ${to.name} and in ${foreign.name}. Do they count alike? They were not converted.`,
      );
    } else if (first && other) {
      notes.notices.push(
        `The ${noun} were in ${first.name} and ${other.name}, and are now all in ${to?.name}.`,
      );
    }
    measures[measure] = to;
    for (const meaning of meanings) scales.set(meaning, { kinds, from: stated.get(meaning) ?? first, to });
  }
  return { measures, scales };
}

/** A stop of more hours than this is more likely one of so many minutes. */
export const LONGEST_STOP_HOURS = 3;

export const largestIn = (table: Table, at: number) =>
  Math.max(
    0,
    ...columnOf(table.rows, at)
      .map((cell) => parseNumber(cell.replace(',', '.')))
      .filter(Number.isFinite),
  );

/** Windows are often in hours beside a service in minutes, so a time with no unit cannot just borrow the other's. */
function completeTimes(
  units: Map<Meaning, Unit | undefined>,
  table: Table,
  columns: readonly Meaning[],
  clock: boolean,
  notes: Notes,
): void {
  const [serviceAt, dueAt] = [columns.indexOf('service'), columns.indexOf('due')];
  const longest = Math.max(largestIn(table, serviceAt), table.facts.service ?? 0);
  const latest = largestIn(table, dueAt);
  const ask = (what: string, unit: Unit) => {
    const [word, other] = unit === HOUR ? ['hours', 'min'] : ['minutes', 'h'];
    notes.questions.push(
      `Are the ${what} in ${word}? They were read so. If not, add ${quote(`(${other})`)} to the heading.`,
    );
    return unit;
  };
  let service = units.get('service') ?? table.facts.serviceUnit;
  let window = clock ? MINUTE : (units.get('ready') ?? units.get('due'));
  if (!service && longest > 0 && window === HOUR)
    service = ask('service times', longest > LONGEST_STOP_HOURS && latest <= 48 ? MINUTE : HOUR);
  if (!service && longest > 0 && longest < 1 && clock && !table.facts.literal)
    service = ask('service times', HOUR);
  if (!window && service === MINUTE && latest > 0 && latest <= 24) window = ask('time windows', HOUR);
  units.set('service', service);
  for (const end of ['ready', 'due'] as const) units.set(end, clock ? MINUTE : (units.get(end) ?? window));
}
