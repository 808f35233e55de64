import { generateProblem } from '../../../src/instances/generator';
import { makeProblem } from '../../../src/model/problem';
import { customer } from '../../support/problems';

/** Nothing binds, so that every order of every set of customers is a valid route. */
export function withoutWindows(customers, seed = 1) {
  const problem = generateProblem({ customers, layout: 'random', windows: 'wide', seed });
  return {
    ...problem,
    capacity: Infinity,
    depot: { ...problem.depot, due: Infinity },
    customers: problem.customers.map((each) => ({ ...each, ready: 0, due: Infinity })),
  };
}

/** a to c rounds to 3, but a to b and b to c to 1 each: the one vehicle is in time at c only by way of b. */
export const shortcut = makeProblem({
  rounding: 'nearest',
  vehicles: 1,
  depot: { id: '0', x: 0, y: 0, ready: 0, due: 100 },
  customers: [
    customer('a', 1, 0, { ready: 10, due: 10 }),
    customer('b', 2.4, 0),
    customer('c', 3.8, 0, { ready: 12, due: 12 }),
  ],
});
