import type { Method } from '../solvers/methods';
import type { Progress, SolveResult } from '../solvers/solver';
import type { PatchedRequest } from './customer-patch';

export type ToSolver = { type: 'solve'; method: Method; patch: PatchedRequest } | { type: 'stop' };

export type FromSolver =
  /** The worker holds this Web Lock for as long as it lives. */
  | { type: 'alive'; lock: string }
  | { type: 'progress'; progress: Progress }
  | { type: 'result'; result: SolveResult }
  | { type: 'failed'; message: string };
