import { expect, it } from 'vitest';
import { fingerprint } from '../../src/model/fingerprint';
import { changePlace } from '../../src/model/problem-edits';
import { tiny } from '../support/problems';

it('changes with every value that bears on a plan', () => {
  const rules = [
    { capacity: 11 },
    { vehicles: 3 },
    { speed: 2 },
    { rounding: 'nearest' },
    { departure: 'just-in-time' },
    { geographic: true },
  ];
  const problems = [
    tiny,
    ...rules.map((rule) => ({ ...tiny, ...rule })),
    ...['x', 'y', 'ready', 'due'].map((field) => changePlace(tiny, '0', { [field]: 12.5 })),
    ...['x', 'y', 'ready', 'due', 'delivery', 'pickup', 'service'].map((field) =>
      changePlace(tiny, '1', { [field]: 12.5 }),
    ),
  ];
  expect(new Set(problems.map(fingerprint)).size).toBe(problems.length);
});

it('stays through a change of name or id', () => {
  expect(fingerprint({ ...changePlace(tiny, '1', { id: 'one' }), name: 'Other' })).toBe(fingerprint(tiny));
});
