import { describe, expect, it } from 'vitest';
import { makeTestProblem } from '../../../src/instances/test-problem';
import { evaluate } from '../../../src/model/evaluate';
import { solveExact } from '../../../src/solvers/exact/solve';
import { solveMilp } from '../../../src/solvers/milp/solve';
import { loadReference } from '../../support/load';
import { expectedRows, hasReference } from '../../support/reference';

async function expectProven(solver, problem, objective, least) {
  const { outcome, plan } = await solver({ problem, objective, seed: 1, timeLimit: Infinity });
  const schedule = evaluate(problem, plan);
  expect({ name: problem.name, outcome, feasible: schedule.feasible, least: schedule[objective] }).toEqual({
    name: problem.name,
    outcome: 'optimal',
    feasible: true,
    least: expect.closeTo(Number(least), 3),
  });
}

describe.skipIf(!hasReference)('proofs on Solomon’s problems', () => {
  it('exact finds every known optimum of the paper’s test problems', async () => {
    const rows = expectedRows('small-optima.csv');
    expect(rows).toHaveLength(336);
    for (const { instance, split, customers, least_waiting, least_distance } of rows) {
      const source = await loadReference(`data/solomon/${instance}.txt`);
      const problem = makeTestProblem(source, { customers: Number(customers), split, halfCapacity: true });
      await expectProven(solveExact, problem, 'waiting', least_waiting);
      await expectProven(solveExact, problem, 'distance', least_distance);
    }
  });

  it.each(['R101', 'C101'])(
    'both methods prove the published distance of %s at 25 customers',
    async (name) => {
      const published = expectedRows('solomon-least-distance.csv').find(
        ({ instance, customers }) => instance === name && customers === '25',
      );
      const source = await loadReference(`data/solomon/${name}.txt`);
      const problem = { ...makeTestProblem(source, { customers: 25 }), rounding: 'truncate1' };
      await expectProven(solveMilp, problem, 'distance', published.distance);
      await expectProven(solveExact, problem, 'distance', published.distance);
    },
  );
});
