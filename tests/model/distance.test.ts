import { expect, it } from 'vitest';
import { distance } from '../../src/model/distance';
import { makeProblem } from '../../src/model/problem';

const origin = { x: 0, y: 0 };

it.each([
  ['exact', Math.sqrt(13)],
  ['truncate1', 3.6],
  ['nearest', 4],
])('rounds an arc by the rule %s', (rounding, length) => {
  expect(distance(makeProblem({ rounding }), origin, { x: 2, y: 3 })).toBe(length);
});

it('does not cut a tenth off an arc that floating point makes a hair short', () => {
  expect(distance(makeProblem({ rounding: 'truncate1' }), { x: 0.1, y: 0 }, { x: 0.3, y: 0 })).toBe(0.2);
});

it('measures longitudes and latitudes in great-circle kilometres', () => {
  const earth = makeProblem({ geographic: true });
  expect(distance(earth, origin, { x: 0, y: 90 })).toBeCloseTo(10_007.56, 1);
  expect(distance(earth, { x: 179.5, y: 60 }, { x: -179.5, y: 60 })).toBeCloseTo(55.6, 1);
});
