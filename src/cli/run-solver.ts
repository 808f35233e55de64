import { setTimeout as sleep } from 'node:timers/promises';
import { evaluate } from '../model/evaluate';
import { compareScores } from '../model/objectives';
import { METHODS, type Method } from '../solvers/methods';
import type { SolveRequest, SolveResult } from '../solvers/solver';
import { JOBS } from './thread-jobs';
import { startThread } from './threads';

/** How long past the time limit a thread may take to hand in its plan. */
const GRACE_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Solves here and on `threads - 1` more threads, with the seeds `seed`, `seed + 1` and so on, and keeps the best plan. */
export async function runSolver(
  method: Method,
  request: SolveRequest,
  threads: number,
): Promise<SolveResult> {
  if (threads === 1) return (await METHODS[method].load())(request);

  const started = performance.now();
  const deadline = Date.now() + request.timeLimit * 1000;
  const job = (offset: number) => ({
    method,
    request: { ...request, seed: request.seed + offset },
    deadline,
  });
  const pool = Array.from({ length: threads - 1 }, startThread);
  const latest: SolveResult[] = [];
  const others = Promise.all(
    pool.map(async (thread, at) => {
      latest[at] = await thread.run('solve', job(at + 1), (progress) => {
        if (progress.plan) latest[at] = { ...progress, outcome: 'found' };
      });
    }),
  );
  // Stopping a late thread rejects its job, when no one is waiting any more.
  others.catch(() => {});
  try {
    const own = await JOBS.solve(job(0), () => {});
    const wait = Math.min(Math.max(0, deadline - Date.now()) + GRACE_MS, LONGEST_TIMER_MS);
    await Promise.race([others, sleep(wait, undefined, { ref: false })]);
    return { ...bestOf(own, Object.values(latest), request), seconds: (performance.now() - started) / 1000 };
  } finally {
    await Promise.all(pool.map((thread) => thread.stop()));
  }
}

function bestOf(
  own: SolveResult,
  others: readonly SolveResult[],
  { problem, objective }: SolveRequest,
): SolveResult {
  const results = [own, ...others];
  const scored = results.flatMap((result) =>
    result.plan ? [{ result, score: evaluate(problem, result.plan) }] : [],
  );
  const best = scored.sort((a, b) => compareScores(a.score, b.score, objective))[0]?.result ?? own;
  return { ...best, iterations: results.reduce((sum, result) => sum + (result.iterations ?? 0), 0) };
}
