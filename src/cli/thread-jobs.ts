// What a worker thread can be asked to do. A job takes plain data and a way to report, and returns plain data.
import { METHODS, type Method } from '../solvers/methods';
import type { Progress, SolveRequest } from '../solvers/solver';

export const JOBS = {
  solve: async (
    { method, request }: { method: Method; request: SolveRequest },
    report: (progress: Progress) => void,
  ) => (await METHODS[method].load())(request, { report }),
};
