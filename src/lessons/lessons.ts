import { DETOURS } from './detours';
import { GREEDY } from './greedy';
import { HEURISTIC } from './heuristic';
import type { Lesson } from './lesson';
import { PICKUPS } from './pickups';
import { SCALE } from './scale';
import { TIMELINE } from './timeline';
import { WINDOWS } from './windows';

/** Every lesson, in the order they are taught. */
export const LESSONS: readonly Lesson[] = [TIMELINE, WINDOWS, PICKUPS, HEURISTIC, GREEDY, DETOURS, SCALE];
