// The one way in: decode, find the table, give its columns their meaning, validate.
import { decode } from './decode';
import { makeDocument } from './document';
import type { InputFile, Preview, ReadChoices, Reading } from './reading';
import { Ambiguity, reasonOf } from './refusal';
import { findTable } from './table/find-table';
import { splitText } from './table/split';
import { toProblem } from './table/to-problem';
import { isVrplib, readVrplib } from './vrplib';

export type { InputFile, Meaning, Preview, ReadChoices, Reading } from './reading';

/** Never throws: a file that cannot be used is `refused`, with the reason. */
export async function readProblem(file: InputFile, choices: ReadChoices = {}): Promise<Reading> {
  const notes = { notices: [], questions: [] };
  let preview: Preview = { headers: [], columns: [], rows: [], rowCount: 0, places: [], sheets: [] };
  try {
    const { text } = decode(file.bytes, choices.encoding);
    const table = isVrplib(text) ? readVrplib(text, {}, notes) : findTable(splitText(text), {}, notes);
    table.facts.name ??= file.name;
    const document = makeDocument(
      toProblem(table, choices, notes, (parts) => (preview = { ...preview, ...parts })),
    );
    return notes.questions.length > 0
      ? { status: 'unsure', document, ...notes, preview }
      : { status: 'read', document, notices: notes.notices, preview };
  } catch (error) {
    if (error instanceof Ambiguity)
      return { status: 'unsure', questions: [error.message], notices: [], preview };
    return { status: 'refused', reason: reasonOf(error) };
  }
}
