import type { ProblemClass } from '../../study/sources';
import type { Measure } from '../../study/tables';

export const MEASURE_MEANINGS: Record<Measure, string> = {
  waiting: 'A plan’s total waiting, averaged over the problems that the method solved.',
  deviation:
    'The share of a method’s waiting that the best method avoids: (z − best) / z, and 0 where z is 0. Averaged over the problems that the method solved.',
  seconds: 'The time that one thread spent on one problem, averaged over all problems.',
  proven: 'Problems on which the method itself proved that no plan waits less.',
  unsolved:
    'Problems on which the method gave no valid plan that serves everyone: it ran out of time or room, or needed more vehicles than the fleet has.',
};

export const CLASS_MEANINGS: Record<ProblemClass, string> = {
  C1: 'Clustered customers, tight windows and short routes.',
  C2: 'Clustered customers, wide windows and long routes.',
  R1: 'Scattered customers, tight windows and short routes.',
  R2: 'Scattered customers, wide windows and long routes.',
  RC1: 'Both clustered and scattered customers, tight windows and short routes.',
  RC2: 'Both clustered and scattered customers, wide windows and long routes.',
  Other: 'Problems whose names are not like Solomon’s C101 or RC208.',
};

export const SPLIT_MEANING =
  'Solomon’s files have one demand for each customer. It is split into delivery and pick-up by the ratio of the customer’s smaller coordinate to its larger: X delivers that share, and Y picks it up.';
