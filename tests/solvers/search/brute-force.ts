import { evaluate } from '../../../src/model/evaluate';
import { compareScores } from '../../../src/model/objectives';
import { servableCustomers } from '../../../src/model/servable';

/** Every plan of these customers: each is left out, opens a route, or takes any place on a route. */
function* allPlans(ids, routes = []) {
  if (ids.length === 0) {
    yield { routes };
    return;
  }
  const [id, ...rest] = ids;
  yield* allPlans(rest, routes);
  yield* allPlans(rest, [...routes, [id]]);
  for (const [index, route] of routes.entries()) {
    for (let at = 0; at <= route.length; at++)
      yield* allPlans(rest, routes.with(index, route.toSpliced(at, 0, id)));
  }
}

export function bestByBruteForce(problem, objective) {
  const plans = allPlans(servableCustomers(problem).map(({ id }) => id));
  return [...plans]
    .map((plan) => evaluate(problem, plan))
    .reduce((best, schedule) => (compareScores(schedule, best, objective) < 0 ? schedule : best));
}
