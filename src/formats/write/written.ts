import type { Place, Problem } from '../../model/problem';

export interface Written {
  readonly text: string;
  /** What the format could not hold, a sentence each. */
  readonly warnings: string[];
}

/** The depot first, with the fields of a customer. */
export const allPlaces = ({ depot, customers }: Problem) => [
  { ...depot, delivery: 0, pickup: 0, service: 0 },
  ...customers,
];

export const hasPickups = ({ customers }: Problem) => customers.some(({ pickup }) => pickup > 0);

export const hasNames = (places: readonly Place[]) => places.some(({ name }) => name);

export const oneLine = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** One warning for all of `losses` that apply. */
export function cannotHold(format: string, losses: Record<string, boolean>): string[] {
  const lost = Object.keys(losses).filter((what) => losses[what]);
  return lost.length > 0
    ? [`${format} cannot hold ${new Intl.ListFormat('en', { type: 'disjunction' }).format(lost)}.`]
    : [];
}

/** Lines of values in right-aligned columns. */
export function alignColumns(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((width, row) => Math.max(width, String(row[at] ?? '').length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, at) => String(cell).padStart(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}
