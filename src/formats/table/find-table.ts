// Rows of cells to a table: its header, its rows, and the facts around it.
import { Refusal, noCoordinates } from '../refusal';
import { countValues, isNumber, isValue, parseNumber, splitPair } from './cells';
import { capacitiesUnder, labelOf, readFacts, type Unread } from './facts';
import { mergeHeaders, regroup, splitPairColumns, stack } from './headers';
import { notePassedOver } from './passed-over';
import { prepareRows } from './prepare';
import { commonRows, type Grid } from './split';
import { filled, textOf, widthOf, type Facts, type Notes, type Row, type Table } from './table';
import { isUnit } from './units';
import { isHeader, keyOf, namesDepot, termOf, whole } from './vocabulary';

const TOTAL = whole(
  '(?:grand|genel)?(?:totals?|totaux|sum|toplam|suma|soma|summe|gesamt) average mean 合计 总计',
);

const isComment = (row: Row) => /^(#|\/\/|%)(\s|$|\p{L}{2})/u.test(filled(row.cells)[0] ?? '');
const hasValues = (row: Row) => countValues(row.cells) >= 2 || row.cells.some(splitPair);

/** Finds the table of a grid, and adds what stands around it to `facts`. */
export function findTable(grid: Grid, facts: Facts, notes: Notes): Table {
  const { separator } = grid;
  const { rows, beside } = prepareRows(grid.rows, facts);
  const starts = headerStarts(rows, separator);
  const above = rows.slice(0, starts[0]);
  const below: Row[] = [];
  const doubtful = new Set<string>();

  const parts = starts.map((start, index) => {
    const block = rows.slice(start, starts[index + 1]);
    const first = block.findIndex(hasValues);
    const head =
      first < 0
        ? block.slice(0, 1)
        : block
            .slice(0, first)
            .filter((row, at) => at === 0 || (isSubHeader(row) && !lacksPlace(row, block[0])));
    const rest = block.filter((row) => !head.includes(row));
    const fleet = fleetRows(rest);
    const foot = footRows(rest);
    const totals = totalRows(
      block.filter((row) => !fleet.has(row)),
      notes,
    );
    const body = rest.filter((row) => {
      if (repeats(row, head[0])) return false;
      const inTable =
        !fleet.has(row) && !totals.includes(row) && !foot.has(row) && isTableRow(row, separator);
      const isNextTitle = index + 1 < starts.length && row === block.at(-1) && !/\d/.test(textOf(row));
      if (!inTable && !isNextTitle && !isEndMark(row)) below.push(row);
      if (!inTable && !totals.includes(row) && mayBeCustomer(row, head[0], foot)) doubtful.add(row.where);
      return inTable;
    });
    const title = rows[start - 1];
    const depot = title !== undefined && starts.length > 1 && namesDepot(textOf(title));
    const part = fitHeader(head, depot ? body.map((row) => ({ ...row, depot })) : body, separator);
    return splitPairColumns({ ...part, facts });
  });

  const stray = grid.rows.find((row) => row.strayQuote);
  if (stray) {
    notes.questions.push(
      `${stray.where} opens a quotation that would swallow the rows below it. Is each line a row of its own? They were read so.`,
    );
  }
  const around = [...readAbove(facts, above, separator), ...readFacts(facts, beside, separator)];
  const within = readFacts(facts, below, separator).filter(
    (row) => !isComment(row) || /\d/.test(textOf(row)),
  );
  notePassedOver({ around, within, doubtful }, notes);
  return { ...stack(parts), facts, separator };
}

/** Where each table begins: at its header, or at its first row where it has none. */
function headerStarts(rows: readonly Row[], separator?: string): number[] {
  const words = (row: Row) =>
    separator === '\t' && filled(row.cells).length < 4 ? textOf(row).split(/\s+/) : row.cells;
  const heads = (row: Row) =>
    !row.cells.slice(0, 4).some(isValue) && (isHeader(row.cells) || isHeader(words(row)));
  const found = rows.flatMap((row, at) => (heads(row) ? [at] : []));
  // A title may speak of x and y too, but has no rows of its own.
  const starts = found.filter((at, index) =>
    rows.slice(at + 1, found[index + 1]).some((row) => hasValues(row) && row.cells.length >= 2),
  );
  const isGroupRow = (row?: Row) =>
    row !== undefined && separator !== ' ' && isSubHeader(row) && row.cells.some(termOf) && !isComment(row);
  if (found.length > 0)
    return (starts.length > 0 ? starts : found.slice(-1)).map((at) =>
      isGroupRow(rows[at - 1]) ? at - 1 : at,
    );

  const family = commonRows(rows.slice(0, 300));
  const [sample] = family;
  if (!sample)
    throw new Refusal(
      'No table of customers was found: the file needs a row for each place, with its x and y.',
    );
  const width = filled(sample.cells).length;
  if (isMatrix(family)) throw noCoordinates();
  // A damaged first row belongs to the table, not to the title.
  const fits = (row: Row) => countValues(row.cells) >= Math.max(2, Math.min(4, countValues(sample.cells)));
  const first = Math.min(rows.findIndex(fits), rows.indexOf(sample));
  const before = rows[first - 1];
  const named =
    before &&
    countValues(before.cells) === 0 &&
    (filled(before.cells).length === width || filled(before.cells).filter(termOf).length >= 3);
  return [named ? first - 1 : first];
}

/** Rows with a zero on the diagonal and as many columns as rows, perhaps after a row and a column of labels. */
function isMatrix(family: readonly Row[]): boolean {
  const onDiagonal = (rows: readonly Row[], shift: number) =>
    rows.length > 2 &&
    (rows.length > 250 || rows.length + shift === rows[0]?.cells.length) &&
    rows.every((row, at) => parseNumber(row.cells[at + shift] ?? '') === 0);
  return onDiagonal(family, 0) || onDiagonal(family, 1) || onDiagonal(family.slice(1), 1);
}

/** A table of vehicles under the customers, with its header. */
function fleetRows(body: readonly Row[]): Set<Row> {
  const rows = body.flatMap((header, at) => {
    if (countValues(header.cells) > 0) return [];
    const below = body.slice(at + 1, at + 1000);
    const listed = below.slice(0, capacitiesUnder(header, below).length);
    const wider = listed.findIndex((row) => filled(row.cells).length > filled(header.cells).length);
    const own = wider < 0 ? listed : listed.slice(0, wider);
    return own.length > 0 ? [header, ...own] : [];
  });
  return new Set(rows);
}

/** Only at the foot: higher up, "Total" is a filling station. */
function totalRows(block: readonly Row[], notes: Notes): Row[] {
  const isTotal = (row: Row) =>
    TOTAL.test(keyOf(filled(row.cells)[0] ?? '')) && !row.cells.includes('customer');
  const last = block.findLastIndex((row) => !isTotal(row) && countValues(row.cells) >= 2);
  const totals = block.slice(last + 1).filter(isTotal);
  const full = totals.find((row) => filled(row.cells).length >= filled(block[last]?.cells ?? []).length);
  if (full) notes.questions.push(`Is ${full.where.toLowerCase()} a row of totals? It was passed over.`);
  return totals;
}

/** Labels with a value, such as "Drivers, 3", set off from the last full row. With no gap, the file may be cut off. */
function footRows(body: readonly Row[]): Set<Row> {
  const isPoint = (cell: string) => splitPair(cell)?.every(isNumber);
  const isFull = ({ cells }: Row) => cells.filter(isNumber).length >= 2 || cells.some(isPoint);
  const foot = body.slice(body.findLastIndex(isFull) + 1);
  const isLabelled = (row: Row) => filled(row.cells).length <= 3 && !isValue(filled(row.cells)[0] ?? '');
  const start = foot.findIndex((row) => row.afterGap || labelOf(filled(row.cells)[0] ?? ''));
  return new Set(start < 0 || foot.length === body.length ? [] : foot.slice(start).filter(isLabelled));
}

/** A name and an address with no coordinates, which under the header could pass for its second row. */
function lacksPlace(row: Row, header?: Row): boolean {
  const isAxis = (cell: string) => ['x', 'y', 'longitude', 'latitude'].includes(termOf(cell) ?? '');
  return (
    isNamed(row, header) &&
    !row.cells.some((cell, at) => termOf(cell) ?? (isUnit(cell) || (cell && isAxis(header?.cells[at] ?? ''))))
  );
}

const isNamed = (row: Row, header?: Row) =>
  row.cells.some((cell, at) => cell && ['id', 'name'].includes(termOf(header?.cells[at] ?? '') ?? ''));

/** A row that is no part of the table, but has a name where the customers have theirs, or a value of its own. */
const mayBeCustomer = (row: Row, header: Row | undefined, foot: ReadonlySet<Row>) =>
  !isComment(row) &&
  (foot.has(row)
    ? countValues(row.cells) > 0
    : row.cells.length === header?.cells.length && isNamed(row, header));

const repeats = (row: Row, header?: Row) =>
  header !== undefined && row.cells.every((cell, at) => cell === header.cells[at]);

const isSubHeader = (row: Row) => countValues(row.cells) === 0 && filled(row.cells).length >= 2;

const isEndMark = (row: Row) => filled(row.cells).length === 1 && /^(eof|end|-1|999)$/i.test(textOf(row));

/** Anything that may be a customer counts, so that a damaged row is refused and not passed over. */
function isTableRow(row: Row, separator?: string): boolean {
  const cells = filled(row.cells);
  const [first = ''] = cells;
  if (
    isEndMark(row) ||
    (isComment(row) && (countValues(cells) < 2 || row.cells.length < 3 || /^\W+$/.test(first)))
  )
    return false;
  if (isValue(first)) return true;

  if (labelOf(first) && countValues(cells) < 2) return false;
  return (
    hasValues(row) ||
    (separator !== ' ' && cells.length >= 3) ||
    (cells.length === 2 && isValue(cells[1] ?? '') && !/[:=]$/.test(first))
  );
}

function fitHeader(
  head: readonly Row[],
  body: readonly Row[],
  separator?: string,
): Pick<Table, 'headers' | 'rows'> {
  const common = commonRows(body.slice(0, 200));
  const width = common[0]?.cells.length ?? widthOf(body);
  let headers = separator === ' ' ? (head[0]?.cells ?? []) : mergeHeaders(head);
  // Tabs that only line text up come in runs of any length.
  const sample = common[0]?.cells ?? [];
  const padded =
    separator === '\t' &&
    headers.length !== width &&
    (sample.includes('') ||
      filled(headers).length !== headers.length ||
      headers.length < width ||
      !filled(headers).every(termOf));
  const even = common.every((row) => filled(row.cells).length === filled(sample).length);
  if (head.length > 0 && (separator === ' ' || (padded && even))) {
    const fitted = regroup(
      headers[0] === '#' && headers.length > width ? headers.slice(1) : headers,
      filled(sample).length,
    );
    if (separator === ' ' || fitted.length === filled(sample).length) {
      return { headers: fitted, rows: body.map((row) => ({ ...row, cells: filled(row.cells) })) };
    }
  }
  if (head.length === 0) headers = Array.from({ length: width }, () => '');
  const isUsed = (at: number) => Boolean(headers[at]) || body.some((row) => row.cells[at]);
  const used = Array.from({ length: Math.max(headers.length, widthOf(body)) }, (_, at) => isUsed(at));
  const keep = (cells: readonly string[]) => cells.filter((_, at) => used[at]);
  return { headers: keep(headers), rows: body.map((row) => ({ ...row, cells: keep(row.cells) })) };
}

/** Returns the rows that are left over. */
function readAbove(facts: Facts, rows: readonly Row[], separator?: string): Unread[] {
  const unread = readFacts(facts, rows, separator);
  const words = (row: Row) => textOf(row).split(/\s+/);
  const numeric = unread.filter((row) => words(row).every(isNumber));
  facts.bare = numeric.flatMap(words).map((cell) => parseNumber(cell));
  // Other titles are as often "Exported on 3 May" as a name.
  const [first] = unread.map(textOf);
  if (separator === ' ' && first && /^\p{L}[\w.-]*\d[\w.-]*$/u.test(first)) facts.name ??= first;
  return unread.filter((row) => !numeric.includes(row) && textOf(row) !== facts.name);
}
