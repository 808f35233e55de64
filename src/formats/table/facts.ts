// Capacity, fleet and the like, from title rows, side cells, other sheets and keys.
import { DEPARTURES, NO_LIMIT, ROUNDINGS } from '../../model/problem';

import { Ambiguity, quote, Refusal, severalDepots, unsupported } from '../refusal';
import { isBlank, isNumber, isUnlimited, markOf, parseNumber, STAND_IN } from './cells';
import { columnOf, filled, textOf, type Facts, type Row } from './table';
import { isUnit, LOADS, speedUnitOf, splitUnit, unitOf } from './units';
import { CAPACITY, DEPOT, keyOf, namesDepot, SPEED, termOf, VEHICLES, whole } from './vocabulary';

const COUNT = '(?:number|num|nb|no|n|numero|nombre|anzahl)(?:of|de)?';
const CUSTOMERS = '(?:customers?|clients?|clientes|nodes|kunden|musteri|客户)';

const LABELS = [
  ['capacity', whole(CAPACITY, 'q')],
  ['vehicles', whole(VEHICLES, 'k')],
  ['speed', whole(`(?:${SPEED})(?:kmh|kph)?`)],
  ['count', whole(`${COUNT}${CUSTOMERS}`, `${CUSTOMERS}(?:number|count|sayisi|数量?)`, 'dimension')],
  ['depots', whole(`${COUNT}${DEPOT}`)],
  [
    'limit',
    whole(
      '(?:vehicles?)?max(?:imum)?(?:route|tour|travel)?(?:distance|duration|length) (?:battery|fueltank)capacity',
    ),
  ],
  ['name', whole('name instance(?:name)? problem(?:name)? title')],
  ['rounding', whole('rounding')],
  ['departure', whole('departure(?:rule)?')],
  ['times', whole('times')],
  ['coordinates', whole('coordinatesystem')],
] as const;
type Label = (typeof LABELS)[number][0];

export function labelOf(text: string): Label | 'service' | undefined {
  const key = keyOf(text);
  const term = termOf(text);
  return (
    LABELS.find(([, pattern]) => pattern.test(key))?.[0] ??
    (term === 'service' || term === 'capacity' || term === 'speed' ? term : undefined)
  );
}

/** Records one labelled value, unless the file gave it before. False if it is nothing that Milkrun knows. */
export function addFact(facts: Facts, labelText: string, value: string): boolean {
  const label = labelOf(labelText);
  if (!label || isBlank(value)) return false;
  const word = value.toLowerCase();
  if (label === 'name') facts.name ??= value;
  else if (label === 'rounding') return Boolean((facts.rounding ??= ROUNDINGS.find((rule) => rule === word)));
  else if (label === 'departure')
    return Boolean((facts.departure ??= DEPARTURES.find((rule) => rule === word)));
  else if (label === 'times') return word === 'clock' && (facts.clock = true);
  else if (label === 'coordinates') facts.geographic ??= word === 'geographic';
  else return addNumber(facts, label, labelText, value);
  return true;
}

function addNumber(
  facts: Facts,
  label: 'capacity' | 'vehicles' | 'speed' | 'count' | 'service' | 'depots' | 'limit',
  labelText: string,
  value: string,
): boolean {
  const measured = splitUnit(value, label === 'service' ? ['time'] : LOADS);
  const digits = measured.digits.replace(/(?<=\d)(\s+\p{L}[\p{L}/. ]*|\p{L}+\/\p{L}+|[km]ph|kmh|辆)$/iu, '');
  const amount = isUnlimited(value) ? NO_LIMIT : factNumber(facts, digits);
  if (Number.isNaN(amount)) {
    if (label !== 'capacity' || !/\d/.test(value) || /\s/.test(value)) return false;
    throw new Refusal(`The capacity ${quote(value)} is not a number.`);
  }
  if (label === 'depots') {
    if (amount > 1) throw severalDepots(amount);
  } else if (label === 'limit') {
    if (amount > 0 && amount < 999_999)
      throw unsupported(`a limit on each route (${quote(labelText)} is ${amount})`);
  } else {
    const standIn = label === 'vehicles' ? STAND_IN.vehicles : STAND_IN.amount;
    const stated = amount === standIn ? NO_LIMIT : amount;
    if (facts[label] === undefined) {
      if (label === 'capacity') facts.capacityUnit = measured.unit ?? unitOf(labelText, LOADS);
      if (label === 'service') facts.serviceUnit = measured.unit ?? unitOf(labelText, ['time']);
      if (label === 'speed')
        facts.speedUnit ??= /per unit/i.test(labelText + value)
          ? 'own'
          : speedUnitOf(`${labelText} ${value}`);
    }
    facts[label] ??= stated;
    if (label === 'capacity' && facts.capacity !== stated) facts.otherCapacity = stated;
  }
  return true;
}

