import { Refusal } from './refusal';

export interface Decoded {
  readonly text: string;
  readonly encoding: string;
  /** Nothing in the file says which code page it is in. */
  readonly guessed: boolean;
}

const OTHER_KINDS: readonly (readonly [string, string])[] = [
  ['\xD0\xCF\x11\xE0', 'an old or password-locked Office file. Save it as .xlsx or CSV'],
  ['%PDF', 'a PDF. Copy its table into a spreadsheet or a text file'],
  ['\x89PNG', 'a picture'],
  ['\xFF\xD8\xFF', 'a picture'],
  ['\x1F\x8B', 'packed with gzip. Unpack it first'],
  ['{\\rtf', 'rich text. Save it as plain text'],
];

const latin = (bytes: Uint8Array, length: number) => String.fromCharCode(...bytes.subarray(0, length));

export const isZip = (bytes: Uint8Array) => ['PK\x03\x04', 'PK\x05\x06'].includes(latin(bytes, 4));

/** Bytes to text with `\n` line ends, no byte-order mark and no Ctrl-Z. */
export function decode(bytes: Uint8Array, chosen?: string): Decoded {
  const start = latin(bytes, 200);
  const kind = OTHER_KINDS.find(([mark]) => start.startsWith(mark));
  if (kind) throw new Refusal(`This file is ${kind[1]}.`);

  const stated = chosen ?? unicodeForm(start);
  const { text, encoding, guessed } = stated
    ? { text: leniently(bytes, stated), encoding: stated, guessed: false }
    : detect(bytes, start);
  if (text.includes('\0'))
    throw new Refusal('This is not a text file or an .xlsx workbook: it holds NUL characters.');
  return { text: clean(text), encoding, guessed };
}

/** Takes out what editors, old systems and copying from a page leave behind. */
function clean(text: string): string {
  return text
    .replace(/\r\r?\n|[\r\f]/g, '\n')
    .replaceAll('\x1A', '')
    .replace(/[\uFEFF\u200B\u200E\u200F]/g, '')
    .replace(/[\u00A0\u202F]/g, ' ')
    .replace(/^```\w*$/gm, '');
}

function detect(bytes: Uint8Array, start: string): Decoded {
  const utf8 = strictly(bytes, 'utf-8');
  if (utf8 !== undefined) return { text: utf8, encoding: 'utf-8', guessed: false };
  const declared = /<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  const encoding = declared ?? guessCodePage(bytes.subarray(0, 100_000));
  return { text: leniently(bytes, encoding), encoding, guessed: !declared };
}

function unicodeForm(start: string): string | undefined {
  if (start.startsWith('\xFF\xFE\0\0')) throw new Refusal('This file is in UTF-32. Save it as UTF-8.');
  if (start.startsWith('\xFF\xFE')) return 'utf-16le';
  if (start.startsWith('\xFE\xFF')) return 'utf-16be';
  // Without a mark, UTF-16 shows by the zero beside each digit.
  const zeros = (side: number) =>
    start.split('').filter((byte, at) => byte === '\0' && at % 2 === side).length;
  if (zeros(1) > start.length / 8) return 'utf-16le';
  return zeros(0) > start.length / 8 ? 'utf-16be' : undefined;
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function leniently(bytes: Uint8Array, encoding: string): string {
  try {
    // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
    const decoder = new TextDecoder(encoding);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Refusal(`"${encoding}" is not a known encoding. Try utf-8, windows-1252, windows-1254 or gbk.`);
  }
}

const TURKISH_LETTERS = new Set([0xd0, 0xdd, 0xde, 0xf0, 0xfd, 0xfe]);

/** Chinese has its high bytes in runs; European languages have them one at a time among plain letters. */
function guessCodePage(sample: Uint8Array): string {
  // UTF-8 with a stray byte in it is still UTF-8.
  const asUtf8 = leniently(sample, 'utf-8');
  const broken = asUtf8.split('\uFFFD').length - 1;
  if ((asUtf8.match(/[\u00C0-\u017F\u4E00-\u9FFF]/g) ?? []).length > broken) return 'utf-8';
  const isHigh = (at: number) => (sample[at] ?? 0) > 0x7f;
  const high = sample.filter((_, at) => isHigh(at));
  const inRuns = sample.filter((_, at) => isHigh(at) && (isHigh(at - 1) || isHigh(at + 1)));
  const wholeLines = sample.subarray(0, sample.lastIndexOf(10) + 1 || undefined);
  if (high.length >= 4 && inRuns.length > 0.8 * high.length && strictly(wholeLines, 'gb18030'))
    return 'gb18030';
  return high.some((byte) => TURKISH_LETTERS.has(byte)) ? 'windows-1254' : 'windows-1252';
}
