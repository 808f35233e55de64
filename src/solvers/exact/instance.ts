import { distance } from '../../model/distance';
import type { Customer, Problem } from '../../model/problem';

/** A problem as tables. Customer i is bit i of a set, and the depot is the place after the last customer. */
export interface Instance {
  readonly problem: Problem;
  readonly customers: readonly Customer[];
  readonly depot: number;
  /** By `from * (depot + 1) + to`. */
  readonly lengths: Float64Array;
  /** The least driving time by any way round: with rounded arcs, a detour can beat the direct arc. */
  readonly quickest: Float64Array;
  /** Sums of the same times in another order differ by less than this. */
  readonly noise: number;
}

export function makeInstance(problem: Problem, customers: readonly Customer[]): Instance {
  const places = [...customers, problem.depot];
  const size = places.length;
  const lengths = Float64Array.from(
    places.flatMap((from) => places.map((to) => distance(problem, from, to))),
  );
  const quickest = lengths.map((length) => length / problem.speed);
  for (let via = 0; via < size; via++) {
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) {
        const detour = quickest[from * size + via]! + quickest[via * size + to]!;
        if (detour < quickest[from * size + to]!) quickest[from * size + to] = detour;
      }
    }
  }
  const noise = 1e-9 + 4 * Number.EPSILON * Math.max(...places.map(({ ready }) => ready), ...quickest);
  return { problem, customers, depot: customers.length, lengths, quickest, noise };
}

/** The lowest member of a set that is not empty. */
export const firstMember = (set: number) => 31 - Math.clz32(set & -set);

/** A long computation that yields wherever it can be paused or given up. */
export type Work<Result> = Generator<void, Result, void>;
