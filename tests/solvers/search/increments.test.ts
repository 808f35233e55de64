import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate, evaluateRoute, routeViolations } from '../../../src/model/evaluate';
import { OBJECTIVES } from '../../../src/model/objectives';
import { DEPARTURES } from '../../../src/model/problem';
import { rebuild } from '../../../src/solvers/search/anneal';
import { Budget } from '../../../src/solvers/search/budget';
import { Network } from '../../../src/solvers/search/network';
import { Search } from '../../../src/solvers/search/search';
import { complete } from '../../../src/solvers/search/start';
import { anyProblem } from '../../support/problems';

const TIME_WEIGHT = 3;

function started(problem, objective, seed) {
  const search = new Search(
    new Network(problem, seed % 2 ? 0 : 100),
    objective,
    seed,
    new Budget({ timeLimit: Infinity }),
  );
  search.draft.load([]);
  Array.from(complete(search));
  return search;
}

const allVisits = (routes) => Array.from({ length: routes.end }, (_, route) => routes.visits(route));
const scheduleOf = ({ network }, routes) =>
  evaluate(network.problem, {
    routes: allVisits(routes)
      .filter((visits) => visits.length > 0)
      .map((visits) => visits.map((stop) => network.places[stop].id)),
  });
const costOf = ({ draft, network }, totals) =>
  totals.distance + (draft.timed ? TIME_WEIGHT * totals[draft.objective] * network.problem.speed : 0);

/** The evaluator's price for the customer's cheapest place on a route. */
function cheapestPlace(search, visits, customer) {
  const { problem, places } = search.network;
  const drive = (stops) =>
    evaluateRoute(
      problem,
      stops.map((stop) => places[stop]),
    );
  const costs = [...visits, customer]
    .map((_, at) => drive(visits.toSpliced(at, 0, customer)))
    .filter((schedule) => routeViolations(schedule, 0).length === 0)
    .map((schedule) => costOf(search, schedule) - costOf(search, drive(visits)));
  return Math.min(...costs);
}

describe.each(OBJECTIVES.flatMap((objective) => DEPARTURES.map((departure) => [objective, departure])))(
  'for %s with departure %s',
  (objective, departure) => {
    const forAnySearch = (check, rules = {}) =>
      fc.assert(
        fc.property(anyProblem(), fc.nat(), (problem, seed) => {
          const search = started({ ...problem, departure, ...rules }, objective, seed);
          if (search.network.size > 1) check(search);
        }),
      );

    it('prices an insertion as the evaluator does', () => {
      const check = (search) => {
        const { draft, insertion, network } = search;
        const customer = search.anyCustomer();
        const routes = allVisits(draft.kept).map((visits) => visits.filter((stop) => stop !== customer));
        draft.load(routes);
        insertion.blinkRate = 0;
        insertion.weighTime(TIME_WEIGHT);
        // Insertions leave out the service time, which is the same in every place.
        const service =
          objective === 'waiting' ? TIME_WEIGHT * network.service[customer] * network.problem.speed : 0;
        for (const [route, visits] of routes.entries()) {
          insertion.begin(customer, Infinity);
          if (visits.length > 0) insertion.tryRoute(route);
          else insertion.tryOwnRoute();
          expect(insertion.cost - service).toBeCloseTo(cheapestPlace(search, visits, customer), 6);
        }
      };
      // Rounded arcs can make a detour a short cut, and such a place may be overlooked.
      forAnySearch(check, { rounding: 'exact' });
    });

    it('prices a ruin and rebuild as the evaluator does, and commits or rolls it back whole', () => {
      forAnySearch((search) => {
        const { draft } = search;
        for (let step = 0; step < 20; step++) {
          const before = scheduleOf(search, draft.kept);
          const change = rebuild(search, search.anyCustomer(), TIME_WEIGHT, Infinity);
          const tried = scheduleOf(search, draft.routes);
          if (change < Infinity) expect(tried.violations).toEqual([]);
          if (Number.isFinite(change)) {
            expect(tried.served).toBe(before.served);
            expect(change).toBeCloseTo(costOf(search, tried) - costOf(search, before), 6);
          }
          const after = search.settle(change < Infinity && step % 3 > 0) ? tried : before;
          expect(scheduleOf(search, draft.routes)).toEqual(scheduleOf(search, draft.kept));
          for (const figure of ['served', 'vehicles', 'distance', objective])
            expect(draft.score[figure]).toBeCloseTo(after[figure], 6);
        }
      });
    });
  },
);
