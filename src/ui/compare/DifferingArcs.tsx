import { group } from 'd3-array';
import type { Arc } from '../../model/arcs';
import { findPlace, type Problem } from '../../model/problem';
import { routeColour } from '../kit/route-style';
import { useMapDrawing } from '../map/projection';
import { arrowsPath, linePath } from '../map/route-paths';

/** Drawn bold, over routes that are drawn faint. */
export function DifferingArcs({
  problem,
  arcs,
}: {
  readonly problem: Problem;
  readonly arcs: readonly Arc[];
}) {
  const { toPixel, line, radius, crowded } = useMapDrawing();
  const width = crowded ? line : line * 1.45;
  const arrow = 1.6 + width * 1.2;
  const endsOf = ({ from, to }: Arc) =>
    [from, to].flatMap((id) => findPlace(problem, id) ?? []).map((place) => toPixel(place));

  return [...group(arcs, ({ row }) => row)].map(([row, ofRoute]) => {
    const legs = ofRoute.map(endsOf);
    return (
      <g key={row} className="route differing" color={routeColour(row)} strokeWidth={width}>
        <path d={legs.map(linePath).join('')} />
        {!crowded && (
          <path
            className="route-arrows"
            d={legs.map((leg) => arrowsPath(leg, arrow, 2 * (radius + arrow) + 2)).join('')}
          />
        )}
      </g>
    );
  });
}
