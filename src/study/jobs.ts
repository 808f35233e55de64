import { makeTestProblem, SPLITS, type Split } from '../instances/test-problem';
import type { Problem } from '../model/problem';
import type { Method } from '../solvers/methods';
import type { Source } from './sources';

export interface StudySettings {
  readonly sizes: readonly number[];
  readonly splits: readonly Split[];
  readonly methods: readonly Method[];
  /** Seconds for one method on one problem. */
  readonly timeLimit: number;
}

export const DEFAULT_STUDY: StudySettings = {
  sizes: [5, 7, 10, 15, 20],
  splits: SPLITS,
  methods: ['paper', 'exact', 'milp'],
  timeLimit: 2,
};

/** One test problem, which every chosen method solves. */
export interface Job {
  readonly source: Source;
  readonly size: number;
  readonly split: Split;
}

/** Smallest first, so that a study cut short has whole sizes. A source too small for a size sits that size out. */
export function listJobs(sources: readonly Source[], { sizes, splits }: StudySettings): Job[] {
  return sizes
    .toSorted((a, b) => a - b)
    .flatMap((size) =>
      sources
        .filter(({ problem }) => problem.customers.length >= size)
        .flatMap((source) => splits.map((split) => ({ source, size, split }))),
    );
}

/** The sources that sit out at least one size. */
export function tooSmall(sources: readonly Source[], { sizes }: StudySettings): Source[] {
  return sources.filter(({ problem }) => problem.customers.length < Math.max(...sizes));
}

export const labelOf = (name: string, split: Split, size: number) => `${name} ${split}, first ${size}`;

export function problemOf({ source, size, split }: Job): Problem {
  const problem = makeTestProblem(source.problem, { customers: size, split, halfCapacity: true });
  return { ...problem, name: labelOf(source.name, split, size), departure: 'opening' };
}

/** "5, 7 10" as numbers in order, or undefined unless all are whole and above 0. */
export function parseSizes(text: string): number[] | undefined {
  const words = text.split(/[\s,;]+/).filter(Boolean);
  if (words.length === 0 || !words.every((word) => /^0*[1-9]\d{0,5}$/.test(word))) return undefined;
  return [...new Set(words.map(Number))].sort((a, b) => a - b);
}
