// A worker thread runs the same bundled entry as the command, which calls `serveJobs` off the main thread.
import { realpathSync } from 'node:fs';
import { parentPort, Worker } from 'node:worker_threads';
import { JOBS } from './thread-jobs';

type Job = keyof typeof JOBS;
type Input<Name extends Job> = Parameters<(typeof JOBS)[Name]>[0];
type Report<Name extends Job> = Parameters<(typeof JOBS)[Name]>[1];
type Output<Name extends Job> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
type Reply = { kind: 'report' | 'done'; value: never } | { kind: 'failed'; message: string };

export interface Thread {
  /** One job at a time. Rejects if the job throws, or the thread dies or is stopped. */
  run<Name extends Job>(job: Name, input: Input<Name>, report?: Report<Name>): Promise<Output<Name>>;
  /** Ends the thread at once. A thread that is never stopped keeps the process alive. */
  stop(): Promise<void>;
}

/** The file that Node was started with: `dist/cli/milkrun.js`, behind npm's link to it. */
export const entryFile = () => realpathSync(process.argv[1] ?? '');

export function startThread(): Thread {
  const worker = new Worker(entryFile());
  let listen: ((reply: Reply) => void) | undefined;
  let death: string | undefined;
  const die = (message: string) => {
    death ??= message;
    listen?.({ kind: 'failed', message: death });
  };
  worker.on('message', (reply: Reply) => listen?.(reply));
  worker.on('error', (error) => die(error.message));
  worker.on('exit', () => die('the worker thread has ended'));
  return {
    run: (job, input, report) =>
      new Promise((resolve, reject) => {
        if (death) throw new Error(death);
        listen = (reply) => {
          if (reply.kind === 'failed') reject(new Error(reply.message));
          else if (reply.kind === 'done') resolve(reply.value);
          else report?.(reply.value);
        };
        worker.postMessage({ job, input });
      }),
    stop: async () => {
      await worker.terminate();
    },
  };
}

export function serveJobs(): void {
  const send = (reply: object) => parentPort?.postMessage(reply);
  parentPort?.on('message', ({ job, input }: { job: Job; input: never }) => {
    JOBS[job](input, (value: unknown) => send({ kind: 'report', value })).then(
      (value) => send({ kind: 'done', value }),
      (error: unknown) =>
        send({ kind: 'failed', message: error instanceof Error ? error.message : String(error) }),
    );
  });
}
