// Which row is the depot, and what the other rows are.
import { NO_LIMIT, type Place, type Point } from '../../model/problem';
import type { ReadChoices } from '../reading';
import { Ambiguity, quote, Refusal, severalDepots, unsupported } from '../refusal';
import type { Entry } from './places';
import type { Notes } from './table';
import { keyOf, namesDelivery, namesDepot, namesPickup, whole } from './vocabulary';

const OTHER_STOP = whole(
  'f (?:re)?charg(?:er|ing)(?:station)? (?:fuel)?station satellite locker reload transshipment 充电[站桩]',
);
const YES = whole('1 10 true yes y x evet si sim ja oui wahr vrai 是');

export interface DepotClues {
  readonly choice: ReadChoices['depot'];
  /** Where the file puts the depot, outside its table. */
  readonly stated?: Point;
  readonly typeHeader: string;
  readonly hasIds: boolean;
  readonly hasAmounts: boolean;
}

const isIdle = ({ place }: Entry) => place.delivery === 0 && place.pickup === 0;

/** Old files end with a row numbered 999 that is no customer, and some list the depot again at the end. */
export function dropEndRow(entries: readonly Entry[], notes: Notes): readonly Entry[] {
  const [first, before, last] = [entries[0], entries.at(-2), entries.at(-1)];
  if (!first || !before || !last || !isIdle(last) || last.place.service > 0 || last.row.depot) return entries;
  const atDepot = last.place.x === first.place.x && last.place.y === first.place.y;
  const endMark = last.place.id === '999' && before.place.id !== '998' && last.type === '' && isIdle(first);
  if (
    !endMark &&
    !(atDepot && (last.place.id === first.place.id || (namesDepot(last.type) && namesDepot(first.type))))
  )
    return entries;
  notes.notices.push(`${last.row.where} only marks the end of the table, and is not a customer.`);
  return entries.slice(0, -1);
}

export function separateDepot(
  entries: readonly Entry[],
  clues: DepotClues,
  notes: Notes,
): { depot: Place; from?: Entry; customers: Entry[] } {
  const other = entries.find((entry) => OTHER_STOP.test(keyOf(entry.type)) && isIdle(entry));
  if (other)
    throw unsupported(
      `stops that are not customers, such as charging stations (${other.row.where.toLowerCase()} is of type ${quote(other.type)})`,
    );

  const found = findDepot(entries, clues, notes);
  const others = entries.filter((entry) => entry !== found);
  const rest = others.map(byType);
  const turned = others.find((entry, at) => entry !== rest[at]);
  if (turned) {
    const vague = others.find(
      (entry) => !isIdle(entry) && !namesPickup(entry.type) && !namesDelivery(entry.type),
    );
    const also = vague
      ? ` Rows of ${vague.type ? `type ${quote(vague.type)}` : 'no type'} were read as deliveries.`
      : '';
    notes.questions.push(
      `Are the amounts in rows of type ${quote(turned.type)} pick-ups, to bring back at the end of the route? They were read so.${also}`,
    );
  }
  askAboutTypes(others, notes);
  const customers = clues.hasIds
    ? rest
    : rest.map((entry, at) => ({ ...entry, place: { ...entry.place, id: String(at + 1) } }));
  const taken = new Set(customers.map(({ place }) => place.id));
  const freeId = ['0', 'depot'].find((id) => !taken.has(id)) ?? 'the depot';
  if (!('place' in found))
    return { depot: { id: freeId, x: found.x, y: found.y, ready: 0, due: NO_LIMIT }, customers };

  const { delivery, pickup, service, ...depot } = found.place;
  if (delivery || pickup) notes.notices.push("The depot's own demand was ignored.");
  if (service && !found.row.depot) notes.notices.push("The depot's service time was ignored.");
  // A depot in a list of its own may be numbered apart from the customers.
  const keepsId = clues.hasIds && depot.id !== '' && !(found.row.depot && taken.has(depot.id));
  return { depot: { ...depot, id: keepsId ? depot.id : freeId }, from: found, customers };
}

