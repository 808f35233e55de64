// What a worker thread can be asked to do. A job takes plain data and a way to report, and returns plain data.
import { METHODS, type Method } from '../solvers/methods';
import type { Progress, SolveRequest } from '../solvers/solver';

interface SolveJob {
  readonly method: Method;
  readonly request: SolveRequest;
  /** As `Date.now()`. With it, the time that the thread takes to start counts against the time limit. */
  readonly deadline?: number;
}

export const JOBS = {
  solve: async ({ method, request, deadline = Infinity }: SolveJob, report: (progress: Progress) => void) => {
    const solver = await METHODS[method].load();
    const timeLimit = Math.max(0, Math.min(request.timeLimit, (deadline - Date.now()) / 1000));
    return solver({ ...request, timeLimit }, { report });
  },
};
