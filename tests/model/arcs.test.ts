import { expect, it } from 'vitest';
import { differingArcs, sameRoutes } from '../../src/model/arcs';

it('finds the arcs that the other plan does not drive in that direction', () => {
  const arcs = differingArcs({ routes: [[], ['1', '2'], ['3']] }, { routes: [['3'], ['2', '1']] }, '0');
  expect(arcs).toEqual([
    { from: '0', to: '1', row: 1 },
    { from: '1', to: '2', row: 1 },
    { from: '2', to: '0', row: 1 },
  ]);
});

it('takes plans for the same whichever vehicles drive the routes', () => {
  expect(sameRoutes({ routes: [['1', '2'], [], ['3']] }, { routes: [['3'], ['1', '2']] })).toBe(true);
  expect(sameRoutes({ routes: [['1', '2']] }, { routes: [['1'], ['2']] })).toBe(false);
});
