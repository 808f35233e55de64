// VRPLIB, TSPLIB and LKH-3: keys, then a section for each kind of value.
import { MAX_CUSTOMERS } from '../model/problem';
import type { Meaning } from './reading';
import {
  noCoordinates,
  pairedRequests,
  quote,
  Refusal,
  severalDepots,
  tooManyCustomers,
  unsupported,
} from './refusal';
import { addFact } from './table/facts';
import { contentLines } from './table/split';
import type { Facts, Notes, Row, Table } from './table/table';

/** The values after the node's number, in each section that lists nodes. */
const SECTIONS: Record<string, readonly Meaning[]> = {
  NODE_COORD: ['x', 'y'],
  DEMAND: ['delivery'],
  LINEHAUL: ['delivery'],
  DELIVERY: ['delivery'],
  BACKHAUL: ['pickup'],
  PICKUP: ['pickup'],
  TIME_WINDOW: ['ready', 'due'],
  SERVICE_TIME: ['service'],
  PICKUP_AND_DELIVERY: ['ignore', 'ready', 'due', 'service', 'pickup', 'delivery'],
};
const HARMLESS_KEYS = /^(TYPE|COMMENT|DIMENSION|SCALE|EDGE_\w+|NODE_COORD_TYPE|DISPLAY_DATA_TYPE)$/;
const KNOWN_TYPES = /^(A?C?VRP|D?CVRP|C?VRPTW|TSP(TW)?|VRPS?(PD|DP)(TW)?|MVRPB|VRPMPD(TW)?|)$/;

interface Parts {
  readonly keys: Map<string, string>;
  readonly sections: Map<string, Row[]>;
}

export const isVrplib = (text: string) =>
  /^[ \t"]*(NODE_COORD|EDGE_WEIGHT|NODE|DEMAND|DEPOT)_SECTION\b/im.test(text);

export function readVrplib(text: string, facts: Facts, notes: Notes): Table {
  if (Number(/^[ \t]*DIMENSION\W*(\d+)/im.exec(text)?.[1]) > MAX_CUSTOMERS + 1) throw tooManyCustomers();
  if (!/NODE_COORD_SECTION/i.test(text)) {
    if (/EXPLICIT|EDGE_WEIGHT_SECTION/i.test(text)) throw noCoordinates();
    throw new Refusal('The file has no NODE_COORD_SECTION, so no coordinates.');
  }
  const parts = splitParts(text);
  const { keys, sections } = parts;
  refuseOtherKinds(parts, notes);
  const nodes = sections.get('NODE_COORD') ?? [];
  const dimension = keys.get('DIMENSION');
  if (dimension !== undefined && Number(dimension) !== nodes.length) {
    throw new Refusal(
      `DIMENSION is ${dimension}, but NODE_COORD_SECTION lists ${nodes.length} nodes. Is the file cut off?`,
    );
  }
  const renumber = readKeys(parts, facts, notes);
  const columns: Meaning[] = ['id'];
  const cells = new Map(nodes.map((row) => [nodeOf(row), [renumber(nodeOf(row))]]));
  for (const [name, meanings] of Object.entries(SECTIONS)) {
    const rows = sections.get(name);
    if (!rows) continue;
    if (name === 'DEMAND' && sections.has('PICKUP_AND_DELIVERY')) continue;
    joinSection(name, rows, meanings, cells);
    columns.push(...meanings.filter((meaning) => meaning !== 'ignore'));
  }
  const depot = findDepot(parts);
  if (depot !== undefined && !cells.has(depot))
    throw new Refusal(`DEPOT_SECTION names node ${quote(depot)}, which has no coordinates.`);
  const rows = nodes.map((row) => ({
    where: `Node ${nodeOf(row)} (${row.where.toLowerCase()} and its other sections)`,
    cells: cells.get(nodeOf(row)) ?? [],
    depot: nodeOf(row) === depot,
  }));
  return { headers: columns, columns, rows, facts };
}

const nodeOf = (row: Row) => (row.cells[0] ?? '').replace(/\.0+$/, '');

function splitParts(text: string): Parts {
  const parts: Parts = { keys: new Map(), sections: new Map() };
  let open: Row[] | undefined;
  for (const { number, text: raw } of contentLines(text, 12 * MAX_CUSTOMERS)) {
    const line = raw
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/^"(.*)"$/, '$1');
    if (line.startsWith('#')) continue;
    if (/^EOF\b/i.test(line)) break;
    const section = /^(\w+?)S?_SECTION\W*$/i.exec(line)?.[1]?.toUpperCase();
    const [, key, value = ''] =
      /^([a-z][\w ]{0,60}?)\s*[:=]\s*(.*)$/i.exec(line) ?? /^([a-z_]{4,})\s+(\S+)$/i.exec(line) ?? [];
    if (section) {
      if (parts.sections.has(section)) throw new Refusal(`Line ${number}: ${section}_SECTION comes twice.`);
      parts.sections.set(section, (open = []));
    } else if (key) {
      const name = key.toUpperCase().replaceAll(' ', '_');
      parts.keys.set(name, name === 'COMMENT' ? `${parts.keys.get(name) ?? ''} ${value}` : value);
    } else {
      open?.push({
        where: `Line ${number}`,
        cells: line.split(/[\s;]/.test(line) ? /,?[\s;]+/ : ',').filter(Boolean),
      });
    }
  }
  return parts;
}