function factNumber(facts: Facts, text: string): number {
  const mark = markOf(text);
  if (mark !== 'either') return parseNumber(text, mark);
  if (!facts.decimal && (text.includes(',') || text.endsWith('00'))) throw unclearMark('', text);
  return parseNumber(text, facts.decimal);
}

export const unclearMark = (where: string, cell: string) =>
  new Ambiguity(
    `${where && `${where}: `}${quote(cell)} may be ${cell.replace(/[.,]/, '')} or ${cell.replace(',', '.')}. Choose the decimal mark.`,
  );

/** `partly` where a row gave a fact, but has more numbers than that. */
export type Unread = Row & { readonly partly?: boolean };

/** Those that stand alone: the digits of C101 or m3 are part of a word. */
export const numbersIn = (row: Row) => textOf(row).match(/(?<![\p{L}\d_])\d+([.,:]\d+)*/gu)?.length ?? 0;

/** Reads the rows that are not part of the table, and returns those it did not use up. */
export function readFacts(facts: Facts, rows: readonly Row[], separator?: string): Unread[] {
  const unread: Unread[] = [];
  for (let at = 0; at < rows.length; at++) {
    const [row, next] = [rows[at], rows[at + 1]];
    if (!row) break;
    const listed = readVehicleList(facts, row, rows.slice(at + 1, at + 1000));
    if (listed > 0) at += listed;
    else if (next && readStacked(facts, row, next)) at++;
    else {
      const { name } = facts;
      const found = readInline(facts, row, separator);
      if (found === 0) unread.push(row);
      else if (found < numbersIn(row) && name === facts.name) unread.push({ ...row, partly: true });
    }
  }
  return unread;
}

/** The capacities that a header such as "Vehicle, Capacity" has under it, one for each row. */
export function capacitiesUnder(header: Row, below: readonly Row[]): string[] {
  const column = capacityColumn(header);
  if (column < 0 || header.cells.some(isNumber)) return [];
  const end = below.findIndex((row) => !isNumber(splitUnit(row.cells[column] ?? '', LOADS).digits));
  return columnOf(end < 0 ? below : below.slice(0, end), column);
}

const capacityColumn = ({ cells }: Row) =>
  cells.slice(0, 20).findIndex((cell) => labelOf(cell) === 'capacity');

const HOW_MANY = whole('count quantity qty available adet sayi cantidad quantidade anzahl 数量');

/** A row for each vehicle, or for each kind with a count. Returns how many rows there are. */
function readVehicleList(facts: Facts, header: Row, below: readonly Row[]): number {
  const capacities = capacitiesUnder(header, below);
  const counted = header.cells.findIndex((cell) => HOW_MANY.test(keyOf(cell)));
  if (capacities.length < (counted < 0 ? 2 : 1)) return 0;
  const sizes = [...new Set(capacities)];
  if (sizes.length > 1)
    throw unsupported(`vehicles of different capacities (${sizes.slice(0, 5).join(', ')})`);
  addFact(facts, header.cells[capacityColumn(header)] ?? '', capacities[0] ?? '');
  const counts = columnOf(below.slice(0, capacities.length), counted);
  facts.vehicles ??= counts.reduce((sum, cell) => sum + (isNumber(cell) ? parseNumber(cell) : 1), 0);
  return capacities.length;
}

