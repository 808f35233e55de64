import { evaluate } from '../model/evaluate';
import { compareScores, type Score } from '../model/objectives';
import type { Plan } from '../model/plan';
import { METHODS, type Method } from '../solvers/methods';
import type { Progress, SolveRequest, SolveResult } from '../solvers/solver';
import { SolverThread, type JobOptions } from './solver-thread';

/** Each thread holds its own copy of the problem, and past this many more runs add little. */
const MAX_THREADS = 8;

/** The machine's cores, less one for the page. */
export function spareCores(): number {
  return Math.min(MAX_THREADS, Math.max(1, (navigator.hardwareConcurrency || 2) - 1));
}

/**
 * A long solve on workers of its own, which end with it and give back their memory. Methods that gain from it run
 * on every spare core with different seeds. Resolves to null if stopped before any plan was found.
 */
export async function solveApart(
  method: Method,
  request: SolveRequest,
  { onProgress, signal }: JobOptions = {},
): Promise<SolveResult | null> {
  const threads = Array.from(
    { length: METHODS[method].parallel ? spareCores() : 1 },
    () => new SolverThread(),
  );
  const counts = threads.map(() => 0);
  let best: { plan: Plan; score: Score } | undefined;
  let latest: Progress = { seconds: 0 };

  /** Progress of all threads together: its plan is there only if it beats every thread's best. */
  const merge = ({ plan, iterations, ...rest }: Progress, index: number): Progress => {
    counts[index] = iterations ?? counts[index] ?? 0;
    latest = { ...latest, ...rest, iterations: counts.reduce((a, b) => a + b) || undefined };
    if (!plan) return latest;
    const score = evaluate(request.problem, plan);
    if (best && compareScores(score, best.score, request.objective) >= 0) return latest;
    best = { plan, score };
    return { ...latest, plan };
  };

  const solveOn = async (thread: SolverThread, index: number) => {
    const report = (progress: Progress) => {
      const merged = merge(progress, index);
      onProgress?.(merged);
    };
    const seeded = { ...request, seed: request.seed + index };
    const result = await thread.solve(method, seeded, { signal, onProgress: report });
    if (result) merge(result, index);
    return result;
  };

  try {
    const results = await Promise.all(threads.map(solveOn));
    const winner = results.find((result) => result?.plan === best?.plan) ?? results.find(Boolean);
    if (!winner && !best) return null;
    return { ...latest, outcome: winner?.outcome ?? 'found', note: winner?.note, plan: best?.plan };
  } finally {
    for (const thread of threads) thread.dispose();
  }
}
