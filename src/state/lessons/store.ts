// Where the student is in the lessons. The first load includes this file, and nothing else of them.
import { createStore } from 'zustand/vanilla';

const STORAGE_KEY = 'milkrun:lessons';

export interface Bookmark {
  readonly lesson: string;
  readonly task: number;
  /** The lesson is open while the document with this key is. */
  readonly key: string;
  /** The document that the lesson replaced: its key on this page, and its entry in storage. */
  readonly backKey: string;
  readonly backSlot: string;
}

interface Progress {
  readonly done: readonly string[];
  readonly bookmark: Bookmark | null;
}

export function readProgress(): Progress {
  try {
    const { done, bookmark } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '') as Progress;
    return {
      done: Array.isArray(done) ? done.filter((id) => typeof id === 'string') : [],
      bookmark: typeof bookmark?.key === 'string' && Number.isInteger(bookmark.task) ? bookmark : null,
    };
  } catch {
    return { done: [], bookmark: null };
  }
}

export const lessonStore = createStore<Progress>(readProgress);

lessonStore.subscribe(({ done, bookmark }) => {
  try {
    // Another tab may have finished lessons meanwhile.
    const all = [...new Set([...readProgress().done, ...done])];
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ done: all, bookmark }));
  } catch {
    // Progress that cannot be stored still holds until the page closes.
  }
});
