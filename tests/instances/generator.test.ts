import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generateProblem, LAYOUTS, WINDOWS } from '../../src/instances/generator';
import { servableCustomers } from '../../src/model/servable';
import { problemFault } from '../../src/model/validate';

const anyOptions = fc.record({
  customers: fc.oneof(fc.nat(300), fc.constant(2000)),
  layout: fc.constantFrom(...LAYOUTS),
  windows: fc.constantFrom(...WINDOWS),
  seed: fc.nat(),
});

it('makes valid problems of the size asked for, in which everyone can be served', () => {
  fc.assert(
    fc.property(anyOptions, (options) => {
      const problem = generateProblem(options);
      expect(problemFault(problem)).toBeUndefined();
      expect(servableCustomers(problem)).toHaveLength(options.customers);
    }),
  );
});

it('gives the same problem for the same seed, and another for another', () => {
  const make = (seed) =>
    generateProblem({ customers: 10, layout: 'mixed', windows: 'tight', seed }).customers;
  expect(make(1)).toEqual(make(1));
  expect(make(2)).not.toEqual(make(1));
});

it('refuses a size past the limit', () => {
  expect(() => generateProblem({ customers: 5001, layout: 'random', windows: 'wide', seed: 1 })).toThrow(
    /0 to 5000/,
  );
});
