// Planning by hand. Any of these turns the method to "by hand", so that no solver overwrites the result.
import { EMPTY_PLAN, type Plan } from '../model/plan';
import { freeRow, moveStop, slotOf, type Slot } from '../model/plan-edits';
import { commit } from './history';
import { dismiss, notify } from './notices';
import { pause } from './playback';
import { store } from './store';

export function setHandPlan(plan: Plan): void {
  const { document } = store.getState();
  commit({ ...document, settings: { ...document.settings, method: 'hand' }, plan, standIn: false });
}

/** Moves a stop to `slot`, or with null takes it off its route. */
export function placeStop(id: string, slot: Slot | null): void {
  const { shown, document } = store.getState();
  const from = slotOf(shown.plan, id);
  if (from?.route === slot?.route && from?.position === slot?.position) return;
  setHandPlan(moveStop(shown.plan, id, slot));
  if (document.settings.method !== 'hand') {
    notify({
      tone: 'info',
      topic: 'by-hand',
      text: 'The method is now “By hand”: no solver will change this plan unless you ask.',
    });
  }
}

/**
 * A click on a place. An unrouted customer extends the open route, or opens one; the depot closes it. A routed
 * customer is only selected, unless another route is open, which then takes it over.
 */
export function visitByHand(id: string): void {
  const { document, shown, openRow } = store.getState();
  if (document.settings.method !== 'hand') return;
  if (id === document.problem.depot.id) return extendRow(null);
  const from = slotOf(shown.plan, id);
  if (from && (openRow === null || from.route === openRow)) return;
  const route = openRow ?? freeRow(shown.plan);
  placeStop(id, { route, position: shown.plan.routes[route]?.length ?? 0 });
  extendRow(route);
}

/** Makes clicks extend this row, or with null closes the open route. */
export function extendRow(openRow: number | null): void {
  store.setState({ openRow });
}

export function clearRoutes(): void {
  pause(null);
  setHandPlan(EMPTY_PLAN);
  extendRow(null);
}

store.subscribe(({ document }, before) => {
  if (before.document.settings.method === 'hand' && document.settings.method !== 'hand') dismiss('by-hand');
});

export function reverseRoute(row: number): void {
  const { routes } = store.getState().shown.plan;
  setHandPlan({ routes: routes.map((route, index) => (index === row ? route.toReversed() : route)) });
}
