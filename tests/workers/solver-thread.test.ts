import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { solveApart } from '../../src/workers/solve-apart';
import { SolverThread } from '../../src/workers/solver-thread';
import { FakeWorker, fakeWorkers } from '../support/fake-worker';
import { tiny } from '../support/problems';

const request = (seed) => ({ problem: tiny, objective: 'distance', timeLimit: 1, seed });

beforeEach(() => {
  fakeWorkers();
  vi.useFakeTimers();
});
afterEach(() => vi.useRealTimers());

it('answers only the newest request, and never starts one that was overtaken', async () => {
  const thread = new SolverThread();
  const answers = [1, 2, 3].map((seed) => thread.solve('paper', request(seed)));
  await FakeWorker.newest.answer();
  expect(FakeWorker.newest.asked.map((message) => message.request.seed)).toEqual([3]);
  await FakeWorker.newest.answer();
  expect(await Promise.all(answers)).toMatchObject([null, null, { outcome: 'found' }]);
});

it('ends a worker that does not hear a request to stop, and gives the next request a new one', async () => {
  const thread = new SolverThread();
  const stuck = thread.solve('milp', request(1));
  const first = FakeWorker.newest;
  void thread.solve('paper', request(2));
  vi.advanceTimersByTime(100);
  expect(await stuck).toBeNull();
  expect(first.terminated).toBe(true);
  expect(FakeWorker.newest.asked).toMatchObject([{ method: 'paper' }]);
});

it('rejects with the cause when the worker dies', async () => {
  const outcome = new SolverThread().solve('paper', request(1)).catch((error) => error.message);
  await FakeWorker.newest.die('out of memory');
  expect(await outcome).toBe('out of memory');
});

it('searches on all cores but one, reports only plans that beat every thread, and leaves no worker', async () => {
  const reported = [];
  const stop = new AbortController();
  const before = FakeWorker.all.length;
  const result = solveApart('search', request(1), {
    signal: stop.signal,
    onProgress: ({ plan }) => reported.push(plan),
  });
  const workers = FakeWorker.all.slice(before);
  expect(workers.map(({ asked }) => asked[0].request.seed)).toEqual([1, 2]);

  const [short, long] = [{ routes: [['1', '2', '3']] }, { routes: [['1'], ['2', '3']] }];
  await workers[0].say({ type: 'progress', progress: { plan: short, seconds: 0.1 } });
  await workers[1].say({ type: 'progress', progress: { plan: long, seconds: 0.1 } });
  stop.abort();
  vi.advanceTimersByTime(100);
  expect(reported).toEqual([short, undefined]);
  expect(await result).toMatchObject({ outcome: 'found', plan: short });
  expect(workers.map(({ terminated }) => terminated)).toEqual([true, true]);
});
