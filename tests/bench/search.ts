// The search against its baselines and targets, on one thread. Run with
// `npx tsx tests/bench/search.ts [ROW...] [--seeds N]`. All rows with three seeds take about 40 minutes.
import { parseArgs } from 'node:util';
import { hasReference } from '../support/reference';
import { QUALITY_ROWS } from './search-quality';
import { RESOURCE_ROWS } from './search-resources';

const ROWS = { ...QUALITY_ROWS, ...RESOURCE_ROWS };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seeds: { type: 'string', default: '3' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
if (unknown || !/^[1-9]\d*$/.test(values.seeds)) {
  const rows = Object.keys(ROWS).join(', ');
  console.error(
    unknown ? `There is no row "${unknown}". Choose from: ${rows}.` : '--seeds takes a whole number from 1.',
  );
  process.exit(2);
}
const seeds = Array.from({ length: Number(values.seeds) }, (_, index) => index + 1);

console.log('| Row | Work | Milkrun | Baseline | Target | Met | Wall time a solve |');
console.log('| --- | --- | --- | --- | --- | --- | --- |');
for (const name of positionals.length > 0 ? positionals : Object.keys(ROWS)) {
  if (name in QUALITY_ROWS && !hasReference) {
    console.log(`| ${name} | skipped: MILKRUN_REFERENCE is not set | | | | | |`);
    continue;
  }
  const { work, ours, baseline = '', target, met, wall = '' } = await ROWS[name](seeds);
  console.log(`| ${[name, work, ours, baseline, target, met ? 'yes' : 'NO', wall].join(' | ')} |`);
}