function refuseOtherKinds({ keys, sections }: Parts, notes: Notes): void {
  const type = (keys.get('TYPE') ?? '').toUpperCase();
  if (/^(M?1?-?PDP|PDTSP)/.test(type)) throw pairedRequests(`its TYPE is ${type}`);
  const depots = depotsOf(sections);
  if (depots.length > 1) throw severalDepots(depots.length);
  if (/^(OVRP|VRPB(TW)?)$/.test(type)) {
    throw unsupported(
      type === 'OVRP' ? 'open routes (TYPE OVRP)' : `all deliveries before any pick-up (TYPE ${type})`,
    );
  }
  if (sections.has('EDGE_WEIGHT'))
    throw unsupported('its own distance matrix, which need not agree with its coordinates');
  for (const [name, rows] of sections) {
    if (name in SECTIONS || name === 'DEPOT' || name === 'DISPLAY_DATA') continue;
    if (rows.some((row) => row.cells.slice(row.cells.length > 1 ? 1 : 0).some((cell) => Number(cell) !== 0)))
      throw unsupported(`a ${name}_SECTION`);
  }
  if (!KNOWN_TYPES.test(type))
    notes.questions.push(
      `Milkrun does not know the TYPE ${quote(type)}. Are capacity and time windows its only rules?`,
    );
  const needs = type.endsWith('TW') ? 'TIME_WINDOW' : type === 'CVRP' ? 'DEMAND' : undefined;
  if (needs && !sections.has(needs) && !sections.has('PICKUP_AND_DELIVERY')) {
    throw new Refusal(`The TYPE is ${type}, but there is no ${needs}_SECTION. Is the file cut off?`);
  }
  if (/VRP/.test(type) && sections.size === 1)
    throw new Refusal(`The TYPE is ${type}, but only coordinates follow. Is the file cut off?`);
}

const depotsOf = (sections: Parts['sections']) =>
  (sections.get('DEPOT') ?? []).flatMap((row) => row.cells).filter((cell) => Number(cell) !== -1);

function findDepot({ sections }: Parts): string | undefined {
  return depotsOf(sections)[0]?.replace(/\.0+$/, '');
}

/** Fills in the facts, and returns what turns a node's number into its id. */
function readKeys(parts: Parts, facts: Facts, notes: Notes): (node: string) => string {
  const unused: string[] = [];
  Object.assign(facts, { decimal: facts.decimal ?? '.', speedUnit: 'own' });
  for (const [key, value] of parts.keys) {
    if (HARMLESS_KEYS.test(key) || value === '') continue;
    const label = { DISTANCE: 'max distance', SALESMEN: 'vehicles' }[key] ?? key;
    if (addFact(facts, label, value)) continue;
    if (/^(CAPACITY|VEHICLES|SERVICE_TIME)$/.test(key))
      throw new Refusal(`${key} is ${quote(value)}, which is not a number.`);
    unused.push(key);
  }
  if (unused.length > 0) notes.notices.push(`Keys not used: ${unused.slice(0, 20).join(', ')}.`);
  // Milkrun's own files keep in the comment what the format has no key for.
  const comment = /For Milkrun(.*)/i.exec(parts.keys.get('COMMENT') ?? '')?.[1] ?? '';
  for (const [, key = '', value = ''] of comment.matchAll(/(\w+)=(\S+)/g)) addFact(facts, key, value);
  facts.rounding ??= roundingOf(parts, notes);
  return /first_id=0/i.test(comment) ? (node) => String(Number(node) - 1) : (node) => node;
}

function roundingOf({ keys, sections }: Parts, notes: Notes): Facts['rounding'] {
  const kind = (keys.get('EDGE_WEIGHT_TYPE') ?? 'EUC_2D').toUpperCase();
  const scale = Number(keys.get('SCALE') ?? 1);
  if (kind === 'EXACT_2D') return 'exact';
  if (kind === 'FLOOR_2D' && scale === 10) return 'truncate1';
  if (!['EUC_2D', 'FLOOR_2D'].includes(kind) || (kind === 'FLOOR_2D' && scale < 100))
    throw unsupported(`distances of the kind ${quote(kind)}`);
  const timed = sections.has('TIME_WINDOW') || sections.has('PICKUP_AND_DELIVERY');
  if (!timed && scale === 1 && keys.has('EDGE_WEIGHT_TYPE')) return 'nearest';
  notes.notices.push(
    scale === 1
      ? 'EUC_2D does not say how to round here, so distances are exact.'
      : `Distances are exact, where the file rounds them to 1/${scale}.`,
  );
  return 'exact';
}

function joinSection(
  name: string,
  rows: readonly Row[],
  meanings: readonly Meaning[],
  cells: Map<string, string[]>,
): void {
  const seen = new Set<string>();
  for (const row of rows) {
    const [node, values] = [nodeOf(row), row.cells.slice(1)];
    if (values.length !== meanings.length) {
      if (name === 'BACKHAUL' && row.cells.includes('-1'))
        throw unsupported('all deliveries before any pick-up (a list of backhauls)');
      throw new Refusal(
        `${row.where}: a row of ${name}_SECTION needs ${meanings.length + 1} values, and this one has ${row.cells.length}.`,
      );
    }
    const bad = values.find((cell) => !Number.isFinite(Number(cell.replace(',', '.'))));
    if (bad) throw new Refusal(`${row.where}: ${quote(bad)} is not a number.`);
    if (seen.has(node))
      throw new Refusal(`${row.where}: the id ${quote(node)} is repeated in ${name}_SECTION.`);
    if (!cells.has(node)) throw new Refusal(`${row.where}: node ${quote(node)} has no coordinates.`);
    if (name === 'PICKUP_AND_DELIVERY' && Number(values[0]) < 0) throw pairedRequests('demands are signed');
    seen.add(node);
    cells
      .get(node)
      ?.push(...values.filter((_, at) => meanings[at] !== 'ignore').map((cell) => cell.replace(',', '.')));
  }
  if (seen.size < cells.size)
    throw new Refusal(`${name}_SECTION lists ${seen.size} of the ${cells.size} nodes. Is the file cut off?`);
}
