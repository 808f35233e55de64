import { BATCH } from './anneal';
import type { Network } from './network';
import { NO_ROUTE } from './routes';
import type { Phase, Search } from './search';

/** No plan that serves everyone has fewer routes. */
export function fewestRoutes({ delivery, pickup, room }: Network): number {
  const totals = [delivery, pickup].map((amounts) => amounts.reduce((total, amount) => total + amount, 0));
  return Math.max(1, Math.ceil(Math.max(...totals) / room));
}

/**
 * Works absent customers into the plan without a new route. A customer counts for more the longer it has been
 * left out, so the hard ones get their place and the easy ones wait (Christiaens and Vanden Berghe 2020).
 */
export function* serveEveryone(search: Search, until: number): Phase {
  const { budget, draft } = search;
  const absences = new Float64Array(search.network.size).fill(1);
  search.insertion.weighTime(0);
  while (draft.absent.length > 0 && budget.spent() < until) {
    for (let left = budget.take(BATCH); left > 0 && draft.absent.length > 0; left--) {
      search.settle(squeeze(search, absences));
      for (const customer of draft.absent) absences[customer]!++;
    }
    yield;
  }
}

function squeeze(search: Search, absences: Float64Array): boolean {
  const { draft } = search;
  let count = search.loosen(search.anyCustomer());
  if (count < 0) return false;
  let weight = 0;
  for (let at = 0; at < draft.looseCount; at++) {
    const customer = draft.loose[at]!;
    if (draft.kept.routeOf[customer] === NO_ROUTE) weight += absences[customer]!;
  }
  for (let at = 0; at < draft.looseCount; at++) {
    const customer = draft.loose[at]!;
    if (search.reinsert(customer, Infinity)) continue;
    count--;
    weight -= absences[customer]!;
    if (count <= 0 && weight <= 0) return false;
  }
  return true;
}

/** Drops the shortest route and works its customers back in, again and again. */
export function* reduceFleet(search: Search, until: number): Phase {
  const { best, budget, draft, network } = search;
  const fewest = fewestRoutes(network);
  while (draft.absent.length === 0 && best.score.vehicles > fewest && budget.spent() < until) {
    const routes = best.routes().sort((a, b) => b.length - a.length);
    search.fleet = routes.length - 1;
    draft.load(routes.slice(0, -1));
    yield* serveEveryone(search, until);
  }
  if (best.score.served === network.customers.length) search.fleet = best.score.vehicles;
}
