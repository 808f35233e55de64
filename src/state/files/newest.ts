import { store } from '../store';

let running: AbortController | undefined;

/** Runs a read that a later one, or the opening of any other document, cuts short. What it then throws is dropped. */
export async function newestOnly(read: (signal: AbortSignal) => Promise<void>): Promise<void> {
  running?.abort();
  const own = (running = new AbortController());
  const unsubscribe = store.subscribe((state, before) => {
    // The document that the page starts with is no choice of the user's.
    if (state.documentKey !== before.documentKey && before.documentKey !== '') own.abort();
  });
  try {
    await read(own.signal);
  } catch (error) {
    if (!own.signal.aborted) throw error;
  } finally {
    unsubscribe();
  }
}
