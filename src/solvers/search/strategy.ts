import type { Plan } from '../../model/plan';
import { TOLERANCE } from '../../model/problem';
import { anneal } from './anneal';
import { power } from './arithmetic';
import { fewestRoutes, reduceFleet, serveEveryone } from './fleet';
import type { Phase, Search } from './search';
import { complete, loadMended } from './start';
import { TUNING } from './tuning';

/** The whole search: a first plan, then everyone served, then few routes if that is the aim, then annealing. */
export function* searchWidely(search: Search, start: Plan | undefined): Phase {
  const { best, budget, draft, network } = search;
  if (start) {
    loadMended(draft, start);
    yield* complete(search);
    if (budget.isOver()) return;
  }
  // A start that a greedy plan beats has nothing worth keeping cool for.
  const versionOfStart = best.version;
  draft.load([]);
  yield* complete(search);
  const startIsGood = best.version === versionOfStart;

  draft.load(best.routes());
  if (fewestRoutes(network) <= network.fleet) yield* serveEveryone(search, TUNING.fleetShare);
  if (draft.objective === 'vehicles') yield* reduceFleet(search, TUNING.fleetShare);
  if (budget.spent() >= 1) return;

  // A short run cannot cool from as high a temperature as a long one.
  const effort = budget.expectedIterations() / network.size / TUNING.hotAfter;
  const warmth = power(Math.min(1, effort), TUNING.hotPower) * (startIsGood ? TUNING.warmStart : 1);
  yield* improve(search, Math.max(TUNING.cold, TUNING.hot * warmth));
}

function* improve(search: Search, hot: number): Phase {
  const { best, draft } = search;
  const { cold } = TUNING;
  if (draft.timed) {
    const timeWeight = 1 / TUNING.tieWeight;
    const heat = timeWeight * TUNING.waitHeat;
    const done = () => best.score[draft.objective] <= TOLERANCE && draft.absent.length === 0;
    draft.load(best.routes());
    yield* anneal(search, {
      until: 1 - TUNING.tieShare,
      hot: hot * heat,
      cold: cold * heat,
      timeWeight,
      done,
    });
  }
  draft.load(best.routes());
  yield* anneal(search, { until: 1, hot, cold, timeWeight: TUNING.strictWeight });
}
