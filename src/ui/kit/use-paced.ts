import { createStore, useStore } from 'zustand';
import { store, type AppState } from '../../state/store';

/**
 * The app's state, but during a drag only every `ms`. The map follows every answer; a weak laptop cannot also
 * redraw every chart and table sixty times a second, and no one could read them if it did.
 */
function paced(ms: number) {
  const copy = createStore(() => store.getState());
  let timer: ReturnType<typeof setTimeout> | undefined;
  const catchUp = () => {
    clearTimeout(timer);
    timer = undefined;
    copy.setState(store.getState(), true);
  };
  store.subscribe((now, before) => {
    if (now.gesture && now.gesture === before.gesture) timer ??= setTimeout(catchUp, ms);
    else catchUp();
  });
  return copy;
}

const [forCharts, forTables] = [paced(100), paced(270)];

export function useChartPace<Selected>(selector: (state: AppState) => Selected): Selected {
  return useStore(forCharts, selector);
}

export function useTablePace<Selected>(selector: (state: AppState) => Selected): Selected {
  return useStore(forTables, selector);
}
