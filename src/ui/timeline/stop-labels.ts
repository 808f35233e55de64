// Where the stops' ids go: in their bars, or above them where the bars are too narrow.
import type { RouteSchedule, Stop } from '../../model/schedule';

type Scale = (time: number) => number;

/** In font sizes. */
export const CHARACTER_WIDTH = 0.62;
const SMALLEST_FONT = 9;
const GAP = 2;

export const barWidth = (stop: Stop, x: Scale) => Math.max(3, x(stop.departure) - x(stop.start));

/** The largest font in which a stop's id fits its bar. */
export const fontWithin = (stop: Stop, x: Scale) =>
  Math.floor((barWidth(stop, x) - 1) / (stop.id.length * CHARACTER_WIDTH));

/** Decided for the whole chart, so that every id is read the same way. */
export const idsFitBars = (routes: readonly RouteSchedule[], x: Scale) =>
  routes.every(({ stops }) => stops.every((stop) => fontWithin(stop, x) >= SMALLEST_FONT));

/** The ids that have room above their bars, none touching another. Those in `first` are served first. */
export function captionedIds(
  stops: readonly Stop[],
  x: Scale,
  font: number,
  first: readonly (string | undefined)[],
): Set<string> {
  const kept: { id: string; middle: number; half: number }[] = [];
  for (const stop of [...stops.filter(({ id }) => first.includes(id)), ...stops]) {
    const middle = x(stop.start) + barWidth(stop, x) / 2;
    const half = (stop.id.length * CHARACTER_WIDTH * font + GAP) / 2;
    if (kept.every((other) => Math.abs(other.middle - middle) >= other.half + half))
      kept.push({ id: stop.id, middle, half });
  }
  return new Set(kept.map(({ id }) => id));
}
