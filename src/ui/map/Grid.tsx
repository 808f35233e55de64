import { tickStep, range } from 'd3-array';
import { memo, useEffect, useState } from 'react';
import { useMap } from 'react-leaflet';
import { snap } from '../kit/snap';
import { useMapDrawing, viewOf } from './projection';

const CELL_PIXELS = 70;

export const Grid = memo(function Grid() {
  const map = useMap();
  const { toPixel, toPoint, scale } = useMapDrawing();
  const [view, setView] = useState(() => viewOf(map));
  useEffect(() => {
    const follow = () => setView(viewOf(map));
    map.on('move resize viewreset', follow);
    return () => void map.off('move resize viewreset', follow);
  }, [map]);

  const { left, top, width, height } = view;
  const [low, high] = [toPoint({ left, top: top + height }), toPoint({ left: left + width, top })];
  const step = tickStep(0, CELL_PIXELS / scale, 1);
  const marks = (from: number, to: number) =>
    range(Math.ceil(from / step), to / step).map((index) => snap(index * step, step));
  const columns = marks(low.x, high.x).map((x) => ({ x, at: toPixel({ x, y: 0 }).left }));
  const rows = marks(low.y, high.y).map((y) => ({ y, at: toPixel({ x: 0, y }).top }));
  const lines = [
    ...columns.map(({ at }) => `M${Math.round(at) + 0.5} ${top}v${height}`),
    ...rows.map(({ at }) => `M${left} ${Math.round(at) + 0.5}h${width}`),
  ];

  return (
    <svg className="map-layer map-grid" aria-hidden>
      <path d={lines.join('')} />
      {columns
        .filter(({ x }) => String(x).length < 8 || Math.round(x / step) % 2 === 0)
        .filter(({ at }) => at > left + 30 && at < left + width - 70)
        .map(({ x, at }) => (
          <text key={x} x={at + 3} y={top + 11}>
            {x}
          </text>
        ))}
      {rows
        .filter(({ at }) => at > top + 26)
        .map(({ y, at }) => (
          <text key={y} x={left + 4} y={at - 3}>
            {y}
          </text>
        ))}
    </svg>
  );
});
