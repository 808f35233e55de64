import { evaluate, evaluateRoute, routeViolations } from '../../../src/model/evaluate';
import { compareScores } from '../../../src/model/objectives';
import { servableCustomers } from '../../../src/model/servable';

/** Every way to put the customers in ordered routes. Each may also be left out, where `mayLeaveOut`. */
function* everyPlan(customers, mayLeaveOut) {
  const [first, ...rest] = customers;
  if (!first) {
    yield [];
    return;
  }
  for (const routes of everyPlan(rest, mayLeaveOut)) {
    if (mayLeaveOut) yield routes;
    yield [...routes, [first]];
    for (const [index, route] of routes.entries()) {
      for (let at = 0; at <= route.length; at++) yield routes.with(index, route.toSpliced(at, 0, first));
    }
  }
}

/** The schedule of the best valid plan, found with nothing but the evaluator. */
export function bruteForce(problem, objective) {
  let best = evaluate(problem, { routes: [] });
  for (const routes of everyPlan(servableCustomers(problem), problem.vehicles !== Infinity)) {
    if (routes.length > problem.vehicles || routes.flat().length < best.served) continue;
    if (routes.some((route) => routeViolations(evaluateRoute(problem, route), 0).length > 0)) continue;
    const schedule = evaluate(problem, { routes: routes.map((route) => route.map(({ id }) => id)) });
    if (compareScores(schedule, best, objective) < 0) best = schedule;
  }
  return best;
}
