import { expect, it } from 'vitest';
import { evaluate } from '../../src/model/evaluate';
import { whereabouts } from '../../src/model/whereabouts';
import { tiny } from '../support/problems';

const [route] = evaluate(tiny, { routes: [['1', '2', '3']] }).routes;

it.each([
  [1.5, { x: 1.5, y: 0, doing: 'driving', load: 8 }],
  [5, { x: 3, y: 0, doing: 'waiting', load: 8 }],
  [11, { x: 3, y: 0, doing: 'serving', load: 8 }],
  [14, { x: 3, y: 2, doing: 'driving', load: 5 }],
  [49, { x: 0, y: 0, doing: 'parked', load: 9 }],
])('finds the vehicle at time %d', (time, expected) => {
  expect(whereabouts(tiny, route, time)).toEqual(expected);
});
