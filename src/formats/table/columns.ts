// Gives each column its meaning: by its header where there is one, else by its position and values.
import { unguard } from '../csv-text';
import { MEANING_LABELS, type Meaning } from '../reading';
import { Ambiguity, pairedRequests, quote, Refusal, unsupported } from '../refusal';
import { isBlank, isNumber, isValue, parseNumber } from './cells';
import { addFact, labelOf } from './facts';
import { columnOf, filled, type Notes, type Table } from './table';
import { holdsUnits } from './unit-column';
import { likelyMeaningOf, namesDelivery, namesDepot, namesPickup, termOf } from './vocabulary';
import { holdsRanges, holdsWindows } from './window-column';

const SOLOMON: Meaning[] = ['id', 'x', 'y', 'delivery', 'ready', 'due', 'service'];
const WANG_CHEN: Meaning[] = SOLOMON.toSpliced(4, 0, 'pickup');

/** The meanings that more than one column may have. */
const REPEATABLE: readonly Meaning[] = ['ignore', 'type', 'unit'];

const nameOf = (table: Table, at: number) =>
  table.headers[at] ? quote(table.headers[at]) : `column ${at + 1}`;
const labelFor = (meaning: Meaning) => MEANING_LABELS[meaning].toLowerCase();
const holdsData = (cells: readonly string[]) =>
  cells.some((cell) => !isBlank(cell) && parseNumber(cell) !== 0);
const isNumeric = (cells: readonly string[]) =>
  filled(cells).filter(isValue).length > filled(cells).length / 2;

/** Whatever its header, a column of "Delivery" and "Pickup" says which way each row's goods go. */
export function holdsDirections(cells: readonly string[]): boolean {
  const words = cells.filter((cell) => !isBlank(cell) && !isValue(cell));
  if (words.length < filled(cells).length / 2 || new Set(words).size > 12) return false;
  const known = words.filter((word) => namesPickup(word) || namesDelivery(word) || namesDepot(word));
  const isWord = (word: string) => word.length > 1 && namesPickup(word);
  return (
    words.some(namesPickup) &&
    (known.length === words.length || (words.some(isWord) && known.length >= words.length / 2))
  );
}

/** A meaning for every column, however doubtful: the preview shows them even when the file is refused. */
export function guessColumns(table: Table, notes: Notes): Meaning[] {
  if (table.columns) return [...table.columns];
  if (!table.headers.some(Boolean)) return byPosition(table, notes);
  const columns = byHeader(table, notes);
  const guessed = (at: number, meaning: Meaning) => {
    columns[at] = meaning;
    notes.questions.push(`Is ${nameOf(table, at)} the ${labelFor(meaning)}? It was taken to be.`);
  };
  const isOpen = (at: number) => columns[at] === 'ignore' && isNumeric(columnOf(table.rows, at));

  table.headers.forEach((header, at) => {
    const likely =
      termOf(header) === 'release' && holdsData(columnOf(table.rows, at)) ? 'ready' : likelyMeaningOf(header);
    if (likely && isOpen(at) && !columns.includes(likely)) guessed(at, likely);
  });
  // Unknown names among known ones that all stand where Solomon has them.
  const isUnknown = (at: number) => isOpen(at) && !termOf(table.headers[at] ?? '');
  if (columns.length === 7 && SOLOMON.every((meaning, at) => columns[at] === meaning || isUnknown(at))) {
    SOLOMON.forEach((meaning, at) => columns[at] !== meaning && guessed(at, meaning));
  }
  return columns;
}

