import { memo } from 'react';
import { useStore } from 'zustand';
import type { Route } from '../../model/plan';
import { findPlace, type Problem } from '../../model/problem';
import { heldStore } from '../../state/pointer';
import type { Picture } from '../../state/store';
import { classes } from '../kit/classes';
import { routeColour, routeDash } from '../kit/route-style';
import { rowOf, useHovered, useSelection } from '../kit/targets';
import { useMapDrawing } from './projection';
import { arrowsPath, linePath } from './route-paths';

/** With more routes than this, their legs to and from the depot would hide the rest, and are drawn faint. */
const MANY_ROUTES = 8;

interface Props {
  readonly problem: Problem;
  readonly picture: Picture;
  /** A route still being built, whose way home is only a possibility. */
  readonly openRow?: number | null;
  readonly interactive: boolean;
}

export function Routes({ problem, picture, openRow, interactive }: Props) {
  const [hovered, selection] = [useHovered(), useSelection()];
  const targets = interactive ? [selection, hovered] : [];
  const rows = new Set(targets.map((target) => rowOf(picture.schedule, target)));
  const { routes } = picture.plan;
  const singledOut = targets.some((target) => target?.kind === 'route' && routes[target.row]?.length);
  const faintLegs = picture.schedule.vehicles > MANY_ROUTES;

  return (
    <>
      <svg className={classes('map-layer map-routes', singledOut && 'dimmed')} aria-hidden>
        {routes.map((route, row) => (
          <RouteLine key={row} {...{ problem, route, row, faintLegs }} open={row === openRow} />
        ))}
      </svg>
      <svg className="map-layer" aria-hidden>
        {routes.map(
          (route, row) =>
            rows.has(row) && <RouteLine key={row} {...{ problem, route, row }} open={row === openRow} bold />,
        )}
      </svg>
    </>
  );
}

interface LineProps {
  readonly problem: Problem;
  readonly route: Route;
  readonly row: number;
  readonly open: boolean;
  readonly faintLegs?: boolean;
  readonly bold?: boolean;
}

const RouteLine = memo(function RouteLine({ problem, route, row, open, faintLegs, bold }: LineProps) {
  const { toPixel, radius, line, crowded } = useMapDrawing();
  const held = useStore(heldStore, ({ held }) =>
    held && (held.id === problem.depot.id || route.includes(held.id)) ? held : null,
  );
  if (route.length === 0) return null;

  const pixels = [problem.depot.id, ...route, problem.depot.id].flatMap((id) => {
    const place = id === held?.id ? held : findPlace(problem, id);
    return place ? [toPixel(place)] : [];
  });
  const [out, home] = [pixels.slice(0, 2), pixels.slice(-2)];
  const driven = pixels.slice(faintLegs ? 1 : 0, faintLegs || open ? -1 : undefined);
  const width = bold ? line + 1.25 : line;
  const plain = crowded && !bold;
  const arrow = 1.6 + width * 1.2;

  return (
    <g
      className={classes('route', plain && 'plain')}
      data-row={row}
      color={routeColour(row)}
      strokeWidth={width}
    >
      {bold && <path className="route-halo" d={linePath(driven)} strokeWidth={width + 3} />}
      {faintLegs && <path className="route-leg" d={linePath(out) + (open ? '' : linePath(home))} />}
      {open && <path className="route-open" d={linePath(home)} />}
      <path
        className="route-line"
        d={linePath(driven)}
        strokeDasharray={plain ? undefined : routeDash(row)}
      />
      <path
        className="route-arrows"
        d={arrowsPath(
          plain ? driven.slice(0, 2) : driven.length > 1 ? driven : out,
          arrow,
          2 * (radius + arrow) + 2,
        )}
      />
    </g>
  );
});
