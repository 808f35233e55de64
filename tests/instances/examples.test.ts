import { expect, it } from 'vitest';
import { EXAMPLES } from '../../src/instances/examples';
import { evaluate } from '../../src/model/evaluate';
import { paperPlan } from '../../src/solvers/paper/solve';

it.each(EXAMPLES)('$name is fully served, with waiting and a load that peaks mid-route', ({ make }) => {
  const problem = make();
  const { feasible, waiting, routes } = evaluate(problem, paperPlan(problem));
  expect(feasible).toBe(true);
  expect(waiting).toBeGreaterThan(0);
  expect(routes.some((route) => route.peakLoad > Math.max(route.startLoad, route.stops.at(-1).load))).toBe(
    true,
  );
});
