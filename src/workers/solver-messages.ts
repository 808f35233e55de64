import type { Method } from '../solvers/methods';
import type { Progress, SolveRequest, SolveResult } from '../solvers/solver';

export type ToSolver = { type: 'solve'; method: Method; request: SolveRequest } | { type: 'stop' };

export type FromSolver =
  /** The worker holds this Web Lock for as long as it lives. */
  | { type: 'alive'; lock: string }
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; result: SolveResult }
  | { type: 'failed'; message: string };