/** A type whose rows never have a demand, beside one whose rows do, may be stations or further depots. */
function askAboutTypes(entries: readonly Entry[], notes: Notes): void {
  const busy = new Set(entries.filter((entry) => !isIdle(entry)).map(({ type }) => type));
  const odd = entries.find(({ type }) => type !== '' && !busy.has(type));
  if (odd && busy.size > 0)
    notes.questions.push(
      `Are the rows of type ${quote(odd.type)} customers? They have no demand, but were read as customers.`,
    );
}

/** One amount column, with a type that says which way the goods go. */
function byType(entry: Entry): Entry {
  const { place, type } = entry;
  return namesPickup(type) && place.pickup === 0 && place.delivery !== 0
    ? { ...entry, place: { ...place, delivery: 0, pickup: place.delivery } }
    : entry;
}

function findDepot(entries: readonly Entry[], clues: DepotClues, notes: Notes): Entry | Point {
  const { choice } = clues;
  if (typeof choice === 'object') return choice;
  if (choice !== undefined) {
    const chosen = entries.find(({ place }) => place.id === choice);
    if (!chosen) throw new Refusal(`No row has the id ${quote(choice)}, which was chosen as the depot.`);
    return chosen;
  }
  const marks: ((entry: Entry) => boolean | undefined)[] = [
    ({ row }) => row.depot,
    ({ type }) => namesDepot(type) || (/depo|lager/i.test(clues.typeHeader) && YES.test(keyOf(type))),
    (entry) => keyOf(entry.type) === 'd' && isIdle(entry),
    (entry) => isIdle(entry) && (namesDepot(entry.place.id) || namesDepot(entry.place.name ?? '')),
  ];
  for (const mark of marks) {
    const [marked, ...more] = entries.filter(mark);
    if (more.length > 0) throw severalDepots(more.length + 1);
    if (marked) return marked;
  }
  const [first] = entries;
  return clues.stated && !(first && clues.hasAmounts && isIdle(first))
    ? clues.stated
    : guessDepot(entries, clues, notes);
}

const called = ({ place, row }: Entry) => `${quote(place.name ?? place.id)} (${row.where.toLowerCase()})`;

function guessDepot(entries: readonly Entry[], clues: DepotClues, notes: Notes): Entry {
  const [first] = entries;
  if (!first) throw new Refusal('The table has no rows: it needs at least the depot.');
  const ask = (entry: Entry, why: string) => {
    notes.questions.push(`Is ${called(entry)} the depot? ${why}`);
    return entry;
  };
  const zero = clues.hasIds ? entries.find(({ place }) => place.id === '0') : undefined;
  if (!clues.hasAmounts) return zero === first ? first : ask(zero ?? first, 'Nothing in the file marks one.');

  const idle = entries.filter(isIdle);
  if (isIdle(first)) {
    if (zero && zero !== first && isIdle(zero))
      return ask(zero, 'It has the id 0, but is not the first row.');
    const twin = idle.find(
      ({ place }) =>
        place !== first.place &&
        place.service === 0 &&
        place.ready === first.place.ready &&
        place.due === first.place.due,
    );
    if (twin && idle.length < entries.length)
      return ask(first, `${twin.row.where} looks like a depot too, and was read as a customer.`);
    const closesEarly = entries.some(({ place }) => place.ready > first.place.due);
    if (first === zero) return first;
    if (closesEarly) return ask(first, 'It closes before some customers open.');
    if (first.noAmounts && first.place.name)
      return ask(first, 'It is the first row, and its demand is empty.');
    if (first.noAmounts || first.place.name)
      notes.notices.push(`The depot is ${called(first)}, as it is the first row and has no demand.`);
    return first;
  }
  // Only a row with no demand, and at least as late a due time as any other, can pass for the depot.
  const [only, ...more] = idle.filter(({ place }) => place.service === 0 || place === zero?.place);
  if (
    only &&
    more.length === 0 &&
    (only === zero || (only === entries.at(-1) && entries.every(({ place }) => place.due <= only.place.due)))
  ) {
    return ask(only, 'It is not the first row, but it has no demand.');
  }
  const demand = first.place.delivery || first.place.pickup;
  if (demand < 0) throw new Refusal(`${first.row.where}: an amount cannot be negative (${demand}).`);
  throw new Ambiguity(
    `The file has no depot: its first row (${first.row.where.toLowerCase()}) has a demand of ${demand}, so it is a customer. Choose the row that is the depot, or say where the depot is.`,
  );
}
