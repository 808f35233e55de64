// The one way in: decode, find the table, give its columns their meaning, validate.
import { MAX_CUSTOMERS } from '../model/problem';
import { problemFault } from '../model/validate';
import { decode, isZip } from './decode';
import { makeDocument, type MilkrunDocument } from './document';
import { DOCUMENT_KEYS, documentFrom } from './document-json';
import { readJson } from './json';
import { isObject, looksLikeJson, parseJson, type JsonObject } from './json-value';
import { isPlanText } from './plan-kind';
import type { InputFile, Preview, ReadChoices, Reading } from './reading';
import { Ambiguity, MAX_BYTES, quote, reasonOf, Refusal, tooManyBytes, tooManyCustomers } from './refusal';
import { findTable } from './table/find-table';
import { splitText } from './table/split';
import type { Facts, Notes, Table } from './table/table';
import { toProblem } from './table/to-problem';
import { isVrplib, readVrplib } from './vrplib';

export type { InputFile, Meaning, Preview, ReadChoices, Reading } from './reading';

interface Context {
  readonly choices: ReadChoices;
  readonly notes: Notes;
  readonly show: (parts: Partial<Preview>) => void;
}

/** Never throws: a file that cannot be used is `refused`, with the reason. */
export async function readProblem(file: InputFile, choices: ReadChoices = {}): Promise<Reading> {
  const [notices, questions]: [string[], string[]] = [[], []];
  const preview: Preview = { headers: [], columns: [], rows: [], rowCount: 0, places: [], sheets: [] };
  const shown = () => (preview.headers.length > 0 || preview.sheets.length > 0 ? { preview } : {});
  try {
    const document = await readDocument(file, {
      choices,
      notes: { notices, questions },
      show: (parts) => Object.assign(preview, parts),
    });
    return questions.length > 0
      ? { status: 'unsure', document, questions, notices, preview }
      : { status: 'read', document, notices, ...shown() };
  } catch (error) {
    if (error instanceof Ambiguity) return { status: 'unsure', questions: [error.message], notices, preview };
    return { status: 'refused', reason: reasonOf(error), ...shown() };
  }
}

async function readDocument(file: InputFile, context: Context): Promise<MilkrunDocument> {
  if (file.bytes.length > MAX_BYTES) throw tooManyBytes();
  const { choices, notes, show } = context;
  const facts: Facts = { decimal: choices.decimal };
  const fromTable = (table: Table) => {
    const problem = toProblem(table, choices, notes, show);
    return makeDocument({
      ...problem,
      name: facts.name ?? /([^/\\]+?)(\.\w+)?$/.exec(file.name)?.[1] ?? problem.name,
    });
  };

  if (isZip(file.bytes)) {
    const parts = (await import('./zip')).unpackZip(file.bytes);
    if (!parts.some(({ name }) => name === 'xl/workbook.xml')) return readDocument(onlyFile(parts), context);
    return fromTable(await (await import('./xlsx')).readWorkbook(parts, choices, facts, notes, show));
  }
  const text = textOf(file, context);
  if (looksLikeJson(text)) {
    const value = parseJson(text);
    return isObject(value) && value.format === 'milkrun'
      ? ownDocument(value, context)
      : fromTable(readJson(value, facts, notes));
  }
  if (looksLikeXml(text)) return fromTable((await import('./vrp-rep')).readVrpRep(text, facts, notes));
  return fromTable(
    isVrplib(text) ? readVrplib(text, facts, notes) : findTable(splitText(text), facts, notes),
  );
}

/** A Solomon file's title may start with an angle bracket too. */
const looksLikeXml = (text: string) =>
  /^\s*<(\?xml|!doctype|!--|instance\b|html\b)/i.test(text) ||
  (/^\s*</.test(text) && text.trimEnd().endsWith('>'));

function onlyFile(parts: readonly InputFile[]): InputFile {
  const [only, ...more] = parts;
  if (only && more.length === 0 && !isZip(only.bytes)) return only;
  if (parts.some(({ name }) => /^(mimetype|\[Content_Types\]\.xml|Index\/.*\.iwa)$/.test(name))) {
    throw new Refusal(
      'This is an office document, but not an .xlsx workbook. Save its table as .xlsx or CSV.',
    );
  }
  throw new Refusal(`This is a zip of ${parts.length} files. Unpack it and open one of them.`);
}

function textOf(file: InputFile, { choices, notes, show }: Context): string {
  const { text, encoding, guessed } = decode(file.bytes, choices.encoding);
  show({ encoding });
  if (!/\S/.test(text)) throw new Refusal('The file is empty.');
  if (isPlanText(text)) throw new Refusal('This file is a plan, not a problem. Open its problem first.');
  if (guessed)
    notes.questions.push(
      `The file is not valid UTF-8, and was read as ${encoding}. If its letters look wrong, choose another encoding.`,
    );
  return text;
}

function ownDocument(value: JsonObject, { choices, notes }: Context): MilkrunDocument {
  if (Array.isArray(value.customers) && value.customers.length > MAX_CUSTOMERS) throw tooManyCustomers();

  const parsed = documentFrom(value);
  if (parsed.status !== 'read') throw new Refusal(parsed.reason);
  const unused = Object.keys(value).filter((key) => !DOCUMENT_KEYS.includes(key));
  if (unused.length > 0) notes.notices.push(`Fields not used: ${unused.slice(0, 20).map(quote).join(', ')}.`);
  if (choices.columns || choices.depot !== undefined)
    notes.notices.push('A Milkrun document has its own depot and fields, so that choice was not used.');

  const saved = parsed.document.problem;
  const {
    capacity = saved.capacity,
    vehicles = saved.vehicles,
    speed = saved.speed,
    geographic = saved.geographic,
  } = choices;
  const problem = { ...saved, capacity, vehicles, speed, geographic };
  const fault = problemFault(problem);
  if (fault) throw new Refusal(`The problem cannot be used: ${fault}.`);
  return { ...parsed.document, problem };
}
