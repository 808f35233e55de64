import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';

export interface Preferences {
  readonly theme: 'system' | 'light' | 'dark';
  /** Shortcuts without Ctrl. Speech input can fire them by accident, so they can be turned off. */
  readonly singleKeys: boolean;
}

// A preference that cannot be stored still holds until the page closes, which needs no warning.
function quietly<Result>(access: () => Result): Result | null {
  try {
    return access();
  } catch {
    return null;
  }
}

export const preferenceStore = createStore<Preferences>()(
  persist((): Preferences => ({ theme: 'system', singleKeys: true }), {
    name: 'milkrun-preferences',
    storage: createJSONStorage(() => ({
      getItem: (key) => quietly(() => localStorage.getItem(key)),
      setItem: (key, value) => quietly(() => localStorage.setItem(key, value)),
      removeItem: (key) => quietly(() => localStorage.removeItem(key)),
    })),
  }),
);
