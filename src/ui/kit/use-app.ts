import { useStore } from 'zustand';
import { store, type AppState } from '../../state/store';

export function useApp<Selected>(selector: (state: AppState) => Selected): Selected {
  return useStore(store, selector);
}

/** How much larger presentation mode draws what is sized in pixels. Matches the root font size in tokens.css. */
export function useMarkScale(): number {
  return useApp((state) => (state.presenting ? 1.3 : 1));
}
