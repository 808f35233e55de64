import { evaluate } from '../model/evaluate';
import { compareScores } from '../model/objectives';
import { METHODS, type Method } from '../solvers/methods';
import type { SolveRequest, SolveResult } from '../solvers/solver';
import { startThread } from './threads';

/** Solves here, or on several threads with the seeds `seed`, `seed + 1` and so on, keeping the best plan. */
export async function runSolver(
  method: Method,
  request: SolveRequest,
  threads: number,
): Promise<SolveResult> {
  const started = performance.now();
  const deadline = Date.now() + request.timeLimit * 1000;
  if (threads === 1) return (await METHODS[method].load())(request);

  const pool = Array.from({ length: threads }, startThread);
  try {
    const results = await Promise.all(
      pool.map((thread, at) =>
        thread.run('solve', { method, request: { ...request, seed: request.seed + at }, deadline }),
      ),
    );
    const scored = results.flatMap((result) =>
      result.plan ? [{ result, score: evaluate(request.problem, result.plan) }] : [],
    );
    const best =
      scored.sort((a, b) => compareScores(a.score, b.score, request.objective))[0]?.result ?? results[0];
    const iterations = results.reduce((sum, result) => sum + (result.iterations ?? 0), 0);
    return { outcome: 'none-in-time', ...best, iterations, seconds: (performance.now() - started) / 1000 };
  } finally {
    await Promise.all(pool.map((thread) => thread.stop()));
  }
}
