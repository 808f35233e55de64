import { useStore } from 'zustand';
import { store, type AppState } from '../../state/store';

export function useApp<Selected>(selector: (state: AppState) => Selected): Selected {
  return useStore(store, selector);
}
