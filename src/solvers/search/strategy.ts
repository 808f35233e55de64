import type { Plan } from '../../model/plan';
import { TOLERANCE } from '../../model/problem';
import { anneal } from './anneal';
import { power } from './arithmetic';
import { fewestRoutes, reduceFleet, serveEveryone } from './fleet';
import { Pool } from './pool';
import { recombine } from './recombine';
import type { Phase, Search } from './search';
import { complete, loadMended } from './start';
import { TUNING } from './tuning';

/** The whole search: a first plan, everyone served, few routes if that is the aim, annealing, and a polish. */
export function* searchWidely(search: Search, start: Plan | undefined): Phase {
  const { best, budget, draft, network } = search;
  if (start) {
    loadMended(draft, start);
    yield* complete(search);
    if (budget.isOver()) return;
  }
  const versionOfStart = best.version;
  draft.load([]);
  yield* complete(search);
  // A start that a greedy plan beats has nothing worth keeping cool for.
  const startIsGood = best.version === versionOfStart;
  if (budget.spent() >= 1) return;

  draft.load(best.routes());
  if (fewestRoutes(network) <= network.fleet) yield* serveEveryone(search, TUNING.fleetShare);
  if (draft.objective === 'vehicles') yield* reduceFleet(search, TUNING.fleetShare);

  // A short run cannot cool from as high a temperature as a long one.
  const effort = Math.min(1, budget.expectedIterations() / network.size / TUNING.fullHeatAfter);
  const warmth = power(effort, TUNING.heatGrowth) * (startIsGood ? TUNING.goodStartHeat : 1);
  const hot = Math.max(TUNING.cold, TUNING.hot * warmth);
  yield* annealInRounds(search, hot);
  if (budget.spent() >= 1) return;

  // Where only distance is left to gain, it has had no annealing of its own yet.
  draft.load(best.routes());
  const polish = { hot: draft.timed ? hot : TUNING.cold, cold: TUNING.frozen };
  yield* anneal(search, { ...polish, until: 1, timeWeight: TUNING.strictTimeWeight });
}

/** Each round heats the best plan and cools it again. Between rounds, the routes met so far are recombined. */
function* annealInRounds(search: Search, hot: number): Phase {
  const { best, budget, draft } = search;
  const { timeWeight } = TUNING;
  const scale = draft.timed ? timeWeight * TUNING.timeHeat : 1;
  const end = 1 - (draft.timed ? TUNING.tieShare : TUNING.polishShare);
  const done = () => draft.timed && best.score[draft.objective] <= TOLERANCE && draft.absent.length === 0;
  const rounds = countRounds(search);
  const pool = rounds > 1 ? new Pool(draft) : undefined;
  for (let round = 0; round < rounds && budget.spent() < end && !done(); round++) {
    draft.load(best.routes());
    const spent = budget.spent();
    const heat = { hot: hot * scale * (round > 0 ? TUNING.reheat : 1), cold: TUNING.cold * scale };
    yield* anneal(search, {
      ...heat,
      until: spent + (end - spent) / (rounds - round),
      timeWeight,
      done,
      pool,
    });
    if (pool) yield* recombine(search, pool);
  }
}

/** A longer run has both more rounds and longer ones. A large problem needs all of its run to cool once. */
function countRounds({ budget, network }: Search): number {
  if (network.size > TUNING.recombineUpTo) return 1;
  const iterations = budget.expectedIterations() * (1 - budget.spent());
  const rounds = (TUNING.roundRate * Math.sqrt(iterations)) / Math.max(network.size, 50);
  return Math.max(1, Math.floor(rounds));
}
