import { describe, expect, it } from 'vitest';
import { generateProblem } from '../../../src/instances/generator';
import { evaluate } from '../../../src/model/evaluate';
import { OBJECTIVES } from '../../../src/model/objectives';
import { solveExact } from '../../../src/solvers/exact/solve';
import { getHighs } from '../../../src/solvers/milp/highs';
import { lpText } from '../../../src/solvers/milp/lp-text';
import { buildModel, modelSize } from '../../../src/solvers/milp/model';
import { tiny } from '../../support/problems';

const textOf = (problem, objective) => lpText(problem, objective, buildModel(problem, objective));

describe('the LP file', () => {
  it.each(OBJECTIVES)('gives the least %s when a solver reads it back', async (objective) => {
    const generated = generateProblem({ customers: 7, layout: 'mixed', windows: 'tight', seed: 3 });
    const problem = { ...generated, capacity: 50, vehicles: 4 };
    const read = (await getHighs()).solve(textOf(problem, objective), { mip_rel_gap: 0 });
    const { plan } = await solveExact({ problem, objective, seed: 1, timeLimit: Infinity });
    const size = modelSize(buildModel(problem, objective));
    expect(read.ObjectiveValue).toBeCloseTo(evaluate(problem, plan)[objective], 3);
    expect([Object.keys(read.Columns).length, read.Rows.length]).toEqual([size.variables, size.constraints]);
  });

  it('keeps users’ text inside comments', () => {
    const nasty = 'x\nMaximize\r\\* \u2028End';
    const customers = tiny.customers.map((each) => ({ ...each, id: nasty + each.id }));
    const statements = (text) => text.split(/[\n\r\u2028]/).filter((line) => !line.startsWith('\\'));
    expect(statements(textOf({ ...tiny, name: nasty, customers }, 'waiting'))).toEqual(
      statements(textOf(tiny, 'waiting')),
    );
  });
});

describe('the size of the model', () => {
  it('counts the arcs that the windows rule out', () => {
    // Customer 3 opens after 1 and 2 have closed.
    expect(modelSize(buildModel(tiny, 'distance'))).toMatchObject({ customers: 3, arcs: 10, droppedArcs: 2 });
  });
});