/** Labels in one row over their values in the next. */
function readStacked(facts: Facts, upper: Row, lower: Row): boolean {
  const [labels, values] = [filled(upper.cells), filled(lower.cells)];
  if (labels.some((cell) => /\d/.test(cell)) || values.length === 0) return false;
  const words = labels.flatMap((cell) => cell.split(/\s+/));
  const numbers = values.flatMap((cell) => cell.split(/\s+/));
  // Solomon's fleet line, and Wang and Chen's, which starts with the number of customers.
  if (
    /^(vehicle)?(number){1,2}capacity$/.test(keyOf(words.join(''))) &&
    numbers.some(isNumber) &&
    !numbers.some(labelOf)
  ) {
    const bad = numbers.find((cell) => !isNumber(cell));
    if (bad) throw new Refusal(`${lower.where}: ${quote(bad)} in the fleet line is not a number.`);
    if (numbers.length > 3 || numbers.length < 2)
      throw new Refusal(`${lower.where}: the fleet line needs the number of vehicles, then the capacity.`);
    return numbers
      .reverse()
      .every((value, at) => addFact(facts, ['capacity', 'vehicles', 'dimension'][at] ?? '', value));
  }
  if (labels.length !== values.length || !values.some(isNumber) || labelOf(values[0] ?? '')) return false;
  return labels.filter((label, at) => addFact(facts, label, values[at] ?? '')).length > 0;
}

const PAIR =
  /(\p{L}[\p{L} _.'()/-]{0,60}?)\s*(?:[:=：]\s*|\s)(\d+(?:[.,]\d+)*)(?![\d:])(?=\s*([\p{L}/]+[3³]?)?)/gu;

const withUnit = (value: string, next = '') => (value && isUnit(next) ? `${value} ${next}` : value);

/** "Capacity: 200" in one cell, or a label with its value in the next cell. Returns how many values it took. */
function readInline(facts: Facts, row: Row, separator?: string): number {
  const cells = filled(row.cells).slice(0, 40);
  const [first = '', ...rest] = cells;
  const point = rest
    .flatMap((cell) => cell.replace(/[()]|,$/g, '').split(/, /))
    .map((cell) => parseNumber(cell));
  if (namesDepot(first) && point.length === 2 && point.every(Number.isFinite)) {
    facts.depot = { x: point[0] ?? 0, y: point[1] ?? 0 };
    return 2;
  }
  const found = (separator === ' ' ? [cells.join(' ')] : cells).map((cell, at, all) => {
    // "Name, Ready" is a header.
    if (termOf(cell) === 'name' && termOf(all[at + 1] ?? '')) return 0;
    if (addFact(facts, cell, withUnit(all[at + 1] ?? '', all[at + 2]))) return 1;
    const [, label, value] = /^[#/ ]*([^:=]+)[:=]\s*(\S.*)$/.exec(cell) ?? [];
    if (label && value && !/\d.*\s.*\d/.test(value) && addFact(facts, label, value)) return 1;
    const fleet = readFleetPhrase(facts, cell);
    const labelled = [...cell.slice(0, 500).matchAll(PAIR)].filter(([, words = '', amount = '', unit]) =>
      addByEnding(facts, words, withUnit(amount, unit)),
    );
    return fleet + labelled.length;
  });
  return found.reduce((sum, values) => sum + values, 0);
}

const FLEET_PHRASE =
  /(?:^|[,;:(]\s*|\b(?:with|and|have|has) )(\d+) (\p{L}{3,})(?:,? (?:of|with|at|x|×|de|à|mit|zu) (?:je )?(\d+(?:[.,]\d+)* ?\p{L}+[3³]?))?/giu;

/** In "4 vehicles 100 customers" and "3 vans of 200 kg", each number belongs to the word after it. */
function readFleetPhrase(facts: Facts, text: string): number {
  const phrases = [...text.slice(0, 500).matchAll(FLEET_PHRASE)].filter(
    ([, , word = '']) => labelOf(word) === 'vehicles' || /^(van|lorry)$/i.test(word),
  );
  const sizes = phrases.map(([, , , size = '']) => size).filter((size) => splitUnit(size, LOADS).unit);
  for (const size of sizes) addFact(facts, 'capacity', size);
  const fleet = phrases.reduce((sum, [, amount]) => sum + Number(amount), 0);
  if (fleet > 0) addFact(facts, 'vehicles', String(fleet));
  return phrases.length + sizes.length;
}

/** In a sentence, only the last few words before a number are its label. */
function addByEnding(facts: Facts, text: string, value: string): boolean {
  const words = text.trim().split(/\s+/);
  return words.some((_, from) => {
    const label = words.slice(from).join(' ');
    return labelOf(label) !== 'name' && addFact(facts, label, value);
  });
}
