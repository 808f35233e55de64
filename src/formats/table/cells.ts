// Numbers and times as people and spreadsheets write them.

const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/,
};
const SPACED = /^[+-]?[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/;

/** NaN unless the whole cell is a number. `decimal` only matters where the other mark could group thousands. */
export function parseNumber(cell: string, decimal: '.' | ',' = '.'): number {
  if (cell.length > 60) return NaN;
  if (decimal === '.' && PLAIN.test(cell)) return Number(cell) + 0;
  if (!/[\d０-９]/.test(cell)) return NaN;
  let text = cell.normalize('NFKC').replace(/^'|°$/g, '').replace(/[−–]/, '-');
  if (SPACED.test(text)) text = text.replace(/[ '’]/g, '');
  if (GROUPED[decimal].test(text)) text = text.replaceAll(decimal === '.' ? ',' : '.', '');
  text = text.replace(/,(?=\d)/, '.');
  return PLAIN.test(text) ? Number(text) + 0 : NaN;
}

const CLOCK =
  /^(\d{1,5})(?:[:h点时](\d\d)(?::(\d\d(?:[.,]\d+)?))?)?(?: ?([ap])\.? ?m\.?| ?(?:h|uhr|分|z))?$/i;
const DATED = /^(\d{4}[-/]\d\d?[-/]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4})[T ]+(.+)$/;

/** The date before a clock time, as written. */
export const dateOf = (cell: string) => DATED.exec(cell)?.[1];

/** Minutes after midnight, or NaN: 08:30, 8:30:15, 8h30, 8:30 pm, 9 am. A date before it is passed over. */
export function parseClock(cell: string): number {
  const match =
    cell.length > 60 || !/[:：hapm点时]/i.test(cell)
      ? null
      : CLOCK.exec((DATED.exec(cell)?.[2] ?? cell).normalize('NFKC'));
  if (!match) return NaN;
  const [, hour = '', minute, second = '0', half] = match;
  if (minute === undefined && !half) return NaN;
  const [minutes, seconds] = [Number(minute ?? 0), parseNumber(second, ',')];
  if (minutes > 59 || seconds >= 60 || (half && Number(hour) > 12)) return NaN;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour);
  return hours * 60 + minutes + seconds / 60;
}

export const isClock = (cell: string) => !Number.isNaN(parseClock(cell));

export const isNumber = (cell: string) =>
  !Number.isNaN(parseNumber(cell)) || !Number.isNaN(parseNumber(cell, ','));

export const isValue = (cell: string) => isNumber(cell) || isClock(cell);

/** Enough of a row to tell what kind it is, however wide the table. */
const SAMPLE_WIDTH = 40;

export const countValues = (cells: readonly string[]) => cells.slice(0, SAMPLE_WIDTH).filter(isValue).length;

export const isBlank = (cell: string) => /^(|[-–—]|n\/?a|none|null)$/i.test(cell);

export const isUnlimited = (cell: string) => /^(\+?inf(inity)?|∞|no limit|unlimited)$/i.test(cell);

/** Which decimal mark a number proves; `either` for 1,234 and 1.234. */
export function markOf(cell: string): '.' | ',' | 'either' | undefined {
  if (!/[.,]/.test(cell) || !isNumber(cell)) return undefined;
  if (/^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(cell)) return 'either';
  if (GROUPED['.'].test(cell)) return '.';
  return GROUPED[','].test(cell) || cell.includes(',') ? ',' : '.';
}

/** The two halves of "08:00-12:00", "[0, 230]" or "(40.4; -3.7)". */
export function splitPair(cell: string): [string, string] | undefined {
  if (cell.length > 100) return undefined;
  const inner = cell.replace(/^[[(（]\s*|\s*[\])）]$/g, '');
  const isEnd = (half: string) => isValue(half) || /^\d\d? ?(h|uhr|[点时])$/i.test(half);
  for (const separator of [
    /\s*[;~～，]\s*|,\s+|\s(?:to|a|à|bis|às)\s/i,
    /(?<=[\dmh点时]|m\.)\s*[-–—]\s*/i,
    /,/,
    /\s+/,
  ]) {
    const [first = '', second = '', ...rest] = inner.split(separator);
    if (rest.length === 0 && isEnd(first) && isEnd(second)) return [first, second];
  }
  return undefined;
}

/** Formats with no way to say "no limit" hold these, and they read back as no limit. */
export const STAND_IN = { amount: 999_999_999, vehicles: 9999 };
