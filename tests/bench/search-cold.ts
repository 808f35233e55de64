// Each solve in a new process of the built command, where the time limit also pays for compiling the search.
import { execFileSync } from 'node:child_process';
import { max, mean } from 'd3-array';
import { expectedRows, referencePath } from '../support/reference';

const OPTIONS = '--method search --objective distance --rounding truncate1 --time-limit 0.1 --json'.split(
  ' ',
);

function gap({ instance, best_known }, seed) {
  const file = referencePath(`data/solomon/${instance}.txt`);
  const command = ['dist/cli/milkrun.js', 'solve', file, ...OPTIONS, '--seed', String(seed)];
  const output = execFileSync(process.execPath, command, { encoding: 'utf8', stdio: 'pipe' });
  return 100 * (JSON.parse(output).distance / best_known - 1);
}

export function solomonCold(seeds) {
  const rows = expectedRows('peers.csv').filter(
    ({ solver, budget_s, instance }) => solver === 'pyvrp' && budget_s === '0.1' && !instance.includes('_'),
  );
  const gaps = rows.map((row) => mean(seeds, (seed) => gap(row, seed)));
  return {
    work: `${rows.length} problems, distance, 0.1 s in a new process: mean gap`,
    ours: `${mean(gaps).toFixed(2)}%; worst problem ${max(gaps).toFixed(2)}%`,
    target: '1.2%',
    met: mean(gaps) <= 1.2,
  };
}
