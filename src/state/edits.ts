// Edits to the problem and the settings. Each is one undo step; an invalid one returns why, and changes nothing.
import type { MilkrunDocument } from '../formats/document';
import type { Plan } from '../model/plan';
import { keepStops, renameStop } from '../model/plan-edits';
import { customersById, findPlace, type Point, type Problem } from '../model/problem';
import { changePlace, newCustomer, withoutCustomer, type PlaceChange } from '../model/problem-edits';
import { fleetFault, placeFault, problemFault } from '../model/validate';
import type { Settings } from '../solvers/settings';
import { commit, commitAside } from './history';
import { notify } from './notices';
import { solveFurther, type Reach } from './solving';
import { store } from './store';

/** A solver's plan is dropped, to be solved again. A hand-made or pinned one only loses customers who are gone. */
export function withProblem(document: MilkrunDocument, problem: Problem): MilkrunDocument {
  const prune = (plan: Plan) => {
    const [was, is] = [customersById(document.problem), customersById(problem)];
    return keepStops(plan, (id) => is.has(id) || !was.has(id));
  };
  return {
    ...document,
    problem,
    plan: document.settings.method === 'hand' && document.plan ? prune(document.plan) : null,
    pins: document.pins.map((pin) => ({ ...pin, plan: prune(pin.plan) })),
  };
}

export function editProblem(problem: Problem, reach: Reach = 'large'): string | undefined {
  const fault = problemFault(problem);
  if (!fault) commit(withProblem(store.getState().document, problem), reach);
  return fault;
}

export function editPlace(id: string, change: PlaceChange): string | undefined {
  const { problem } = store.getState().document;
  const place = findPlace(problem, id);
  if (!place) return undefined;
  return (
    placeFault({ ...place, ...change }, problem)?.message ??
    editProblem(changePlace(problem, id, change), 'small')
  );
}

export function editRules(change: Partial<Omit<Problem, 'depot' | 'customers'>>): string | undefined {
  const problem = { ...store.getState().document.problem, ...change };
  return fleetFault(problem)?.message ?? editProblem(problem);
}

export function renameProblem(name: string): void {
  const { document } = store.getState();
  commit({ ...document, problem: { ...document.problem, name } });
}

/** Plans refer to ids, so they change with it. */
export function changeId(from: string, to: string): string | undefined {
  const { document } = store.getState();
  const problem = changePlace(document.problem, from, { id: to });
  const fault = problemFault(problem);
  if (fault) return fault;
  const pins = document.pins.map((pin) => ({ ...pin, plan: renameStop(pin.plan, from, to) }));
  commit({ ...document, problem, pins, plan: document.plan && renameStop(document.plan, from, to) }, 'small');
  store.setState({ selection: { kind: 'place', id: to } });
  return undefined;
}

/** Adds and selects a customer, and returns its id. */
export function addCustomer(point: Point): string | undefined {
  const { problem } = store.getState().document;
  const customer = newCustomer(problem, point);
  const fault = editProblem({ ...problem, customers: [...problem.customers, customer] }, 'small');
  if (fault) notify({ tone: 'error', text: `No customer was added: ${fault}.` });
  else store.setState({ selection: { kind: 'place', id: customer.id } });
  return fault ? undefined : customer.id;
}

export function deleteCustomer(id: string): void {
  const { problem } = store.getState().document;
  if (customersById(problem).has(id)) editProblem(withoutCustomer(problem, id), 'small');
}

/** Choosing "by hand" keeps the plan on screen as a starting point. */
export function chooseMethod(method: Settings['method']): void {
  const { document, shown } = store.getState();
  commit({
    ...document,
    settings: { ...document.settings, method },
    plan: method === 'hand' ? shown.plan : null,
    standIn: false,
  });
}

export function chooseObjective(objective: Settings['objective']): void {
  const { document } = store.getState();
  const plan = document.settings.method === 'hand' ? document.plan : null;
  commit({ ...document, settings: { ...document.settings, objective }, plan });
}

/** These apply from the next run on. */
export function tuneSolver(change: Partial<Pick<Settings, 'timeLimit' | 'seed'>>): void {
  commitAside({ settings: { ...store.getState().document.settings, ...change } });
}

/** Hands the plan on screen to the search. Undo brings back the plan and the method that made it. */
export function improve(): void {
  const { document, shown } = store.getState();
  if (document.settings.method !== 'search') return chooseMethod('search');
  commitAside({});
  store.setState({ baseline: shown.schedule });
  solveFurther();
}
