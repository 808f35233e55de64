import type { RouteSchedule } from '../../model/schedule';

const HATCH_PITCH = 5;

/** Slanted strokes that fill a box. Plain lines, not a pattern, so that they take the route's colour anywhere. */
export function hatchPath(left: number, right: number, top: number, height: number): string {
  let path = '';
  for (let foot = left - height + HATCH_PITCH / 2; foot < right; foot += HATCH_PITCH) {
    const [from, to] = [Math.max(foot, left), Math.min(foot + height, right)];
    const [low, high] = [from, to].map((x) => (top + height - (x - foot)).toFixed(1));
    if (to > from) path += `M${from.toFixed(1)} ${low}L${to.toFixed(1)} ${high}`;
  }
  return path;
}

/** All of a row but its service bars, as one path for each kind of mark. */
export function trackPaths(route: RouteSchedule, x: (time: number) => number, middle: number, bar: number) {
  const paths = { travel: '', waiting: '', hatch: '', arrivals: '' };
  const waitHeight = Math.round(bar * 0.62);
  const waitTop = middle - waitHeight / 2;
  let left = route.leaves;
  for (const { arrival, start, departure } of route.stops) {
    paths.travel += `M${x(left)} ${middle}H${x(arrival)}`;
    paths.arrivals += `M${x(arrival)} ${middle - bar / 2 - 2}v${bar + 4}`;
    if (x(start) > x(arrival)) {
      paths.waiting += `M${x(arrival)} ${waitTop}H${x(start)}v${waitHeight}H${x(arrival)}Z`;
      paths.hatch += hatchPath(x(arrival), x(start), waitTop, waitHeight);
    }
    left = departure;
  }
  const depotAt = (time: number) => `M${x(time) - 3} ${middle - 3}h6v6h-6Z`;
  return {
    ...paths,
    home: `M${x(left)} ${middle}H${x(route.returns)}`,
    leaving: depotAt(route.leaves),
    returning: depotAt(route.returns),
  };
}

/** The load as steps over time: what is still to deliver, and above it what has been picked up. */
export function loadPaths(route: RouteSchedule, x: (time: number) => number, y: (load: number) => number) {
  const levels = [
    { from: route.leaves, toDeliver: route.startLoad, load: route.startLoad, overload: route.startOverload },
    ...route.stops.map((stop) => ({ ...stop, from: stop.departure })),
  ].map((level, index) => ({ ...level, to: route.stops[index]?.departure ?? route.returns }));

  const steps = (height: (level: (typeof levels)[number]) => number) =>
    `M${x(route.leaves)} ${y(0)}${levels.map((level) => `V${y(height(level))}H${x(level.to)}`).join('')}V${y(0)}`;
  return {
    levels,
    toDeliver: steps((level) => level.toDeliver),
    total: steps((level) => level.load),
    overload: levels
      .filter((level) => level.overload > 0)
      .map(
        ({ from, to, load, overload }) => `M${x(from)} ${y(load)}H${x(to)}V${y(load - overload)}H${x(from)}Z`,
      )
      .join(''),
  };
}