function byHeader(table: Table, notes: Notes): Meaning[] {
  const terms = table.headers.map((header, at) => {
    const [term, cells] = [termOf(header), columnOf(table.rows, at)];
    if (term === 'window') return holdsData(cells) ? term : undefined;
    if (holdsWindows(header, cells)) return 'window';
    return !term && holdsUnits(table, at) ? 'unit' : term;
  });
  // A column that is named a window comes before one that only looks like it.
  const named = table.headers.findIndex((header, at) => termOf(header) === 'window' && terms[at]);
  const window = named < 0 ? terms.indexOf('window') : named;
  if (named < 0 && window >= 0)
    notes.questions.push(`Is ${nameOf(table, window)} the time window? It was taken to be.`);
  const plane = terms.includes('x') && terms.includes('y');
  const directions = terms.map(
    (term, at) =>
      term !== 'name' && !/^id$/i.test(table.headers[at] ?? '') && holdsDirections(columnOf(table.rows, at)),
  );
  const columns = terms.map((term, at): Meaning => {
    if (directions[at]) return 'ignore';
    if (term === 'demand')
      return terms.some((other, by) => other === 'delivery' && !directions[by]) ? 'ignore' : 'delivery';
    if (term === 'point') return isNumeric(columnOf(table.rows, at)) ? 'id' : 'name';
    if (plane && (term === 'longitude' || term === 'latitude')) return 'ignore';
    return term && term in MEANING_LABELS ? (term as Meaning) : 'ignore';
  });
  // Of "No" and "Customer", the one with text is a name.
  const ids = columns.flatMap((meaning, at) => (meaning === 'id' ? [at] : []));
  const text = ids.findLast((at) => !isNumeric(columnOf(table.rows, at)));
  if (ids.length > 1 && text !== undefined && !columns.includes('name')) columns[text] = 'name';
  if (ids.length > 1 && /^unnamed|^index$/i.test(table.headers[ids[0] ?? 0] ?? '') && text === undefined)
    columns[ids[0] ?? 0] = 'ignore';
  if (ids.length === 0 && table.headers[0] === '' && countsUp(columnOf(table.rows, 0))) columns[0] = 'id';

  return columns.map((meaning, at) => {
    if (directions[at]) return 'type';
    const first = meaning === 'window' ? window : columns.indexOf(meaning);
    if (meaning === 'ignore' || meaning === 'unit' || first === at) return meaning;
    if (!['id', 'name', 'type'].includes(meaning)) {
      notes.questions.push(
        `Both ${nameOf(table, first)} and ${nameOf(table, at)} may be the ${labelFor(meaning)}. The first was taken.`,
      );
    }
    return 'ignore';
  });
}

function countsUp(cells: readonly string[]): boolean {
  const steps = cells.slice(1).filter((cell, at) => parseNumber(cell) === parseNumber(cells[at] ?? '') + 1);
  return steps.length >= (cells.length - 1) * 0.6;
}

function byPosition(table: Table, notes: Notes): Meaning[] {
  const width = table.headers.length;
  const first = columnOf(table.rows, 0);
  const surelyIds = !isNumeric(first) || countsUp(first);
  const maybeIds =
    new Set(first).size === first.length && first.every((cell) => Number.isInteger(parseNumber(cell)));
  const hasIds = width > 2 && (surelyIds || (width >= 7 && maybeIds));
  const layout = width - Number(hasIds) >= 7 ? WANG_CHEN : SOLOMON;
  const columns = table.headers.map((_, at) => layout[hasIds ? at : at + 1] ?? 'ignore');
  if (width !== 7 || !surelyIds) {
    notes.questions.push(`The columns have no headers. Are they ${columns.map(labelFor).join(', ')}?`);
  }
  return columns;
}

/** Refuses the kinds of problem that show in the columns, and guesses that are no better than their rivals. */
export function checkGuess(table: Table, columns: readonly Meaning[]): void {
  const cells = (at: number) => columnOf(table.rows, at);
  const signed = cells(3).some((cell) => parseNumber(cell) < 0);
  if (
    signed &&
    columns.length === 9 &&
    [7, 8].every((at) => cells(at).includes('0') && cells(at).every(isNumber))
  ) {
    throw pairedRequests('demands are signed, and the last two columns name partners');
  }
  table.headers.forEach((header, at) => {
    const term = termOf(header);
    if (columns[at] !== 'ignore' || !holdsData(cells(at))) return;
    if (term === 'partner') throw pairedRequests(`the column ${quote(header)}`);
    if (term === 'release') throw unsupported(`release times (the column ${quote(header)})`);
    if (term === 'constraint') throw unsupported(`a further rule in the column ${quote(header)}`);
  });
  if (table.columns || table.headers.some(Boolean)) return;

  const [count, , third] = table.facts.bare ?? [];
  const wangChen = columns.length === 8 && (table.facts.count ?? (third && count)) === table.rows.length - 1;
  const depot = (meaning: Meaning) => parseNumber(table.rows[0]?.cells[columns.indexOf(meaning)] ?? '');
  const unclear =
    (columns.includes('pickup') && !wangChen) ||
    (columns.includes('ready') && !columns.includes('due')) ||
    (depot('due') === 0 && holdsData(cells(columns.indexOf('due'))));
  if (unclear) {
    throw new Ambiguity(
      `The ${columns.length} columns have no headers and fit no one layout: a column may be a pick-up, a release time or a map id. Add a header row, or choose what each column means.`,
    );
  }
}

