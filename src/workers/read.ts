import { wrap, type Remote } from 'comlink';
import type { Reader } from './read.worker';

/** Lends a worker that parses files, and ends it afterwards. Rejects if it dies, or as soon as `signal` aborts. */
export function withReader<Result>(
  signal: AbortSignal,
  ask: (reader: Remote<Reader>) => Promise<Result>,
): Promise<Result> {
  signal.throwIfAborted();
  const worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
  const interrupted = new Promise<never>((_, reject) => {
    signal.addEventListener('abort', () => reject(new Error('a newer file took its place.')));
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      reject(new Error(`the reader stopped (${event.message || 'its script did not load'}).`));
    });
  });
  return Promise.race([ask(wrap<Reader>(worker)), interrupted]).finally(() => worker.terminate());
}
