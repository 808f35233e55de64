// Other people's JSON: a list or a map of places, a list of rows, or a list for each column.
import { MAX_CUSTOMERS } from '../model/problem';
import { isList, isObject, isScalar, type JsonObject } from './json-value';
import { noCoordinates, pairedRequests, quote, Refusal, tooManyCustomers, unsupported } from './refusal';
import { addFact, labelOf } from './table/facts';
import { findTable } from './table/find-table';
import { splitPairColumns, stack } from './table/headers';
import type { Facts, Notes, Row, Table } from './table/table';
import { isHeader, keyOf, namesDepot, termOf } from './table/vocabulary';

/** Headers with their cells, for one place. */
type Fields = Map<string, string>;

interface Item {
  readonly where: string;
  readonly fields: Fields;
  readonly depot: boolean;
}

const MAX_DEPTH = 4;

/** customer_2 comes before customer_10. */
const byNumber = (a: string, b: string) => a.length - b.length || (a < b ? -1 : 1);

export function readJson(root: unknown, facts: Facts, notes: Notes): Table {
  facts.decimal ??= '.';
  if (isObject(root) && root.type === 'FeatureCollection') facts.geographic = true;
  const items: Item[] = [];
  const lists: unknown[][][] = [];

  const visit = (value: unknown, key: string, parent: string, depth: number): void => {
    if (isScalar(value)) {
      if (!addFact(facts, `${parent} ${key}`, String(value)) && (depth < 2 || labelOf(key) !== 'name'))
        addFact(facts, key, String(value));
      if (namesDepot(key) && typeof value !== 'boolean') facts.depotId = String(value);
    } else if (depth > MAX_DEPTH || items.length > MAX_CUSTOMERS + 2) {
      return;
    } else if (isList(value)) {
      if (/^(shipments|pickups?deliveries|pairs)$/.test(keyOf(key)) && value.length > 0)
        throw pairedRequests(`the list ${quote(key)}`);
      if (labelOf(key) === 'vehicles' || labelOf(key) === 'capacity') readFleet(value, facts);
      else if (namesDepot(key) && isPair(value)) facts.depot = { x: Number(value[0]), y: Number(value[1]) };
      else if (namesDepot(key) && value.length === 1 && isScalar(value[0])) facts.depotId = String(value[0]);
      else if (value.slice(0, 20).some(isPlace)) items.push(...listItems(value, key));
      else if (
        value.length > 0 &&
        value.every(isList) &&
        (depth === 0 || termOf(key) === 'id' || key === 'data')
      )
        lists.push(value);
    } else if (isObject(value)) {
      if (isColumns(value)) items.push(...columnItems(value));
      else if (depth > 0 && isPlace(value)) return void items.push(keyedItem(value, key));
      const keys = Object.keys(value);
      if (keys.length > 4 * MAX_CUSTOMERS) throw tooManyCustomers();
      for (const child of keys.sort(byNumber)) visit(value[child], child, key, depth + 1);
    }
  };
  visit(root, '', '', 0);

  if (items.length > 0) return tableOf(items, facts);
  const [rows] = lists;
  if (rows) {
    if (rows.length > MAX_CUSTOMERS + 3) throw tooManyCustomers();
    const named = isObject(root) && isList(root.columns) ? [root.columns, ...rows] : rows;
    return findTable(
      { rows: named.map((row, at) => ({ where: `Row ${at + 1}`, cells: row.map(cellOf) })) },
      facts,
      notes,
    );
  }
  if (isObject(root) && Object.keys(root).some((key) => /matrix|distances/i.test(key))) throw noCoordinates();
  throw new Refusal('The JSON has no list of places with x and y, or latitude and longitude.');
}

const isPair = (value: unknown) => isList(value) && value.length === 2 && value.every(isScalar);

const cellOf = (value: unknown) => (isScalar(value) ? String(value).trim() : '');

const isPlace = (value: unknown): value is JsonObject => isObject(value) && hasCoordinates(flatten(value));

const hasCoordinates = (fields: Fields) =>
  isHeader([...fields.keys()]) ||
  [...fields].some(([header, cell]) => termOf(header) === 'point' && cell.startsWith('['));

/** Nested values become columns: { window: { start } } is "window start", and { coordinates: { x } } is x. */
function flatten(object: JsonObject, parent = '', fields: Fields = new Map(), depth = 0): Fields {
  for (const key of Object.keys(object).slice(0, 100)) {
    let value = object[key];
    while (isList(value) && value.length === 1) value = value[0];
    const joined = `${parent} ${key}`.trim();
    const header = isWrapper(parent) && !termOf(joined) && termOf(key) && !fields.has(key) ? key : joined;
    if (isObject(value)) {
      if (depth < 2) flatten(value, key, fields, depth + 1);
    } else if (isList(value)) {
      const text =
        value.length === 0
          ? ''
          : `[${value
              .slice(0, 4)
              .map((part) => (isList(part) ? 'several' : cellOf(part)))
              .join(', ')}]`;
      fields.set(header, text);
    } else {
      fields.set(header, cellOf(value));
    }
  }
  return fields;
}

