// Text to rows of cells.
import Papa from 'papaparse';
import { MAX_CUSTOMERS } from '../../model/problem';
import { Refusal, tooManyCustomers } from '../refusal';
import { countValues, isNumber } from './cells';
import type { Row } from './table';

export interface Grid {
  readonly rows: readonly Row[];
  /** A space stands for any run of white space. Absent in a workbook. */
  readonly separator?: string;
}

interface Line {
  readonly number: number;
  readonly text: string;
}

/** Room for the largest table with a second one of its size beside it. */
export const MAX_ROWS = 2 * MAX_CUSTOMERS + 200;
const MAX_COLUMNS = 500;
const MAX_LINE = 100_000;
const WIDE_GAP = '  ';
const SEPARATORS = ['\t', ';', '|', ',', ' ', WIDE_GAP];

/** The lines that hold something. It stops early in an oversized file. */
export function contentLines(text: string, limit = MAX_ROWS): Line[] {
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    if (text[start] === '\n') {
      start++;
      continue;
    }
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    const line = text.slice(start, end);
    start = end + 1;
    if (!/[^\s,;|:=_+*-]/.test(line)) continue;
    if (line.length > MAX_LINE) throw new Refusal(`Line ${number} is too long to be a row of a table.`);
    if (lines.push({ number, text: line }) > limit) throw tooManyCustomers();
  }
  return lines;
}

export function splitText(text: string): Grid {
  const lines = contentLines(text).filter((line) => !/^"?sep=."?\W*$/i.test(line.text));
  const sample = lines.slice(0, 120);
  const scores = SEPARATORS.map((separator) => score(splitLines(sample, separator)));
  const separator = SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ' ';
  return { rows: splitLines(lines, separator), separator: separator === WIDE_GAP ? ' ' : separator };
}

/** The largest family of rows of one width, by the values in them. */
export function commonRows(rows: readonly Row[]): Row[] {
  const families = new Map<number, { rows: Row[]; values: number }>();
  for (const row of rows) {
    const values = countValues(row.cells);
    if (values < 2) continue;
    const family = families.get(row.cells.length) ?? { rows: [], values: 0 };
    family.rows.push(row);
    family.values += values;
    families.set(row.cells.length, family);
  }
  return [...families.values()].sort((a, b) => b.values - a.values)[0]?.rows ?? [];
}

/** The right separator gives many rows of one width, and leaves no run of numbers in a cell. */
function score(rows: readonly Row[]): number {
  const isRun = (cell: string) => /\s/.test(cell) && cell.split(/\s+/).every(isNumber);
  const regular = commonRows(rows).reduce((sum, row) => sum + (row.cells.some(isRun) ? 0.6 : 1), 0);
  // With no numbers to go by, any separator that splits at all is better than none.
  return regular + rows.filter((row) => row.cells.length > 2).length / 1000;
}

function splitLines(lines: readonly Line[], separator: string): Row[] {
  const rows: Row[] = [];
  for (let at = 0; at < lines.length; at++) {
    const { number = 0, text = '' } = lines[at] ?? {};
    const more = separator.startsWith(' ') ? 0 : linesInQuotes(lines, at);
    const whole = more ? lines.slice(at, at + more + 1).map((line) => line.text) : [text];
    const cells = splitLine(whole.join('\n'), separator);
    while (cells.length > MAX_COLUMNS && cells.at(-1) === '') cells.pop();
    if (cells.length > MAX_COLUMNS)
      throw new Refusal(
        `Line ${number} is over the limit of ${MAX_COLUMNS} columns. A distance matrix cannot be used.`,
      );
    rows.push({ where: `Line ${number}`, text, cells });
    at += more;
  }
  return rows;
}

/** How many further lines a quoted cell that opens on this one runs over. */
function linesInQuotes(lines: readonly Line[], at: number): number {
  const isOdd = ({ text }: Line) => text.split('"').length % 2 === 0;
  const line = lines[at];
  if (!line || !isOdd(line) || !/(^|[,;\t|])"/.test(line.text)) return 0;
  return lines.slice(at + 1, at + 20).findIndex(isOdd) + 1;
}

function splitLine(text: string, separator: string): string[] {
  if (separator === WIDE_GAP) return text.trim().split(/\s{2,}|\t/);
  if (separator === ' ')
    return (text.match(/"[^"]*"|\S+/g) ?? []).map((cell) => cell.replace(/^"(.*)"$/, '$1'));
  if (!text.includes('"')) return text.split(separator).map((cell) => cell.trim());
  const parse = (line: string) =>
    Papa.parse<string[]>(line, { delimiter: separator, newline: '\r' }).data[0] ?? [];
  let cells = parse(text);
  // A space after the separator hides the opening quote from the parser.
  if (cells.some((cell) => /^ +"/.test(cell))) cells = parse(text.replace(/(?<=[,;\t|]) +"/g, '"'));
  return cells.map((cell) => cell.trim());
}
