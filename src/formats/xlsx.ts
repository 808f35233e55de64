// A workbook: the sheet with the customers, and what the other sheets say about them, the depot and the fleet.
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { isScalar } from './json-value';
import type { InputFile, Preview, ReadChoices } from './reading';
import { quote, Refusal, tooManyCustomers } from './refusal';
import { countValues } from './table/cells';
import { addFact, labelOf, readFacts } from './table/facts';
import { findTable } from './table/find-table';
import { stack } from './table/headers';
import { findDetails, joinDetails } from './table/join';
import { notePassedOver } from './table/passed-over';
import { MAX_ROWS, splitText, type Grid } from './table/split';
import { filled, type Facts, type Notes, type Table } from './table/table';
import { isHeader, namesDepot, termOf } from './table/vocabulary';

interface Sheet extends Grid {
  readonly name: string;
}

/** The library lays out every sheet in full, up to its furthest cell. */
const MAX_CELLS = 5_000_000;

export async function readWorkbook(
  parts: readonly InputFile[],
  { sheet: chosen, columns }: ReadChoices,
  facts: Facts,
  notes: Notes,
  show: (preview: Partial<Preview>) => void,
): Promise<Table> {
  const sheets = await loadSheets(parts);
  const names = sheets.map(({ name }) => name);
  const headed = sheets.filter((sheet) => sheet.rows.slice(0, 100).some((row) => isHeader(row.cells)));
  const candidates = headed.filter(({ name }) => !namesDepot(name));
  const guess =
    candidates[0] ??
    headed[0] ??
    sheets.find(({ rows }) => rows.some((row) => countValues(row.cells) > 2)) ??
    sheets[0];
  const sheet =
    chosen === undefined ? guess : (sheets.find(({ name }) => name === chosen) ?? sheets[Number(chosen) - 1]);
  show({ sheets: names, sheet: sheet?.name });
  if (!sheet)
    throw new Refusal(
      `The workbook has no sheet ${quote(chosen ?? '')}. It has ${names.map(quote).join(', ')}.`,
    );
  if (chosen === undefined && candidates.length > 1) {
    notes.questions.push(
      `Is ${quote(sheet.name)} the right sheet? ${candidates.length} sheets hold a table of places.`,
    );
  }
  // Number cells come with a point. Only a number kept as text can have another mark.
  if (!sheet.separator && !sheet.rows.some((row) => row.cells.some((cell) => /^\d{1,3},\d{3}$/.test(cell))))
    facts.decimal ??= '.';

  let table = findTable(sheet, facts, notes);
  const others = sheets.filter((other) => other !== sheet && other.rows.length > 0);
  const depots = others.find((other) => headed.includes(other) && namesDepot(other.name));
  if (depots) {
    const { headers, rows } = findTable(depots, facts, notes);
    const marked = rowsOf({ ...depots, rows }).map((row) => ({ ...row, depot: true }));
    table = { ...table, ...stack([table, { headers, rows: marked }]) };
  }
  const unused: string[] = [];
  for (const other of others.filter((each) => each !== depots)) {
    const { name } = other;
    const details = headed.includes(other) ? undefined : findDetails(other.rows);
    const joined = details && joinDetails(table, details, { name, confirmed: Boolean(columns) }, notes);
    if (joined) table = joined;
    else if (details) {
      notes.questions.push(
        `Does the sheet ${quote(name)} matter? It was not used, as no id or name ties its rows to the places.`,
      );
    } else if (headed.includes(other) || !readSettings(other, facts, notes)) unused.push(quote(name));
  }
  if (unused.length > 0) notes.notices.push(`Sheets not used: ${unused.join(', ')}.`);
  return table;
}

const rowsOf = ({ name, rows }: Sheet) =>
  rows.map((row) => ({ ...row, where: `${row.where} of ${quote(name)}` }));

/** Whether the sheet said anything: by labelled values, or by one value under a name such as "Speed". */
function readSettings(sheet: Sheet, facts: Facts, notes: Notes): boolean {
  const { name, rows, separator } = sheet;
  const values = new Set(rows.flatMap((row) => filled(row.cells)));
  if (values.size === 1 && labelOf(name)) return addFact(facts, name, [...values][0] ?? '');
  if (rows.length > 200) return false;
  const before = { ...facts };
  const around = readFacts(facts, rowsOf(sheet), separator);
  // "Name" in the first row heads a column, and is no title.
  if (rows[0]?.cells.some((cell) => termOf(cell) === 'name')) facts.name = before.name;
  const isUsed = JSON.stringify(facts) !== JSON.stringify(before);
  if (isUsed) notePassedOver({ around }, notes);
  return isUsed;
}

async function loadSheets(parts: readonly InputFile[]): Promise<Sheet[]> {
  // Packed again from the checked parts, so that the library never inflates anything.
  const stored = zipSync(Object.fromEntries(parts.map((part) => [part.name, trimSheet(part)])), { level: 0 });
  const sheets = await readXlsxFile(stored.slice().buffer).catch(() => {
    throw new Refusal('The workbook is damaged. Save it again as .xlsx, or as CSV.');
  });
  return sheets.map(({ sheet: name, data }) => {
    const cells = data.map((row) => row.map(cellText));
    // Text pasted into one column is still a text file.
    if (cells.every((row) => filled(row).length <= 1))
      return { name, ...splitText(cells.map((row) => row.join('')).join('\n')) };
    const rows = cells.map((row, at) => ({
      where: `Row ${at + 1}`,
      cells: row,
      afterGap: cells[at - 1]?.some(Boolean) === false,
    }));
    return { name, rows: rows.filter((row) => row.cells.some(Boolean)) };
  });
}

/** Drops cells that only carry a format, shows errors as text, and refuses what would still be too large. */
function trimSheet({ name, bytes }: InputFile): Uint8Array {
  if (!/worksheets\/[^/]+\.xml$/.test(name)) return bytes;
  const xml = strFromU8(bytes)
    .replace(/<(?:\w+:)?(?:dimension|c)\s[^<>]*\/>/g, '')
    .replace(/<(?:\w+:)?row\s[^<>]*(?:\/>|><\/(?:\w+:)?row>)/g, '');
  if (xml.split(/<(?:\w+:)?row[\s>]/, MAX_ROWS + 1).length > MAX_ROWS) throw tooManyCustomers();
  let [width, height] = [1, 0];
  for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    width = Math.max(
      width,
      letters.split('').reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
    height = Math.max(height, Number(row));
  }
  if (width * height > MAX_CELLS)
    throw new Refusal('A sheet spreads over more than 5,000,000 cells. Copy the table to a new workbook.');
  // The library reads #N/A as an empty cell, which would pass for 0.
  return strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]*t=)"e"/g, '$1"str"'));
}

function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return isScalar(cell) ? String(cell).trim() : '';
  if (Number.isNaN(cell.getTime())) return '#VALUE!';
  const seconds = Math.round(cell.getTime() / 1000);
  if (cell.getUTCFullYear() > 1904)
    return new Date(seconds * 1000).toISOString().slice(0, 19).replace('T', ' ');
  // A time with no date counts from the first day of the workbook's calendar.
  const time =
    seconds - (cell.getUTCFullYear() === 1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) / 1000;
  // Without its seconds, five minutes would be five seconds under a header that says mm:ss.
  const withSeconds = time % 60 > 0 || (time > 0 && time < 3600);
  const parts = [Math.floor(time / 3600), Math.floor(time / 60) % 60, ...(withSeconds ? [time % 60] : [])];
  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
