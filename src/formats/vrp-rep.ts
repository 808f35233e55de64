// VRP-REP XML: nodes, a fleet, and requests at the nodes.
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { MAX_CUSTOMERS } from '../model/problem';
import { isList, isObject, isScalar } from './json-value';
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
import type { Facts, Notes, Row, Table } from './table/table';

const listOf = (value: unknown): unknown[] => (isList(value) ? value : value === undefined ? [] : [value]);

/** Every element at a path such as "network/nodes/node". */
const all = (from: unknown, path: string): unknown[] =>
  path
    .split('/')
    .reduce(
      (found, name) => found.flatMap((parent) => (isObject(parent) ? listOf(parent[name]) : [])),
      [from],
    );

function textAt(from: unknown, path: string): string {
  const [found] = all(from, path);
  const value = isObject(found) ? found['#text'] : found;
  if (isObject(found) && value === undefined && Object.keys(found).some((key) => !key.startsWith('@')))
    return JSON.stringify(found);
  return isScalar(value) ? String(value) : '';
}

/** Elements other than the known ones are rules that Milkrun does not have. */
function refuseUnknown(element: unknown, known: RegExp): void {
  const other = Object.keys(isObject(element) ? element : {}).find(
    (key) => !key.startsWith('@') && !known.test(key),
  );
  if (other && /^(prede|suc)cessors$/.test(other)) throw pairedRequests(`its requests have <${other}>`);
  if (other) throw unsupported(`the element <${other}>`);
}

export function readVrpRep(text: string, facts: Facts, notes: Notes): Table {
  const instance = parse(text);
  const [nodes, requests] = [all(instance, 'network/nodes/node'), all(instance, 'requests/request')];
  if (nodes.length === 0)
    throw new Refusal('This XML is not a VRP-REP instance: it has no <instance><network><nodes>.');
  const geographic = all(nodes[0], 'latitude').length > 0 && all(nodes[0], 'cx').length === 0;
  if (!geographic && all(nodes[0], 'cx').length === 0) throw noCoordinates();
  if (all(instance, 'network/links/link').length > 0) throw unsupported('its own list of arcs');
  refuseUnknown(
    all(instance, 'network')[0],
    /^(nodes|links|euclidean|decimals|floor|ceil|distance_calculator|custom)$/,
  );

  facts.decimal ??= '.';
  addFact(facts, 'name', textAt(instance, 'info/name'));
  const profile = readFleet(instance, facts);
  facts.rounding = roundingOf(instance, notes);
  const depots = new Set([...all(profile, 'departure_node'), ...all(profile, 'arrival_node')].map(String));
  if (depots.size === 0)
    for (const node of nodes) if (textAt(node, '@type') === '0') depots.add(textAt(node, '@id'));
  const byId = new Map(nodes.map((node) => [textAt(node, '@id'), node]));
  if (byId.size < nodes.length) throw new Refusal('Two <node> elements have the same id.');
  const position = (id: string) => {
    if (!byId.has(id)) throw new Refusal(`The node ${quote(id)} is used, but is not in <nodes>.`);
    return (geographic ? ['longitude', 'latitude'] : ['cx', 'cy']).map((name) => textAt(byId.get(id), name));
  };
  const [depot, ...others] = depots;
  if (new Set([...depots].map((id) => position(id).join())).size > 1) throw severalDepots(others.length + 1);

  const visited = new Set(requests.map((request) => textAt(request, '@node')));
  const idle = [...byId.keys()].filter((id) => !visited.has(id) && !depots.has(id));
  if (idle.length > 0)
    throw unsupported(`nodes with no request, such as ${quote(idle[0] ?? '')}: stations or further depots`);
  const rows = requests.map((request): Row => {
    refuseUnknown(request, /^(tw|quantity|service_time)$/);
    if (all(request, 'tw').length > 1) throw unsupported('several windows for one customer');
    const node = textAt(request, '@node');
    const values = ['quantity', 'tw/start', 'tw/end', 'service_time'].map((path) => textAt(request, path));
    const id = visited.size === requests.length ? node : textAt(request, '@id');
    return { where: `Request ${textAt(request, '@id')}`, cells: [id, ...position(node), ...values] };
  });
  if (new Set(requests.map((request) => textAt(request, '@type'))).size > 1)
    throw unsupported('requests of several types, and does not say what they mean');
  if (depot !== undefined) {
    const window = [
      textAt(profile, 'tw/start'),
      textAt(profile, 'tw/end') || textAt(profile, 'max_travel_time'),
    ];
    if (all(profile, 'tw').length === 0 && window[1])
      notes.notices.push("The longest travel time was read as the depot's due time.");
    rows.unshift({
      where: `Node ${depot}`,
      depot: true,
      cells: [depot, ...position(depot), '', ...window, ''],
    });
  }
  const columns: Meaning[] = [
    'id',
    geographic ? 'longitude' : 'x',
    geographic ? 'latitude' : 'y',
    'delivery',
    'ready',
    'due',
    'service',
  ];
  return { headers: columns, columns, rows, facts };
}

function parse(text: string): unknown {
  if (text.split(/<node[\s>]/i, MAX_CUSTOMERS + 4).length > MAX_CUSTOMERS + 3) throw tooManyCustomers();
  if (/<!ENTITY/i.test(text))
    throw new Refusal('The XML defines entities, which a VRP-REP instance never does.');
  if (!/<instance[\s>]/i.test(text))
    throw new Refusal(
      'This is XML or HTML, but not a VRP-REP instance. If it is a saved web page, download the raw file.',
    );
  const check = XMLValidator.validate(text.trimStart());
  if (check !== true) throw new Refusal(`The XML is damaged or cut off at line ${check.err.line}.`);
  const options = {
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    parseTagValue: false,
    removeNSPrefix: true,
  };
  return all(
    new XMLParser({ ...options, transformTagName: (name) => name.toLowerCase() }).parse(text),
    'instance',
  )[0];
}

function readFleet(instance: unknown, facts: Facts): unknown {
  const [profile, ...others] = all(instance, 'fleet/vehicle_profile');
  if (others.length > 0) throw unsupported('several kinds of vehicle, or vehicles at several depots');
  refuseUnknown(
    profile,
    /^((departure|arrival)_node|capacity|max_travel_time|tw|speed_factor|fix_cost|cost_x_(distance|time))$/,
  );
  facts.speedUnit = 'own';
  for (const [label, path] of Object.entries({
    capacity: 'capacity',
    vehicles: '@number',
    speed: 'speed_factor',
  })) {
    const value = textAt(profile, path);
    if (value && !addFact(facts, label, value))
      throw new Refusal(`The ${label} ${quote(value)} is not a number.`);
  }
  return profile;
}

function roundingOf(instance: unknown, notes: Notes): Facts['rounding'] {
  const decimals = textAt(instance, 'network/decimals');
  const [floor, ceil] = ['floor', 'ceil'].map((name) => all(instance, `network/${name}`).length > 0);
  if (floor && decimals === '1') return 'truncate1';
  // The time-window sets say 0 decimals though no published result rounds them so.
  if (decimals === '0' && !floor && !ceil && all(instance, 'requests/request/tw').length === 0)
    return 'nearest';
  if (decimals || floor || ceil)
    notes.notices.push(
      `Distances are exact, though the file speaks of ${decimals || 0} decimals. Change the rounding rule if you need to.`,
    );
  return 'exact';
}
