import { evaluate } from '../../model/evaluate';
import { compareScores } from '../../model/objectives';
import type { Plan } from '../../model/plan';
import type { Schedule } from '../../model/schedule';
import type { SolveHost, SolveRequest } from '../solver';

const SECONDS_BETWEEN_BOUNDS = 0.1;

/** The best plan and bound of one solve. Only the evaluator decides what a plan is worth. */
export class SolveRecord {
  best?: { readonly plan: Plan; readonly schedule: Schedule };
  private highestBound = 0;
  private readonly started = performance.now();
  private reportedAt = 0;

  /** `required` are the ids that a plan must serve. */
  constructor(
    private readonly request: SolveRequest,
    private readonly required: ReadonlySet<string>,
    private readonly host: SolveHost,
  ) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get bound(): number {
    return Math.min(this.highestBound, this.best?.schedule[this.request.objective] ?? Infinity);
  }

  /** A better plan is reported at once, since the thread may be ended at any moment. */
  offer(plan: Plan): void {
    const { problem, objective } = this.request;
    const ids = plan.routes.flat();
    if (ids.length !== this.required.size || !ids.every((id) => this.required.has(id))) return;
    const schedule = evaluate(problem, plan);
    if (!schedule.valid || (this.best && compareScores(schedule, this.best.schedule, objective) >= 0)) return;
    this.best = { plan, schedule };
    this.report(plan);
  }

  raiseBound(bound: number): void {
    const usable = this.request.objective === 'vehicles' ? Math.ceil(bound - 1e-4) : bound;
    this.highestBound = Math.max(this.highestBound, usable);
    if (this.seconds - this.reportedAt >= SECONDS_BETWEEN_BOUNDS) this.report();
  }

  report(plan?: Plan): void {
    this.reportedAt = this.seconds;
    this.host.report?.({ ...(plan && { plan }), bound: this.bound, seconds: this.reportedAt });
  }
}
