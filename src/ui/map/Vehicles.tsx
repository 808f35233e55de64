import { useStore } from 'zustand';
import { formatNumber } from '../../model/figures';
import { whereabouts } from '../../model/whereabouts';
import { playbackStore } from '../../state/playback';
import type { Picture } from '../../state/store';
import { routeColour, routeName } from '../kit/route-style';
import { useMarkScale } from '../kit/use-app';
import { useMapDrawing } from './projection';

/** More tags than this would cover the map, so vehicles keep only their load gauge. */
const MAX_TAGS = 12;

/** Each vehicle where it is at the playback's time, with its load and what it is doing. */
export function Vehicles({ picture }: { readonly picture: Picture }) {
  const time = useStore(playbackStore, (state) => state.time);
  const { toPixel } = useMapDrawing();
  const enlarge = useMarkScale();
  if (time === null) return null;
  const { problem, schedule } = picture;

  return schedule.routes.map((route, row) => {
    const now = whereabouts(problem, route, time);
    if (now.doing === 'parked') return null;
    const { left, top } = toPixel(now);
    const full = Math.min(
      1,
      now.load / (Number.isFinite(problem.capacity) ? problem.capacity : route.peakLoad) || 0,
    );
    const tag = `${routeName(row)} ${now.doing === 'driving' ? '' : `${now.doing}, `}load ${formatNumber(now.load)}`;
    return (
      <g
        key={row}
        className="vehicle"
        color={routeColour(row)}
        transform={`translate(${left} ${top}) scale(${enlarge})`}
      >
        <g transform={now.doing === 'driving' ? undefined : 'translate(0 -18)'}>
          <path className="vehicle-body" d="M-12-7H5V-3H9L12 1V6H-12Z" />
          <rect className="vehicle-hold" x={-10} y={-5} width={13} height={8} />
          <rect className="vehicle-load" x={-9.5} y={2.5 - 7 * full} width={12} height={7 * full} />
          <path className="vehicle-wheels" d="M-7 6.5h0M7 6.5h0" />
          {schedule.vehicles <= MAX_TAGS && <text y={-12}>{tag}</text>}
        </g>
      </g>
    );
  });
}
