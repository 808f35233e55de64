import type { Plan } from '../../model/plan';
import type { Draft } from './draft';
import type { Phase, Search } from './search';
import { TUNING } from './tuning';

/** Loads what can be kept of a plan: known customers, once each, on valid routes, within the fleet. */
export function loadMended(draft: Draft, plan: Plan): void {
  const { customers } = draft.network;
  const numbers = new Map(customers.map((customer, index) => [customer.id, index + 1]));
  const routes = plan.routes.map((ids) =>
    ids.flatMap((id) => {
      const customer = numbers.get(id);
      numbers.delete(id);
      return customer ?? [];
    }),
  );
  loadValid(draft, routes);
}

function loadValid(draft: Draft, routes: number[][]): void {
  draft.load([]);
  const valid = routes.map((visits) => mendRoute(draft, visits)).filter((visits) => visits.length > 0);
  const longest = new Set(valid.toSorted((a, b) => b.length - a.length).slice(0, draft.network.fleet));
  draft.load(valid.filter((visits) => longest.has(visits)));
}

/** Past this many stops, trying each one in turn would take too long. */
const SHORT_ROUTE = 100;

/** Drops the one customer whose going mends the route at the least length, or else each that breaks it. */
function mendRoute(draft: Draft, visits: number[]): number[] {
  if (draft.assign(0, visits)) return visits;
  let mended: number[] | undefined;
  let shortest = Infinity;
  for (let at = 0; at < visits.length && visits.length <= SHORT_ROUTE; at++) {
    const rest = visits.toSpliced(at, 1);
    if (draft.assign(0, rest) && draft.routes.length[0]! < shortest)
      [mended, shortest] = [rest, draft.routes.length[0]!];
  }
  if (mended) return mended;
  const kept: number[] = [];
  for (const stop of visits) if (draft.assign(0, [...kept, stop])) kept.push(stop);
  return kept;
}

const GRACE_SECONDS = 0.05;
const HASTY_ROUTES = 3;

/** Inserts the absent customers, farthest first. Once the budget is spent it looks only at the newest routes. */
export function* complete(search: Search): Phase {
  const { budget, draft, insertion, network } = search;
  const { routes } = draft;
  insertion.blinkRate = 0;
  insertion.weighTime(1);
  let hasty = false;
  for (const [at, customer] of draft.absent
    .toSorted((a, b) => network.home[b]! - network.home[a]!)
    .entries()) {
    insertion.begin(customer, Infinity);
    if (!hasty) insertion.tryAllRoutes();
    else
      for (let route = Math.max(0, routes.end - HASTY_ROUTES); route < routes.end; route++)
        insertion.tryRoute(route);
    if (routes.used < search.fleet && !insertion.found()) insertion.tryOwnRoute();
    insertion.place();
    if (at % 8 === 7 && !hasty) {
      yield;
      hasty = budget.isOver() && budget.seconds() > GRACE_SECONDS;
    }
  }
  if (draft.checkTouched()) draft.commit();
  // With times near 1e12, the constant-time check and the evaluator can disagree in the last bit.
  else
    loadValid(
      draft,
      Array.from({ length: routes.end }, (_, route) => routes.visits(route)),
    );
  insertion.blinkRate = TUNING.blinkRate;
  search.best.offer();
  yield;
}
