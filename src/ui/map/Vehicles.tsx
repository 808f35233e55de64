import { useMap } from 'react-leaflet';
import { useStore } from 'zustand';
import { formatNumber } from '../../model/figures';
import { whereabouts } from '../../model/whereabouts';
import { playbackStore } from '../../state/playback';
import type { Picture } from '../../state/store';
import { routeColour, routeName } from '../kit/route-style';
import { useMarkScale } from '../kit/use-mark-scale';
import { useMapDrawing, viewOf } from './projection';

/** More tags than this would cover the map, so vehicles keep only their load gauge. */
const MAX_TAGS = 12;

/** On a map narrower than this, a tag is only the load. */
const ROOMY = 560;

/** Each vehicle where it is at the playback's time, with its load and what it is doing. */
export function Vehicles({ picture }: { readonly picture: Picture }) {
  const time = useStore(playbackStore, (state) => state.time);
  const { toPixel } = useMapDrawing();
  const map = useMap();
  const enlarge = useMarkScale();
  if (time === null) return null;
  const { problem, schedule } = picture;
  const view = viewOf(map);

  return schedule.routes.map((route, row) => {
    const now = whereabouts(problem, route, time);
    if (now.doing === 'parked') return null;
    const { left, top } = toPixel(now);
    const full = Math.min(
      1,
      now.load / (Number.isFinite(problem.capacity) ? problem.capacity : route.peakLoad) || 0,
    );
    const doing = now.doing === 'driving' ? '' : `${now.doing}, `;
    // Near the top edge a vehicle and its tag hang below the place, and not above it.
    const side = top - view.top < 48 * enlarge ? 1 : -1;
    const tag =
      view.width < ROOMY
        ? formatNumber(now.load)
        : `${routeName(row)} ${doing}load ${formatNumber(now.load)}`;
    return (
      <g
        key={row}
        className="vehicle"
        color={routeColour(row)}
        transform={`translate(${left} ${top}) scale(${enlarge})`}
      >
        <g transform={now.doing === 'driving' ? undefined : `translate(0 ${side * 19})`}>
          <path className="vehicle-body" d="M-12-7H5V-3H9L12 1V6H-12Z" />
          <rect className="vehicle-hold" x={-10} y={-5} width={13} height={8} />
          <rect className="vehicle-load" x={-9.5} y={2.5 - 7 * full} width={12} height={7 * full} />
          <path className="vehicle-wheels" d="M-7 6.5h0M7 6.5h0" />
          {schedule.vehicles <= MAX_TAGS && <text y={side * 16 + 4}>{tag}</text>}
        </g>
      </g>
    );
  });
}
