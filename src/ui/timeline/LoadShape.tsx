import type { RouteSchedule } from '../../model/schedule';
import { routeColour } from '../kit/route-style';
import { loadPaths } from './track-paths';

interface Props {
  readonly route: RouteSchedule;
  readonly row: number;
  readonly capacity: number;
  readonly x: (time: number) => number;
  readonly y: (load: number) => number;
}

/** A route's load against the capacity. */
export function LoadShape({ route, row, capacity, x, y }: Props) {
  const paths = loadPaths(route, x, y);
  return (
    <g color={routeColour(row)}>
      <path className="load-picked-up" d={paths.total} />
      <path className="load-to-deliver" d={paths.toDeliver} />
      <path className="load-over" d={paths.overload} />
      {Number.isFinite(capacity) && (
        <path className="load-capacity" d={`M${x(route.leaves)} ${y(capacity)}H${x(route.returns)}`} />
      )}
    </g>
  );
}

/** Loads from nothing at `bottom` to the capacity (or the highest load there is) at `top`. */
export function loadScale(routes: readonly RouteSchedule[], capacity: number, top: number, bottom: number) {
  const most = routes.reduce(
    (peak, route) => Math.max(peak, route.peakLoad),
    Number.isFinite(capacity) ? capacity : 0,
  );
  return (load: number) => Math.round((bottom - (load / (most || 1)) * (bottom - top)) * 10) / 10;
}
