// Small files made in memory, and shortcuts for reading them.
import { strToU8 } from 'fflate';
import { expect } from 'vitest';
import { readProblem } from '../../src/formats/read';

export const fileOf = (content, name = 'sample.txt') => ({
  name,
  bytes: typeof content === 'string' ? strToU8(content) : content,
});

export const read = (content, choices?) => readProblem(fileOf(content), choices);

export async function problemOf(content, choices?) {
  const reading = await read(content, choices);
  if (!reading.document) throw new Error(reading.reason ?? reading.questions.join(' '));
  return reading.document.problem;
}

export async function expectRefusal(content, reason) {
  expect(await read(content)).toMatchObject({ status: 'refused', reason: expect.stringMatching(reason) });
}

export async function expectNoGuess(content, question) {
  const reading = await read(content);
  expect(reading).toMatchObject({ status: 'unsure', questions: [expect.stringMatching(question)] });
  expect(reading.document).toBeUndefined();
}

export const HEADER = ['id', 'x', 'y', 'demand', 'ready', 'due', 'service'];
export const ROWS = [
  [0, 12, 31, 0, 0, 500, 0],
  [1, 17.5, 8, 14, 60, 95, 9],
  [2, -3, 44, 6, 120, 300, 11],
];
export const DEPOT = { id: '0', x: 12, y: 31, ready: 0, due: 500 };
export const CUSTOMERS = [
  { id: '1', x: 17.5, y: 8, delivery: 14, pickup: 0, ready: 60, due: 95, service: 9 },
  { id: '2', x: -3, y: 44, delivery: 6, pickup: 0, ready: 120, due: 300, service: 11 },
];

export const lines = (rows, separator = ',') => `${rows.map((row) => row.join(separator)).join('\n')}\n`;

export const SOLOMON = `Hill

VEHICLE
NUMBER     CAPACITY
  3         40

CUSTOMER
CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE TIME

${lines(ROWS, '     ')}`;

export async function expectSample(content, rest = {}) {
  const problem = await problemOf(content);
  expect(problem).toMatchObject({ depot: DEPOT, customers: CUSTOMERS, ...rest });
}
