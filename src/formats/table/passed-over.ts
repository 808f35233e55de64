// Tells the user of the lines that gave neither a customer nor a fact.
import { quoteUpTo } from '../refusal';
import { numbersIn, type Unread } from './facts';
import { textOf, type Notes } from './table';
import { isUnit } from './units';

const LINES_NAMED = 8;

interface Lines {
  /** Titles and side cells, which matter only if they hold numbers. */
  readonly around: readonly Unread[];
  /** Under a table's header. */
  readonly within?: readonly Unread[];
  /** The `where` of those that may be customers. */
  readonly doubtful?: ReadonlySet<string>;
}

export function notePassedOver({ around, within = [], doubtful }: Lines, notes: Notes): void {
  const lines = [
    ...around.filter((row) => numbersIn(row) > 0),
    ...within.filter((row) => /[\p{L}\d]/u.test(textOf(row))),
  ];
  const matters = (row: Unread) => doubtful?.has(row.where) === true || statesRule(textOf(row));
  const [asked, told] = [lines.filter(matters), lines.filter((row) => !matters(row))];
  if (asked.length > 0) {
    const [verb, pronoun] = asked.length > 1 ? ['Do these lines', 'them'] : ['Does this line', 'it'];
    notes.questions.push(`${verb} matter? No place or rule was read from ${pronoun}: ${listOf(asked)}.`);
  }
  if (told.length > 0) notes.notices.push(`Lines not used: ${listOf(told)}.`);
}

/** Opening hours, or a number with a unit. */
function statesRule(text: string): boolean {
  const start = text.slice(0, 500);
  return (
    /\d([:h]\d\d|h| ?[ap]m) ?(-|–|to) ?\d/i.test(start) ||
    [...start.matchAll(/(?<![\p{L}\d_])\d+ ?([\p{L}/]+[3³]?)/gu)].some(([, word = '']) => isUnit(word))
  );
}

function listOf(rows: readonly Unread[]): string {
  const named = rows.slice(0, LINES_NAMED).map((row) => {
    const where = row.where.replace(/^./, (letter) => letter.toLowerCase());
    return `${row.partly ? 'part of ' : ''}${where} (${quoteUpTo(80, textOf(row))})`;
  });
  return named.join(', ') + (rows.length > LINES_NAMED ? ` and ${rows.length - LINES_NAMED} more` : '');
}
