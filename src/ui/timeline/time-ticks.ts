import { range, ticks } from 'd3-array';
import type { TimeScale } from './time-scale';

const PIXELS_PER_TICK = 90;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];

/** Round numbers, or round clock times. */
export function timeTicks({ span: [from, to], width }: TimeScale, { clock }: { clock: boolean }): number[] {
  const wanted = Math.max(2, width / Math.max(PIXELS_PER_TICK, Math.log10(to + 1) * 14));
  const step = clock ? CLOCK_STEPS.find((minutes) => (to - from) / minutes <= wanted) : undefined;
  return step ? range(Math.ceil(from / step) * step, to + step / 1000, step) : ticks(from, to, wanted);
}
