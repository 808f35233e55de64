import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Partition } from '../../../src/solvers/search/partition';
import { Prices } from '../../../src/solvers/search/prices';

// Spread over two words of the bit sets by the last column, which serves everyone else.
const CUSTOMERS = [1, 2, 3, 31, 32, 33];
const SIZE = 34;
const everyone = Array.from({ length: SIZE - 1 }, (_, index) => index + 1);
const others = { visits: everyone.filter((one) => !CUSTOMERS.includes(one)), cost: 10 };
const anyColumn = fc.record({
  visits: fc.subarray(CUSTOMERS, { minLength: 1, maxLength: 3 }),
  cost: fc.integer({ min: 0, max: 30 }),
});

function cheapest(columns, left, fleet) {
  if (left.length === 0) return 0;
  if (fleet === 0) return Infinity;
  const costs = columns
    .filter(({ visits }) => visits.includes(left[0]) && visits.every((one) => left.includes(one)))
    .map(
      ({ visits, cost }) =>
        cost +
        cheapest(
          columns,
          left.filter((one) => !visits.includes(one)),
          fleet - 1,
        ),
    );
  return Math.min(...costs);
}

it('finds the cheapest routes that serve each customer once, however rough the prices', () => {
  const drawn = fc.array(anyColumn, { maxLength: 25, size: 'max' });
  const holds = fc.property(drawn, fc.integer({ min: 2, max: 6 }), fc.nat(30), (some, fleet, steps) => {
    const plan = [{ visits: CUSTOMERS, cost: 100 }, others];
    const columns = [...some, ...plan];
    const prices = new Prices(columns, plan, SIZE, fleet);
    for (let step = 0; step < steps; step++) prices.improve();
    const sorted = columns.toSorted((a, b) => prices.reducedCost(a) - prices.reducedCost(b));
    const partition = new Partition(sorted, prices, SIZE, fleet, 1000);
    Array.from(partition.search());
    expect(partition.chosen.flatMap(({ visits }) => visits).sort((a, b) => a - b)).toEqual(everyone);
    expect(partition.chosen.reduce((total, { cost }) => total + cost, 0)).toBe(
      cheapest(columns, everyone, fleet),
    );
  });
  fc.assert(holds, { numRuns: 300 });
});