/** "Name" over a column is about its rows, where "Instance" is about them all. */
const isSetting = (header: string, value: string) =>
  labelOf(header) === 'name' ? !termOf(header) : !isNumber(value);

export function checkColumns(table: Table, columns: readonly Meaning[]): void {
  const long = table.rows.find((row) => row.cells.slice(columns.length).some(Boolean));
  const headed = table.headers.some(Boolean);
  if (long) {
    const room = headed ? `under ${columns.length} headers` : `where the other rows have ${columns.length}`;
    throw new Refusal(
      `${long.where} has ${long.cells.length} values ${room}, so it is not clear which is which.`,
    );
  }
  const twice = columns.find(
    (meaning, at) => !REPEATABLE.includes(meaning) && columns.indexOf(meaning) !== at,
  );
  if (twice) throw new Ambiguity(`Two columns are given as the ${labelFor(twice)}. Choose one.`);
  const has = (...options: Meaning[]) => options.some((meaning) => columns.includes(meaning));
  if (!has('x', 'longitude') || !has('y', 'latitude')) {
    const names = headed ? ` among ${table.headers.slice(0, 12).map(quote).join(', ')}` : '';
    throw new Ambiguity(
      `No coordinates were found${names}. Choose the columns that are x and y, or longitude and latitude.`,
    );
  }
}

/** Takes what holds for the whole problem from the first row that gives it, and names the columns left over. */
export function readOtherColumns(
  table: Table,
  columns: readonly Meaning[],
  notes: Notes,
  chosen: boolean,
): void {
  const unused: number[] = [];
  columns.forEach((meaning, at) => {
    const header = table.headers[at] ?? '';
    const values = filled(columnOf(table.rows, at));
    const [first = ''] = values;
    const constant = values.every((value) => value === first);
    if (meaning === 'capacity' || meaning === 'vehicles' || meaning === 'speed') {
      const taken = addFact(table.facts, labelOf(header) === meaning ? header : meaning, first);
      if (!taken && !isBlank(first)) throw new Refusal(`The ${meaning} ${quote(first)} is not a number.`);
      const other = table.rows.find((row) => row.cells[at] && row.cells[at] !== first);
      if (other && !chosen)
        notes.questions.push(
          `${other.where} gives the ${meaning} as ${other.cells[at]}, and the first row as ${first}. The first was taken.`,
        );
    } else if (
      meaning === 'ignore' &&
      !(constant && isSetting(header, first) && addFact(table.facts, header, unguard(first)))
    ) {
      unused.push(at);
    }
  });
  const names = (list: number[]) =>
    list
      .slice(0, 20)
      .map((at) => nameOf(table, at))
      .join(', ');
  if (unused.length > 0) notes.notices.push(`Columns not used: ${names(unused)}.`);
  const doubtful = unused.filter(
    (at) =>
      (isNumeric(columnOf(table.rows, at)) || holdsRanges(columnOf(table.rows, at))) &&
      holdsData(columnOf(table.rows, at)) &&
      !countsUp(columnOf(table.rows, at)),
  );
  if (doubtful.length > 0 && !chosen)
    notes.questions.push(`Do the numbers in ${names(doubtful)} matter? They were left out.`);
}
