import { afterEach, expect, it, vi } from 'vitest';
import { lessonStore, readProgress } from '../../src/state/lessons/store';

afterEach(() => vi.unstubAllGlobals());

it.each(['{', 'null', '7', '{"done":3,"bookmark":{"key":1}}'])(
  'starts afresh from the damaged %s',
  (text) => {
    vi.stubGlobal('localStorage', { getItem: () => text });
    expect(readProgress()).toEqual({ done: [], bookmark: null });
  },
);

it('keeps progress on the page while storage is blocked', () => {
  const refuse = () => {
    throw new Error('blocked');
  };
  vi.stubGlobal('localStorage', { getItem: refuse, setItem: refuse });
  lessonStore.setState({ done: ['windows'] });
  expect(lessonStore.getState().done).toEqual(['windows']);
});

it('keeps the lessons that another tab has finished', () => {
  let text = '{"done":["greedy"]}';
  vi.stubGlobal('localStorage', { getItem: () => text, setItem: (_, value) => (text = value) });
  lessonStore.setState({ done: ['windows'] });
  expect(readProgress().done).toEqual(['greedy', 'windows']);
});
