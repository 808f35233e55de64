import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../src/model/evaluate';
import { makeProblem } from '../../../src/model/problem';
import { paperPlan } from '../../../src/solvers/paper/solve';
import { explainStep, explainVerdict } from '../../../src/solvers/paper/step-words';
import { isPossible, routeStep, stepAt, walkThrough } from '../../../src/solvers/paper/steps';
import { anyProblem, customer, tiny } from '../../support/problems';

const allSteps = (walk) => Array.from({ length: walk.lastStep + 1 }, (_, number) => stepAt(walk, number));

function telling(problem, number) {
  const step = stepAt(walkThrough(problem), number);
  const row = step.after.length - 1;
  return { problem, step, schedule: evaluate(problem, { routes: step.after }), row, vehicle: `V${row + 1}` };
}

/** Everyone stands 10 from the depot. After `a`, RD is 3, RP is 6 and the time is 20. */
const everyVerdict = makeProblem({
  capacity: 10,
  depot: { id: '0', x: 0, y: 0, ready: 0, due: 100 },
  customers: [
    customer('a', 10, 0, { delivery: 7, pickup: 4, service: 10 }),
    customer('heavy', 10, 0, { ready: 1, delivery: 3.04 }),
    customer('full', 10, 0, { ready: 2, pickup: 7 }),
    customer('late', 10, 0, { ready: 3, due: 15 }),
    customer('slow', 10, 0, { ready: 4, service: 75 }),
    customer('next', 10, 0, { ready: 25 }),
    customer('twin', 10, 0, { ready: 25 }),
    customer('later', 10, 0, { ready: 40 }),
  ],
});

describe('the steps of the heuristic', () => {
  it('end in the plan that the solver gives', () => {
    fc.assert(
      fc.property(anyProblem(), (problem) => {
        expect(allSteps(walkThrough(problem)).at(-1).after).toEqual(paperPlan(problem).routes);
      }),
    );
  });

  it('call a candidate possible exactly when the evaluator accepts it, and agree on its times', () => {
    fc.assert(
      fc.property(anyProblem(), (any) => {
        const problem = { ...any, departure: 'opening' };
        for (const { from, before, candidates, chosen } of allSteps(walkThrough(problem))) {
          for (const candidate of from ? candidates : []) {
            const tried = evaluate(problem, { routes: [[...before.at(-1), candidate.customer.id]] });
            const stop = tried.routes[0].stops.at(-1);
            expect(isPossible(candidate)).toBe(tried.valid);
            expect(candidate.arrival).toBeCloseTo(stop.arrival);
            expect(candidate.wait).toBeCloseTo(stop.wait);
            if (tried.valid) expect(chosen.wait).toBeLessThanOrEqual(candidate.wait + 1e-6);
          }
        }
      }),
    );
  });

  it('give each candidate its verdict, and the numbers behind it', () => {
    const told = telling(everyVerdict, 2);
    expect(told.step.candidates.map((one) => [one.verdict, explainVerdict(told, one)])).toEqual([
      ['delivery-too-big', 'its delivery of 3.04 is more than RD, 3'],
      ['pickup-too-big', 'its pick-up of 7 is more than RP, 6'],
      ['too-late', 'V1 would arrive at 20, 5 after its window closes'],
      ['no-way-back', 'V1 would be back at 105, 5 after the depot closes'],
      ['chosen', ''],
      ['tie', 'its wait of 5 ties with next, which is earlier in L'],
      ['longer-wait', 'V1 would wait 20 there, against 5 at next'],
    ]);
  });

  it('are each told in a sentence', () => {
    expect(
      [0, 1, 2, 3, 4, 5].map((number) => explainStep(telling({ ...tiny, capacity: 20 }, number))),
    ).toEqual([
      'The list L holds 3 customers, sorted by when their window opens, then by when it closes.',
      'Customer 2 is first in L, so it opens a route: V1 arrives at 5 and need not wait.',
      'Customer 1 has the least wait of the 2 that fit and are in time: V1 arrives at 10 and need not wait (at customer 3 it would wait 31).',
      'Only customer 3 fits and is in time: V1 arrives at 17 and waits 23 until 40.',
      'No one is left in L, so V1 drives home and is back at 49.',
      'L is empty, so the plan is finished: 1 route. Waiting is 23.0 and distance 18.0.',
    ]);
  });

  it('count what closes a route', () => {
    expect(explainStep(telling(everyVerdict, 5))).toBe(
      'No one in L can follow later (1 with a delivery over 3, 1 with a pick-up over 6, 1 too late, 1 with no way back), so V1 drives home and is back at 50.',
    );
  });

  it('go by route, from opening to opening', () => {
    const walk = walkThrough(everyVerdict);
    expect([
      routeStep(walk, 0, 1),
      routeStep(walk, 1, 1),
      routeStep(walk, 6, -1),
      routeStep(walk, 1, -1),
    ]).toEqual([1, 6, 1, 0]);
    expect(routeStep(walk, walk.lastStep - 1, 1)).toBe(walk.lastStep);
  });
});
