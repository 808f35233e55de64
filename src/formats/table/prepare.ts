// Layouts that are brought to the usual one before the table is looked for.
import { severalDepots, unsupported } from '../refusal';
import { isNumber } from './cells';
import { labelOf } from './facts';
import { columnOf, textOf, widthOf, type Facts, type Row } from './table';
import { isHeader } from './vocabulary';

export function prepareRows(rows: readonly Row[], facts: Facts): { rows: readonly Row[]; beside: Row[] } {
  refuseCordeau(rows);
  return cutSideCells(upright(takeTitle(rows, facts)).flatMap(unbracket));
}

/** Textbooks often print a column for each customer. */
function upright(rows: readonly Row[]): readonly Row[] {
  if (rows.length > 30 || !isHeader(columnOf(rows, 0)) || rows.some((row) => isHeader(row.cells)))
    return rows;
  const width = widthOf(rows);
  const isLine = (row: Row) =>
    row.cells.slice(2).some(Boolean) || (width === 2 && !labelOf(row.cells[0] ?? ''));
  const lines = rows.filter(isLine);
  const turned = Array.from({ length: width }, (_, at) => ({
    where: `Column ${at + 1}`,
    cells: columnOf(lines, at),
  }));
  return [...rows.filter((row) => !isLine(row)), ...turned.filter((row) => row.cells.some(Boolean))];
}

/** "DATA_DEPOTS [id x y]:" is a title and a header in one. */
function unbracket(row: Row): Row[] {
  if (!row.cells.at(-1)?.includes(']')) return [row];
  const [, title = '', names = ''] = /^(\w+) ?\[([^\]]+)\]:?$/.exec(textOf(row)) ?? [];
  const cells = names.split(/[\s,]+/);
  return isHeader(cells)
    ? [
        { ...row, cells: [title] },
        { ...row, cells },
      ]
    : [row];
}

/** Spreadsheets often keep the capacity to the right of the table, past an empty column. */
function cutSideCells(rows: readonly Row[]): { rows: readonly Row[]; beside: Row[] } {
  const start = rows.slice(0, 100).findIndex((row) => isHeader(row.cells));
  const [header, table] = [rows[start]?.cells ?? [], rows.slice(start)];
  const gap = header.findIndex(
    (cell, at) => cell === '' && isHeader(header.slice(0, at)) && table.every((row) => !row.cells[at]),
  );
  const beside = gap < 0 ? [] : table.map((row) => ({ ...row, cells: row.cells.slice(gap) }));
  if (
    !beside.some((row) =>
      row.cells.some((cell) => labelOf(cell) === 'capacity' || labelOf(cell) === 'vehicles'),
    )
  )
    return { rows, beside: [] };
  const left = rows.map((row, at) => (at < start ? row : { ...row, cells: row.cells.slice(0, gap) }));
  return { rows: left.filter((row) => row.cells.some(Boolean)), beside };
}

/** The line before Solomon's fleet block is the problem's name, whatever it says. */
function takeTitle(rows: readonly Row[], facts: Facts): readonly Row[] {
  const lines = rows.slice(0, 20).map(textOf);
  const block = lines.findIndex(
    (line, at) => /^(customer\s+)?vehicles?$/i.test(line) && /^number\s/i.test(lines[at + 1] ?? ''),
  );
  if (block < 1) return rows;
  facts.name ??=
    rows[block - 1]?.text
      ?.slice(0, 500)
      .trim()
      .replace(/^"(.*)"$|[,;\t]+$/, '$1') ?? lines[block - 1];
  return rows.slice(block);
}

/** Cordeau's files open with type, vehicles, customers and depots or days, then a line for each of the last. */
function refuseCordeau(rows: readonly Row[]): void {
  const numbers = rows.slice(0, 40).map((row) => textOf(row).split(/\s+/));
  const start = numbers.findIndex((cells) => cells.every(isNumber));
  const [type = NaN, , , amount = 0, ...rest] = (numbers[start] ?? []).map(Number);
  const limits = numbers.slice(start + 1, start + 1 + amount);
  if (
    !(type <= 7) ||
    amount < 1 ||
    rest.length > 0 ||
    limits.length === 0 ||
    limits.some((cells) => cells.length !== 2)
  )
    return;
  if (type === 2 || type === 6) throw severalDepots(amount);
  throw unsupported("Cordeau's layout, for visits that depend on the day or the vehicle");
}
