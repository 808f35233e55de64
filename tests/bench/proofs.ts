// How fast and how far the exact method proves, over every objective and departure rule.
import { generateProblem, LAYOUTS } from '../../src/instances/generator';
import { DEPARTURES } from '../../src/model/problem';
import { OBJECTIVES } from '../../src/model/objectives';
import { solveExact } from '../../src/solvers/exact/solve';
import { withoutWindows } from '../solvers/exact/cases';

const TIME_LIMIT = 3;
const SEEDS = [1, 2, 3];

const generated = (customers, windows) =>
  LAYOUTS.map((layout) => generateProblem({ customers, layout, windows, seed: 1 }));
const open = (customers) => SEEDS.map((seed) => withoutWindows(customers, seed));

/** The worst case known: until the late customer is visited, no order of the others dominates another. */
const oneLate = (customers) =>
  open(customers).map((problem) => ({
    ...problem,
    customers: problem.customers.with(0, { ...problem.customers[0], ready: 5000 }),
  }));

async function measure(name, problems) {
  const runs = [];
  for (const problem of problems) {
    for (const departure of DEPARTURES) {
      for (const objective of OBJECTIVES) {
        runs.push(
          await solveExact({ problem: { ...problem, departure }, objective, seed: 1, timeLimit: TIME_LIMIT }),
        );
      }
    }
  }
  const times = runs.map(({ seconds }) => Math.round(seconds * 10_000) / 10).sort((a, b) => a - b);
  return {
    problems: name,
    proven: `${runs.filter(({ outcome }) => outcome === 'optimal').length} of ${runs.length}`,
    'median ms': times[times.length >> 1],
    'slowest ms': times.at(-1),
  };
}

await measure('warm-up', open(8));
console.table([
  await measure('8, no windows', open(8)),
  await measure('8, one late window', oneLate(8)),
  await measure('9, one late window', oneLate(9)),
  await measure('10, no windows', open(10)),
  await measure('10, one late window', oneLate(10)),
  await measure('14, no windows', open(14)),
  await measure('15, wide windows', generated(15, 'wide')),
  await measure('25, tight windows', generated(25, 'tight')),
]);
