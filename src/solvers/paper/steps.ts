// The heuristic's decisions, laid out for a reader. Nothing is decided here: `decide` chooses, `obstacle` judges.
import { travelTime } from '../../model/distance';
import type { Route } from '../../model/plan';
import { TOLERANCE, type Customer, type Problem } from '../../model/problem';
import {
  arrivalAt,
  decide,
  listL,
  obstacle,
  waitAt,
  type Decision,
  type Obstacle,
  type RouteEnd,
} from './heuristic';

/** One run of the heuristic. Its steps are the making of L (step 0), each decision, and the finished plan. */
export interface Walk {
  readonly problem: Problem;
  readonly list: readonly Customer[];
  readonly decisions: readonly Decision[];
  readonly lastStep: number;
}

/** `tie`: the least wait too, but later in L. `not-head`: a route is being opened, which only the head of L does. */
export type Verdict = Obstacle | 'longer-wait' | 'tie' | 'not-head' | 'chosen';

export interface Candidate {
  readonly customer: Customer;
  /** Straight from the open route's last stop, or from the depot where no route is open. */
  readonly arrival: number;
  readonly wait: number;
  /** None before the first decision. */
  readonly verdict?: Verdict;
}

export interface Step {
  readonly kind: 'list' | Decision['kind'] | 'done';
  /** L as the step finds it, in order. */
  readonly candidates: readonly Candidate[];
  readonly chosen?: Candidate;
  /** The open route's end, before and after the step. */
  readonly from?: RouteEnd;
  readonly to?: RouteEnd;
  /** The routes in the order they were opened, before and after the step. */
  readonly before: readonly Route[];
  readonly after: readonly Route[];
}

export function walkThrough(problem: Problem): Walk {
  const decisions = [...decide(problem)];
  const lastStep = decisions.length > 0 ? decisions.length + 1 : 0;
  return { problem, list: listL(problem), decisions, lastStep };
}

/** Candidates are judged for this step alone: for all steps, 1,000 customers would make half a million. */
export function stepAt({ problem, list, decisions }: Walk, number: number): Step {
  const [decision, next] = [decisions[number - 1], decisions[number]];
  const before = routesOf(decisions.slice(0, Math.max(0, number - 1)));
  const routed = new Set(before.flat());
  const from = endBefore(decision);
  const left = list
    .filter(({ id }) => !routed.has(id))
    .map((customer): Candidate => {
      const arrival = from
        ? arrivalAt(problem, from, customer)
        : problem.depot.ready + travelTime(problem, problem.depot, customer);
      return { customer, arrival, wait: waitAt(customer, arrival) };
    });
  const candidates = decision ? judge(problem, decision, left) : left;
  return {
    kind: decision?.kind ?? (number === 0 ? 'list' : 'done'),
    candidates,
    chosen: candidates.find(({ verdict }) => verdict === 'chosen'),
    from,
    to: endBefore(next),
    before,
    after: routesOf(decisions.slice(0, number)),
  };
}

/** The step that opens the next route (or the one before), and past those the last step (or the first). */
export function routeStep({ decisions, lastStep }: Walk, number: number, direction: 1 | -1): number {
  const openings = decisions.flatMap(({ kind }, index) => (kind === 'open' ? [index + 1] : []));
  return direction > 0
    ? (openings.find((step) => step > number) ?? lastStep)
    : (openings.findLast((step) => step < number) ?? 0);
}

function routesOf(decisions: readonly Decision[]): Route[] {
  const routes: string[][] = [];
  for (const decision of decisions) {
    if (decision.kind === 'open') routes.push([decision.customer.id]);
    if (decision.kind === 'append') routes.at(-1)?.push(decision.customer.id);
  }
  return routes;
}

/** Fits, and is in time. */
export const isPossible = ({ verdict }: Candidate) =>
  verdict === 'chosen' || verdict === 'tie' || verdict === 'longer-wait';

const endBefore = (decision?: Decision) => (decision?.kind === 'open' ? undefined : decision?.from);

function judge(problem: Problem, decision: Decision, left: readonly Candidate[]): Candidate[] {
  const winner =
    decision.kind === 'close' ? -1 : left.findIndex(({ customer }) => customer === decision.customer);
  const leastWait = left[winner]?.wait ?? 0;
  const verdictOn = ({ customer, wait }: Candidate, position: number): Verdict => {
    if (position === winner) return 'chosen';
    if (decision.kind === 'open') return 'not-head';
    const tied = position > winner && wait <= leastWait + TOLERANCE;
    return obstacle(problem, decision.from, customer) ?? (tied ? 'tie' : 'longer-wait');
  };
  return left.map((candidate, position) => ({ ...candidate, verdict: verdictOn(candidate, position) }));
}
