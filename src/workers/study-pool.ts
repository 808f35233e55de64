import type { Job, StudySettings } from '../study/jobs';
import { runStudy, type Lane, type RunOptions } from '../study/run';
import { spareCores } from './solve-apart';
import { SolverThread } from './solver-thread';

/** A worker on a hard problem can take half a gigabyte, so that a small machine gets fewer than it has cores. */
export function poolSize(): number {
  const { deviceMemory = 8 } = navigator as { deviceMemory?: number };
  return Math.max(1, Math.min(spareCores(), Math.floor(deviceMemory * 0.75)));
}

/** Runs the jobs on workers that end with the study, and at once when `signal` aborts. */
export async function runOnPool(
  jobs: readonly Job[],
  settings: StudySettings,
  options: RunOptions,
): Promise<void> {
  const threads = Array.from({ length: Math.min(poolSize(), jobs.length) }, () => new SolverThread());
  const end = () => threads.forEach((thread) => thread.dispose());
  const lanes = threads.map((thread): Lane => thread.solve.bind(thread));
  options.signal?.addEventListener('abort', end);
  try {
    await runStudy(jobs, settings, lanes, options);
  } finally {
    end();
  }
}
