import { describe, expect, it } from 'vitest';
import { makeTestProblem } from '../../src/instances/test-problem';
import { evaluate } from '../../src/model/evaluate';
import { paperPlan } from '../../src/solvers/paper/solve';
import { loadReference } from '../support/load';
import { expectedRows, hasReference } from '../support/reference';

describe.skipIf(!hasReference)("the paper's heuristic", () => {
  it('gives the routes and totals of a separate implementation on all 896 test problems', async () => {
    const rows = expectedRows('paper-heuristic.csv');
    expect(rows).toHaveLength(896);
    const sources = new Map();
    for (const row of rows) {
      if (!sources.has(row.instance))
        sources.set(row.instance, await loadReference(`data/solomon/${row.instance}.txt`));
      const problem = makeTestProblem(sources.get(row.instance), {
        customers: Number(row.customers),
        split: row.split,
        halfCapacity: true,
      });
      const plan = paperPlan(problem);
      const { vehicles, waiting, distance } = evaluate(problem, plan);
      expect({ ...row, routes: plan.routes, vehicles, waiting, distance }).toEqual({
        ...row,
        routes: row.routes.split('|').map((route) => route.trim().split(' ')),
        vehicles: Number(row.vehicles),
        waiting: expect.closeTo(Number(row.waiting), 3),
        distance: expect.closeTo(Number(row.distance), 3),
      });
    }
  });
});
