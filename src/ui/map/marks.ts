import { quantile } from 'd3-array';
import type { Point, Problem } from '../../model/problem';
import type { Marks } from './projection';

const SAMPLES = 80;
const CROWD = 300;

/** Four places in five are at least this far from their nearest neighbour, going by a sample. */
export function typicalSpacing({ depot, customers }: Problem, stretch: number): number {
  const places: readonly Point[] = [depot, ...customers];
  const stride = Math.ceil(places.length / SAMPLES);
  const gaps = places
    .filter((_, index) => index % stride === 0)
    .map((from) =>
      places.reduce(
        (least, to) => Math.min(least, Math.hypot((from.x - to.x) * stretch, from.y - to.y) || Infinity),
        Infinity,
      ),
    );
  return quantile(gaps.filter(Number.isFinite), 0.2) ?? Infinity;
}

/** `spacing` is in pixels, so zooming in makes room for larger markers and their ids. */
export function marksFor(spacing: number, customers: number, enlarge: number): Marks {
  const labelled = spacing >= (customers <= 30 ? 9 : 14.5);
  const crowded = customers > CROWD && !labelled;
  const radius = labelled
    ? Math.min(11 * enlarge, Math.max(8.5, spacing * 0.45))
    : Math.min(6, spacing * 0.45);
  return {
    radius: Math.max(radius, (crowded ? 1.8 : 4.5) * enlarge),
    line: crowded ? 1 : (customers > 50 ? 1.5 : 2.25) * enlarge,
    labelled,
    crowded,
  };
}