/** An object that groups one place's values, as opposed to being another place. */
const isWrapper = (key: string) =>
  /^(properties|geometry|attributes|address|time|times|demands?|load)$/i.test(key) ||
  ['point', 'window'].includes(termOf(key) ?? '');

function listItems(list: readonly unknown[], key: string): Item[] {
  if (list.length > MAX_CUSTOMERS + 2) throw tooManyCustomers();
  return list.map((value, at) => {
    const where = `Item ${at + 1}${key && ` of ${quote(key)}`}`;
    if (!isObject(value)) throw new Refusal(`${where} is not a place like the others.`);
    const fields = flatten(value);
    if (value.type === 'Feature') fields.delete('type');
    if (/station|charg/i.test(key)) throw unsupported(`stops that are not customers (${quote(key)})`);
    return { where, fields, depot: namesDepot(key) };
  });
}

/** In a map of places, the key is the id: "customer_7" is 7. */
function keyedItem(value: JsonObject, key: string): Item {
  const [fields, depot] = [flatten(value), namesDepot(key)];
  const hasId = [...fields.keys()].some((header) => termOf(header) === 'id');
  const [, word = '', number = key] = /^(\D+?)[_ -]?(\d+)$/.exec(key) ?? [];
  if (!hasId && !depot) fields.set('id', termOf(word) === 'id' ? number : key);
  return { where: `The entry ${quote(key)}`, fields, depot };
}

const singular = (key: string) => [key.replace(/s$/i, '')].find(termOf) ?? key;

/** pandas writes a column as a map from row numbers. */
const asColumn = (value: unknown) =>
  isList(value) ? value : isObject(value) && '0' in value ? Object.values(value) : undefined;

function isColumns(object: JsonObject): boolean {
  const keys = Object.keys(object).slice(0, 100);
  const names = keys.filter((key) => asColumn(object[key])?.every(isScalar)).map(singular);
  const points = keys.some((key) => termOf(singular(key)) === 'point' && asColumn(object[key])?.some(isPair));
  return points || isHeader(names.filter((name) => termOf(name) !== 'point'));
}

function columnItems(object: JsonObject): Item[] {
  const columns = Object.entries(object).flatMap(([key, value]) => {
    const cells = asColumn(value);
    const known = termOf(singular(key));
    return cells &&
      !labelOf(key)?.match(/capacity|vehicles/) &&
      !namesDepot(key) &&
      (known || cells.every(isScalar))
      ? [{ key, cells, known }]
      : [];
  });
  const { length } =
    columns.find(({ known }) => known === 'point' || known === 'x' || known === 'longitude')?.cells ?? [];
  if (length > MAX_CUSTOMERS + 2) throw tooManyCustomers();
  const uneven = columns.find(({ cells, known }) => known && cells.length !== length);
  if (uneven)
    throw new Refusal(`${quote(uneven.key)} has ${uneven.cells.length} values for ${length} places.`);
  const rows = Array.from({ length }, (_, at) =>
    Object.fromEntries(columns.map(({ key, cells }) => [singular(key), cells[at]])),
  );
  return listItems(rows, '');
}

/** A list of vehicles, or of their capacities. */
function readFleet(list: readonly unknown[], facts: Facts): void {
  const capacities = new Set<number | undefined>();
  let vehicles = 0;
  for (const vehicle of list) {
    const own: Facts = { decimal: '.' };
    const fields = isObject(vehicle) ? flatten(vehicle) : new Map([['capacity', cellOf(vehicle)]]);
    for (const [key, cell] of fields) {
      if (termOf(key) === 'window' && cell) throw unsupported('working hours for each vehicle');
      addFact(own, /^(count|number|num_?available|amount)$/i.test(key) ? 'vehicles' : key, cell);
    }
    capacities.add(own.capacity);
    if (facts.capacity === undefined) facts.capacityUnit = own.capacityUnit;
    vehicles += own.vehicles ?? 1;
  }
  if (capacities.size > 1) throw unsupported('vehicles of different capacities');
  const [capacity] = capacities;
  if (capacity !== undefined) facts.capacity ??= capacity;
  if (vehicles > 0 && (list.length > 1 || isObject(list[0]))) facts.vehicles ??= vehicles;
}

function tableOf(items: readonly Item[], facts: Facts): Table {
  const parts = [items.filter((item) => item.depot), items.filter((item) => !item.depot)].map((group) => {
    const headers = [...new Set(group.flatMap((item) => [...item.fields.keys()]))];
    if (headers.length > 500) throw new Refusal('The places in the JSON do not share their fields.');
    const rows: Row[] = group.map(({ where, fields, depot }) => ({
      where,
      depot,
      cells: headers.map((header) => fields.get(header) ?? ''),
    }));
    return splitPairColumns({ headers, rows, facts });
  });
  // The customers' order of columns is the one to keep, and the depot's row goes first.
  const { headers, rows } = stack(parts.filter((part) => part.rows.length > 0).reverse());
  return { headers, rows: [...rows.filter((row) => row.depot), ...rows.filter((row) => !row.depot)], facts };
}
