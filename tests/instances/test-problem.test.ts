import { expect, it } from 'vitest';
import { makeTestProblem } from '../../src/instances/test-problem';
import { customer, tiny } from '../support/problems';

const source = {
  ...tiny,
  customers: [
    customer('1', -1, 4, { delivery: 8 }),
    customer('2', 0, 0, { delivery: 6 }),
    customer('3', 1, 1),
  ],
};
const goods = ({ customers }) => customers.map(({ delivery, pickup }) => [delivery, pickup]);

it('keeps the first customers, halves the capacity and splits by the ratio of the coordinates', () => {
  const problem = makeTestProblem(source, { customers: 2, split: 'X', halfCapacity: true });
  expect(problem.capacity).toBe(5);
  expect(goods(problem)).toEqual([
    [2, 6],
    [6, 0],
  ]);
});

it('swaps the two for type Y', () => {
  expect(goods(makeTestProblem(source, { customers: 2, split: 'Y' }))).toEqual([
    [6, 2],
    [0, 6],
  ]);
});
