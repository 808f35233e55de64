import type { Highs } from 'highs';
import type { Objective } from '../../model/objectives';
import { EMPTY_PLAN } from '../../model/plan';
import { TOLERANCE } from '../../model/problem';
import { servableCustomers } from '../../model/servable';
import type { Outcome, Solver, SolveRequest, SolveResult } from '../solver';
import { arcValues, planFromArcs, usedArcs } from './arcs';
import { getHighs, runHighs, type Run } from './highs';
import type { Term } from './linear';
import { buildModel, type RoutingModel } from './model';
import { SolveRecord } from './record';
import { TOO_LARGE_NOTE } from './size';

/** HiGHS lets each constraint slip by 1e-6, so that its bound can fall this far short of a true optimum. */
const PROOF_TOLERANCE = 1e-5;

const NUMERICAL_TROUBLE = 'HiGHS gave up on this model: its numbers may differ too much in size.';

interface Session {
  readonly highs: Highs;
  readonly model: RoutingModel;
  readonly request: SolveRequest;
  readonly record: SolveRecord;
  /** Constraints added on the way. */
  readonly cuts: Run['constraints'][number][];
}

export const solveMilp: Solver = async (request, host = {}) => {
  const { problem, objective, start } = request;
  const required = new Set(servableCustomers(problem).map(({ id }) => id));
  const record = new SolveRecord(request, required, host);
  const result = (outcome: Outcome, note?: string): SolveResult => ({
    outcome,
    plan: record.best?.plan,
    bound: outcome === 'impossible' || outcome === 'too-large' ? undefined : record.bound,
    seconds: record.seconds,
    note,
  });

  if (required.size === 0) return { ...result('optimal'), plan: EMPTY_PLAN };
  const model = buildModel(problem, objective);
  if (!model) return result('too-large', TOO_LARGE_NOTE);
  if (start) record.offer({ routes: start.routes.filter((route) => route.length > 0) });
  const session: Session = { highs: await getHighs(), model, request, record, cuts: [] };

  const ending = minimise(session, objective, model.objective);
  const note = ending === 'failed' ? NUMERICAL_TROUBLE : undefined;
  if (!record.best) {
    if (ending !== 'proven') return result('none-in-time', note);
    return result('impossible', `No plan serves every customer with a fleet of ${problem.vehicles}.`);
  }
  if (ending !== 'proven') return result('found', note);

  const least = record.best.schedule[objective];
  record.raiseBound(least);
  if (objective === 'distance') return result('optimal');
  record.report();
  // Looser than the evaluator's tolerance, so that HiGHS loses no tie. The record turns away what is worse.
  session.cuts.push({ terms: model.objective, sense: '<=', limit: least + 100 * TOLERANCE });
  if (minimise(session, 'distance', model.distance) === 'proven') return result('optimal');
  const figure = objective === 'vehicles' ? 'number of vehicles' : objective;
  return result('found', `The ${figure} is proven least. A shorter plan that equals it is not ruled out.`);
};

/** 'proven': no plan has less of `figure` than the record's, or, if it has none, there is no plan. */
function minimise(session: Session, figure: Objective, terms: readonly Term[]) {
  const { highs, model, request, record, cuts } = session;
  for (let isFirstRun = true; ; isFirstRun = false) {
    const end = runHighs(highs, {
      variables: model.linear.variables,
      constraints: [...model.linear.constraints, ...cuts],
      objective: terms,
      start: isFirstRun && record.best ? arcValues(model, record.best.plan) : undefined,
      secondsLeft: () => request.timeLimit - record.seconds,
      onSolution: (values) => record.offer(planFromArcs(model, usedArcs(model, values))),
      onBound: (bound) => record.raiseBound(figure === request.objective ? bound : 0),
    });
    if (end.status === 'infeasible') return 'proven';
    if (end.status !== 'optimal') return end.status;
    const value = record.best?.schedule[figure];
    if (value !== undefined && value - end.bound <= PROOF_TOLERANCE + value * 1e-9) return 'proven';

    // The optimum leans on HiGHS's tolerances, and the evaluator finds it invalid or dearer. Rule it out.
    const used = usedArcs(model, end.values);
    cuts.push({ terms: used.map((arc) => [1, arc]), sense: '<=', limit: used.length - 1 });
  }
}
