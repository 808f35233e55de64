import { setImmediate } from 'node:timers/promises';
import { generateProblem } from '../../src/instances/generator';
import { evaluate } from '../../src/model/evaluate';
import { OBJECTIVES } from '../../src/model/objectives';
import { MAX_CUSTOMERS } from '../../src/model/problem';
import { solveSearch } from '../../src/solvers/search/solve';

const largest = (seed, windows) =>
  generateProblem({ customers: MAX_CUSTOMERS, layout: 'mixed', windows, seed });

async function solveChecked(request, host) {
  const { plan } = await solveSearch(request, host);
  const ended = performance.now();
  if (!evaluate(request.problem, plan).feasible)
    throw new Error(`${request.problem.name}: the plan is not feasible.`);
  return ended;
}

async function memory([seed]) {
  for (const objective of OBJECTIVES)
    await solveChecked({ problem: largest(seed, 'tight'), objective, seed, timeLimit: 3 }, { report() {} });
  const megabytes = process.resourceUsage().maxRSS / 1024;
  return {
    work: '5,000 customers, 3 s for each objective: peak memory of this whole process, earlier rows included',
    ours: `${megabytes.toFixed(0)} MB`,
    target: '500 MB',
    met: megabytes < 500,
  };
}

/** Milliseconds from the moment a stop is due to the answer. */
async function stopDelay(request, after) {
  const due = performance.now() + after;
  const shouldStop = async () => {
    await setImmediate();
    return performance.now() >= due;
  };
  return (await solveChecked(request, { report() {}, shouldStop })) - due;
}

async function stop([seed]) {
  let slowest = 0;
  for (const problem of [largest(seed, 'tight'), largest(seed, 'wide')]) {
    for (const objective of OBJECTIVES) {
      for (const after of [0, 100, 1000])
        slowest = Math.max(slowest, await stopDelay({ problem, objective, seed, timeLimit: 60 }, after));
    }
  }
  return {
    work: '5,000 customers, each objective, Stop after 0, 0.1 and 1 s: slowest answer',
    ours: `${slowest.toFixed(0)} ms`,
    target: '200 ms',
    met: slowest < 200,
  };
}

export const RESOURCE_ROWS = { memory, stop };
