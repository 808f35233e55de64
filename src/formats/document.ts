import type { Objective } from '../model/objectives';
import type { Plan } from '../model/plan';
import type { Problem } from '../model/problem';
import { DEFAULT_SETTINGS, type Settings } from '../solvers/settings';

/** A plan kept for comparison. */
export interface Pin {
  readonly label: string;
  readonly plan: Plan;
  /** The fingerprint of the problem it was made for. Without one, the pin claims nothing. */
  readonly madeFor?: string;
  /** On that problem, it is proven best for this objective. */
  readonly provenFor?: Objective;
}

/** All of a user's work on one problem: what is undone, saved, exported and shared. */
export interface MilkrunDocument {
  readonly problem: Problem;
  readonly settings: Settings;
  /** Null until a solver or a hand has made one for this problem. */
  readonly plan: Plan | null;
  /** The plan only stands in for one that the method has not found. It says nothing of a plan made by hand. */
  readonly standIn?: boolean;
  readonly pins: readonly Pin[];
}

export function makeDocument(problem: Problem, parts: Partial<MilkrunDocument> = {}): MilkrunDocument {
  return { problem, settings: DEFAULT_SETTINGS, plan: null, pins: [], ...parts };
}
