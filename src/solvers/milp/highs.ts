// The only file that knows HiGHS. Its loader finds the wasm beside itself in Node, and as an asset in a build.
import loadHighs, { type Highs, type ModelData } from 'highs';
import type { Constraint, Term, Variable } from './linear';

export interface Run {
  readonly variables: readonly Variable[];
  readonly constraints: readonly Pick<Constraint, 'terms' | 'sense' | 'limit'>[];
  readonly objective: readonly Term[];
  /** Values for the first variables, from which HiGHS works out the rest. */
  readonly start?: readonly number[];
  readonly secondsLeft: () => number;
  readonly onSolution: (values: ArrayLike<number>) => void;
  readonly onBound: (bound: number) => void;
}

export type RunEnd =
  | { readonly status: 'optimal'; readonly values: ArrayLike<number>; readonly bound: number }
  | { readonly status: 'infeasible' | 'out-of-time' | 'failed' };

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  // The relaxation is weak, so that many cheap nodes get further than a few with strong branching and cuts.
  mip_pscost_minreliable: 0,
  mip_allow_cut_separation_at_nodes: false,
};

let loading: Promise<Highs> | undefined;

export function getHighs(): Promise<Highs> {
  loading ??= loadHighs().catch((cause: unknown) => {
    loading = undefined;
    throw new Error('The MILP solver (HiGHS) could not be loaded.', { cause });
  });
  return loading;
}

export function runHighs(highs: Highs, run: Run): RunEnd {
  const { callbackType, modelStatus } = highs.constants;
  const tellBound = (bound: unknown) => {
    if (typeof bound === 'number' && Number.isFinite(bound)) run.onBound(bound);
  };

  return highs.withModel(modelData(highs, run), (model): RunEnd => {
    const seconds = run.secondsLeft();
    if (seconds <= 0) return { status: 'out-of-time' };
    model.options.set(OPTIONS);
    if (Number.isFinite(seconds)) model.options.set('time_limit', seconds);
    if (run.start) model.setSolution({ indices: [...run.start.keys()], values: run.start });
    model.run({
      [callbackType.mipImprovingSolution]: ({ data }) => {
        if (data.mip_solution) run.onSolution(data.mip_solution);
      },
      [callbackType.mipInterrupt]: (event) => {
        tellBound(event.data.mip_dual_bound);
        if (run.secondsLeft() <= 0) event.interrupt();
      },
    });

    const status = model.getModelStatus();
    // Every variable is bounded, so that the model cannot be unbounded.
    if (status === modelStatus.infeasible || status === modelStatus.unboundedOrInfeasible) {
      return { status: 'infeasible' };
    }
    const stopped = status === modelStatus.timeLimit || status === modelStatus.interrupted;
    if (!stopped && status !== modelStatus.optimal) return { status: 'failed' };
    const values = model.getSolution().colValue;
    const bound = Number(model.info.get('mip_dual_bound'));
    // A time-out with no solution still lists values.
    if (model.info.get('primal_solution_status') === highs.constants.solutionStatus.feasible)
      run.onSolution(values);
    tellBound(bound);
    return stopped ? { status: 'out-of-time' } : { status: 'optimal', values, bound };
  });
}

function modelData(highs: Highs, { variables, constraints, objective }: Run): ModelData {
  const { integer, continuous } = highs.constants.variableType;
  const [numCols, numRows] = [variables.length, constraints.length];
  const colCost = new Float64Array(numCols);
  for (const [coefficient, variable] of objective) colCost[variable]! += coefficient;
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  for (const { terms } of constraints) {
    for (const [coefficient, variable] of terms) {
      indices.push(variable);
      values.push(coefficient);
    }
    starts.push(indices.length);
  }
  return {
    numCols,
    numRows,
    colCost,
    colLower: variables.map(({ lower }) => lower),
    colUpper: variables.map(({ upper }) => upper),
    rowLower: constraints.map(({ sense, limit }) => (sense === '<=' ? -highs.infinity : limit)),
    rowUpper: constraints.map(({ sense, limit }) => (sense === '>=' ? highs.infinity : limit)),
    matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    integrality: variables.map(({ binary }) => (binary ? integer : continuous)),
  };
}
