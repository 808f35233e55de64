import { paperPlan } from '../paper/solve';
import type { Solver } from '../solver';

export const solveSearch: Solver = async ({ problem }) => {
  const started = performance.now();
  const routes = paperPlan(problem).routes.slice(0, problem.vehicles);
  return { outcome: 'found', plan: { routes }, seconds: (performance.now() - started) / 1000 };
};
