import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { csvText } from '../../src/formats/csv-text';
import { makeDocument } from '../../src/formats/document';
import { WRITERS } from '../../src/formats/writers';
import { problemFault } from '../../src/model/validate';
import { anyProblem, customer, tiny } from '../support/problems';
import { HEADER, problemOf, read, ROWS } from './files';
import { workbook } from './workbook';

const write = (format, problem, parts?) => WRITERS[format].write(makeDocument(problem, parts));
const FORMATS = ['json', 'solomon', 'vrplib', 'csv'];
const AWKWARD = [
  '=1+1',
  '<img src=x onerror=alert(1)>',
  'a, "b"; c',
  "'-",
  'Capacity 5',
  'x y',
  '{"a',
  '<b>B</b>',
  '12',
  'Total',
  '#1 shop',
  'Şişli 北京',
  'Route 1: north',
];

const anyKind = fc
  .tuple(
    anyProblem(),
    fc.boolean(),
    fc.boolean(),
    fc.constantFrom(1, 1 / 3, 1.125),
    fc.boolean(),
    fc.constantFrom('Hill', ...AWKWARD),
  )
  .map(([problem, clock, geographic, scale, pickups, name]) => ({
    ...problem,
    name,
    clock,
    geographic,
    customers: problem.customers.map((each) => ({
      ...each,
      x: each.x * scale,
      ready: each.ready / scale ** 2,
      due: (each.due * 9) / scale ** 2,
      pickup: pickups ? each.pickup : 0,
    })),
  }));

describe('writers', () => {
  it.each(['json', 'vrplib', 'csv'])('%s reads back to the same problem, with no question', (format) =>
    fc.assert(
      fc.asyncProperty(anyKind, async (problem) => {
        const reading = await read(write(format, problem).text);
        expect(reading.questions ?? reading.reason).toBeUndefined();
        expect(reading.document.problem).toEqual(problem);
      }),
      { numRuns: 200 },
    ),
  );

  it('Solomon text reads back to the same problem, but for the rules it warns of', () =>
    fc.assert(
      fc.asyncProperty(anyKind, async (problem) => {
        const { text, warnings } = write('solomon', problem);
        const plain = { speed: 1, rounding: 'exact', departure: 'opening', geographic: false, clock: false };
        expect(await problemOf(text)).toEqual({ ...problem, ...plain });
        expect(/cannot hold/.test(warnings.join())).toBe(
          Object.entries(plain).some(([key, value]) => problem[key] !== value),
        );
      }),
      { numRuns: 200 },
    ));

  it.each(AWKWARD)('keeps the id and name %j, or warns', async (text) => {
    const problem = {
      ...tiny,
      customers: [customer(text, 1, 2, { name: text, delivery: 1 }), customer('b', 2, 1)],
    };
    for (const format of ['json', 'csv'])
      expect(await problemOf(write(format, problem).text)).toEqual(problem);
    for (const format of ['solomon', 'vrplib']) {
      const written = write(format, problem);
      expect(written.warnings.join()).toMatch(/names.*ids/);
      expect((await problemOf(written.text)).customers[0]).toMatchObject({ x: 1, y: 2, delivery: 1 });
    }
  });

  it('starts no cell with a formula, and leaves numbers alone', () => {
    expect(csvText([['=1+1', '@a', '-x', -2, '-2.5', 'a;=b', Infinity, null]])).toBe(
      `'=1+1,'@a,'-x,-2,-2.5,"a;=b",,\n`,
    );
  });

  it('writes a plan as .sol and as a schedule', () => {
    const plan = { routes: [['2', '1'], []] };
    expect(write('sol', tiny, { plan })).toEqual({
      text: 'Route #1: 2 1\nCost 12\n',
      warnings: ['The plan leaves out 1 customer.'],
    });
    expect(Papa.parse(write('schedule', tiny, { plan }).text.trim(), { header: true }).data).toMatchObject([
      { vehicle: '1', id: '0', departure: '0', load: '5' },
      { id: '2', arrival: '5', departure: '6', load: '10' },
      { id: '1', arrival: '10', wait: '0', departure: '12', load: '7' },
      { id: '0', arrival: '15' },
      { vehicle: '', id: '3', note: 'not served: on no route' },
    ]);
  });

  it('offers a template that opens at once', async () => {
    expect(await read(write('template', tiny).text)).toMatchObject({
      status: 'read',
      notices: [],
      document: { problem: { capacity: 40, vehicles: 2 } },
    });
  });
});

describe('a damaged file', () => {
  const samples = [
    ...FORMATS.map((format) => Buffer.from(write(format, tiny).text)),
    Buffer.from(workbook({ A: [HEADER, ...ROWS] })),
    Buffer.from(JSON.stringify({ nodes: [tiny.depot, ...tiny.customers] })),
  ];
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(
      fc.uint8Array({ maxLength: 3 }),
      fc.constantFrom('\n', '-', ',', '"', 'e999', ':', ' 7').map((text) => Buffer.from(text)),
    ),
  );

  it('gives a sound problem or a plain refusal', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...samples),
        fc.array(damage, { maxLength: 3 }),
        fc.option(fc.nat(), { freq: 2 }),
        async (sample, edits, cut) => {
          const edited = edits.reduce((bytes, [where, length, insert]) => {
            const at = where % bytes.length;
            return Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + length)]);
          }, sample);
          const reading = await read(cut === null ? edited : edited.subarray(0, cut % edited.length));
          expect(reading.document && problemFault(reading.document.problem)).toBeUndefined();
          expect(reading.reason ?? '').not.toMatch(/could not be read|undefined|NaN/);
          expect(structuredClone(reading)).toEqual(reading);
        },
      ),
      { numRuns: 1500 },
    ));
});
