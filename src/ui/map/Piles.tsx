import { groups } from 'd3-array';
import { memo } from 'react';
import type { Problem } from '../../model/problem';
import { useMapDrawing } from './projection';

/** Says how many places share a spot, where only the top one can be seen. */
export const Piles = memo(function Piles({ problem }: { readonly problem: Problem }) {
  const { toPixel, radius } = useMapDrawing();
  return groups([problem.depot, ...problem.customers], ({ x, y }) => `${x} ${y}`).map(
    ([spot, [top, ...below]]) => {
      if (!top || below.length === 0) return null;
      const pixel = toPixel(top);
      return (
        <text
          key={spot}
          className="pile"
          x={pixel.left + Math.max(radius, 8) + 2}
          y={pixel.top + radius + 4}
          aria-hidden
        >
          ×{below.length + 1}
        </text>
      );
    },
  );
});
