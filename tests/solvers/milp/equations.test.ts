import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { OBJECTIVES } from '../../../src/model/objectives';
import { DEPARTURES } from '../../../src/model/problem';
import { buildModel, modelSize } from '../../../src/solvers/milp/model';
import { sections, symbols } from '../../../src/ui/model/equations';
import { customer, tiny } from '../../support/problems';

/** Needs every kind of constraint: the fleet and the capacity bind, and two customers share a place. */
const problem = { ...tiny, customers: [...tiny.customers, customer('a', 1, 1), customer('b', 1, 1)] };

describe.each(OBJECTIVES)('the equations shown for %s', (objective) => {
  it.each(DEPARTURES)('are typeset, and are the constraints solved with departure at %s', (departure) => {
    const shown = sections(objective, departure).flatMap(({ equations }) => equations);
    const { families } = modelSize(buildModel({ ...problem, departure }, objective));
    expect(shown.flatMap(({ family }) => family ?? []).sort()).toEqual(Object.keys(families).sort());
    for (const tex of [...shown.map((each) => each.tex), ...symbols(objective).map(([each]) => each)]) {
      expect(() => katex.renderToString(tex)).not.toThrow();
    }
  });
});
