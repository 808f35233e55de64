import { expect, it } from 'vitest';
import { closeGaps, keepRows } from '../../src/model/keep-rows';

const plan = (...routes) => ({ routes: routes.map((route) => route.split('')) });

it('gives each route the row of the earlier one it shares most customers with', () => {
  expect(keepRows(plan('fed', 'abcg'), [plan('abc', 'defg')])).toEqual(plan('abcg', 'fed'));
});

it('leaves a row empty when its route is gone, and gives it to the next new one', () => {
  const merged = keepRows(plan('ef', 'abc'), [plan('ab', 'c', 'ef')]);
  expect(merged).toEqual(plan('abc', '', 'ef'));
  expect(keepRows(plan('c', 'ef', 'ab'), [merged])).toEqual(plan('ab', 'c', 'ef'));
});

it('closes gaps by moving only the last routes', () => {
  expect(closeGaps(plan('a', '', 'c', 'd', '', 'f'))).toEqual(plan('a', 'f', 'c', 'd'));
});
