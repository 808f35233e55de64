import type { Customer } from '../model/problem';
import type { Method } from '../solvers/methods';
import type { Progress, SolveRequest, SolveResult } from '../solvers/solver';
import { toPatch } from './customer-patch';
import type { FromSolver, ToSolver } from './solver-messages';

/** How long a solver has to answer a request to stop, before its thread is ended. */
const GRACE_MS = 100;

export interface JobOptions {
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting asks for the best so far. */
  readonly signal?: AbortSignal;
}

interface Job extends JobOptions {
  readonly method: Method;
  readonly request: SolveRequest;
  readonly resolve: (result: SolveResult | null) => void;
  readonly reject: (error: Error) => void;
  superseded?: boolean;
  grace?: ReturnType<typeof setTimeout>;
}

const startWorker = () => new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });

/** One worker and its client. The newest request wins, and a worker that dies is replaced by the next request. */
export class SolverThread {
  private worker?: Worker;
  /** The customers that the worker already has. */
  private sent: readonly Customer[] = [];
  private running?: Job;
  private waiting?: Job;

  /** Resolves to null if a newer request came, or if the solver had to be ended. Rejects if the worker died. */
  solve(method: Method, request: SolveRequest, options: JobOptions = {}): Promise<SolveResult | null> {
    return new Promise((resolve, reject) => {
      if (options.signal?.aborted) return resolve(null);
      const job: Job = { ...options, method, request, resolve, reject };
      options.signal?.addEventListener('abort', () => this.stop(job), { once: true });
      this.waiting?.resolve(null);
      this.waiting = job;
      if (!this.running) return this.startNext();
      this.running.superseded = true;
      this.stop(this.running);
    });
  }

  dispose(): void {
    this.waiting?.resolve(null);
    this.waiting = undefined;
    this.endWorker();
    this.finish((job) => job.resolve(null));
  }

  private stop(job: Job): void {
    if (job === this.waiting) {
      this.waiting = undefined;
      job.resolve(null);
    }
    if (job !== this.running || job.grace) return;
    this.worker?.postMessage({ type: 'stop' } satisfies ToSolver);
    job.grace = setTimeout(() => {
      this.endWorker();
      this.finish(() => job.resolve(null));
    }, GRACE_MS);
  }

  private startNext(): void {
    [this.running, this.waiting] = [this.waiting, undefined];
    if (!this.running) return;
    try {
      this.worker ??= this.connect(startWorker());
      const { method, request } = this.running;
      this.worker.postMessage({
        type: 'solve',
        method,
        patch: toPatch(request, this.sent),
      } satisfies ToSolver);
      this.sent = request.problem.customers;
    } catch (error) {
      this.fail(String(error));
    }
  }

  private connect(worker: Worker): Worker {
    const died = (cause: string) => {
      if (worker === this.worker) this.fail(cause);
    };
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      died(event.message || 'its script did not load');
    });
    worker.addEventListener('message', ({ data }: MessageEvent<FromSolver>) => {
      if (worker !== this.worker) return;
      if (data.type === 'alive') void navigator.locks.request(data.lock, () => died('the browser ended it'));
      if (data.type === 'failed') died(data.message);
      if (data.type === 'progress' && !this.running?.superseded) this.running?.onProgress?.(data.progress);
      if (data.type === 'result') this.finish((job) => job.resolve(job.superseded ? null : data.result));
    });
    return worker;
  }

  private fail(cause: string): void {
    this.endWorker();
    this.finish((job) => (job.superseded ? job.resolve(null) : job.reject(new Error(cause))));
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.sent = [];
  }

  private finish(settle: (job: Job) => void): void {
    if (!this.running) return;
    clearTimeout(this.running.grace);
    settle(this.running);
    this.startNext();
  }
}
