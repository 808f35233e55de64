import { wrap, type Remote } from 'comlink';
import type { Errands } from './study-errands.worker';

export type { PickedFile } from './study-errands.worker';

/** Runs one errand on a worker of its own, which ends with it. Rejects if the worker dies or `signal` aborts. */
export async function runErrand<Result>(
  ask: (errands: Remote<Errands>) => Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  const worker = new Worker(new URL('./study-errands.worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise<Result>((resolve, reject) => {
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        reject(new Error(event.message || 'a script did not load'));
      });
      signal?.addEventListener('abort', () => reject(new Error('cancelled')));
      ask(wrap<Errands>(worker)).then(resolve, reject);
    });
  } finally {
    worker.terminate();
  }
}
