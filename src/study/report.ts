// A whole study as the command line prints it.
import { alignColumns } from '../formats/write/written';
import type { StudySettings } from './jobs';
import type { Row } from './row';
import { duels, hasUnsolved, summarise, type Grouping } from './summary';
import { DUEL_COLUMNS, MEASURES, PARTIAL_MEANS } from './tables';

export function reportText(rows: readonly Row[], { methods }: StudySettings): string {
  const measures = Object.values(MEASURES);
  const table = (by: Grouping, heading: string) => [
    `By ${by}`,
    ...alignColumns([
      [heading, 'Problems', 'Method', ...measures.map(({ label }) => label)],
      ...summarise(rows, methods, by).flatMap(({ group, problems, methods: summaries }) =>
        summaries.map((summary, at) => [
          ...(at === 0 ? [group, problems] : ['', '']),
          summary.method,
          ...measures.map(({ text }) => text(summary)),
        ]),
      ),
    ]),
    '',
  ];
  const fought = duels(rows).map((duel) => [duel.size, ...DUEL_COLUMNS.map(({ text }) => text(duel))]);
  const duelTable = [
    'The paper’s heuristic against the paper’s model',
    ...alignColumns([['Customers', ...DUEL_COLUMNS.map(({ label }) => label)], ...fought]),
    '',
  ];
  return [
    ...table('size', 'Customers'),
    ...table('class', 'Class'),
    ...(fought.length > 0 ? duelTable : []),
    ...(hasUnsolved(summarise(rows, methods, 'size')) ? [PARTIAL_MEANS, ''] : []),
  ].join('\n');
}

export function reportJson(rows: readonly Row[], settings: StudySettings, extra: object): string {
  const bySize = summarise(rows, settings.methods, 'size');
  const byClass = summarise(rows, settings.methods, 'class');
  const report = { ...settings, ...extra, bySize, byClass, heuristicAgainstModel: duels(rows), rows };
  return `${JSON.stringify(report, null, 2)}\n`;
}
