import { vi } from 'vitest';
import { paperPlan } from '../../src/solvers/paper/solve';
import { fromPatch } from '../../src/workers/customer-patch';

/** A solver worker that answers only when the test tells it to, so that answers can be late or never come. */
export class FakeWorker extends EventTarget {
  static all = [];
  static get newest() {
    return FakeWorker.all.at(-1);
  }

  /** Requests not yet answered, oldest first. */
  asked = [];
  customers = [];
  terminated = false;

  constructor() {
    super();
    FakeWorker.all.push(this);
  }

  postMessage(message) {
    if (message.type !== 'solve') return;
    const request = fromPatch(message.patch, this.customers);
    this.customers = request.problem.customers;
    this.asked.push({ method: message.method, request });
  }

  terminate() {
    this.terminated = true;
    this.asked = [];
  }

  say(data) {
    this.dispatchEvent(new MessageEvent('message', { data }));
    return settle();
  }

  /** Answers the oldest request, by default with the paper's heuristic. */
  answer(result = {}) {
    const { request } = this.asked.shift();
    return this.say({
      type: 'result',
      result: { outcome: 'found', seconds: 0, plan: paperPlan(request.problem), ...result },
    });
  }

  die(message) {
    this.dispatchEvent(Object.assign(new Event('error'), { message }));
    return settle();
  }
}

export async function settle() {
  for (let turn = 0; turn < 30; turn++) await Promise.resolve();
}

export const busyWorker = () => FakeWorker.all.findLast(({ asked }) => asked.length > 0);

export async function answerAll() {
  await settle();
  while (busyWorker()) await busyWorker().answer();
}

export function fakeWorkers() {
  vi.stubGlobal('Worker', FakeWorker);
  vi.stubGlobal('requestAnimationFrame', (callback) => callback(0));
  vi.stubGlobal('navigator', { hardwareConcurrency: 3, userAgent: '' });
}
