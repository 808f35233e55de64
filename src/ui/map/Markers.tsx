import { memo } from 'react';
import { useStore } from 'zustand';
import { findPlace, isCustomer, type Place, type Problem } from '../../model/problem';
import { heldStore } from '../../state/pointer';
import type { Picture } from '../../state/store';
import { classes } from '../kit/classes';
import { stopIsFaulty } from '../kit/faults';
import { routeColour } from '../kit/route-style';
import { placeIdOf, useHovered, useSelection, visits } from '../kit/targets';
import { useMapDrawing } from './projection';

interface Props {
  readonly problem: Problem;
  readonly picture: Picture;
  readonly interactive: boolean;
}

export function Markers({ problem, picture, interactive }: Props) {
  const { crowded } = useMapDrawing();
  const selected = placeIdOf(useSelection());
  const { schedule, unfinished } = picture;
  const served = visits(schedule);
  const unserved = new Map(schedule.unserved.map((entry) => [entry.id, entry]));
  // The markers are one stop for the Tab key; other keys go from one to the next.
  const tabStop = selected !== undefined && findPlace(problem, selected) ? selected : problem.depot.id;
  const tabIndexOf = ({ id }: Place) => (interactive ? (id === tabStop ? 0 : -1) : undefined);

  return (
    <>
      <svg
        className={classes('map-layer map-markers', crowded && 'crowded')}
        role="group"
        aria-label="Places"
      >
        {problem.customers.map((customer) => {
          const [visit, leftOut] = [served.get(customer.id), unserved.get(customer.id)];
          const alarming = leftOut && (leftOut.impossible || !unfinished);
          return (
            <Marker
              key={customer.id}
              place={customer}
              tabIndex={tabIndexOf(customer)}
              // A crowd stays uncoloured, so that a new plan repaints none of it.
              colour={visit && (crowded ? 'var(--ink)' : routeColour(visit.row))}
              fault={alarming ? 'unserved' : visit && stopIsFaulty(visit.stop) ? 'broken' : undefined}
              reason={alarming ? `Unserved: ${leftOut.reason}` : undefined}
            />
          );
        })}
        <Marker
          place={problem.depot}
          tabIndex={tabIndexOf(problem.depot)}
          fault={
            schedule.routes.some((route) => route.lateReturn + route.startOverload > 0) ? 'broken' : undefined
          }
        />
      </svg>
      {interactive && <Rings problem={problem} />}
    </>
  );
}

interface MarkerProps {
  readonly place: Place;
  readonly tabIndex?: number;
  readonly colour?: string;
  readonly fault?: 'unserved' | 'broken';
  readonly reason?: string;
}

function usePosition(place: Place): string {
  const held = useStore(heldStore, ({ held }) => (held?.id === place.id ? held : null));
  const { left, top } = useMapDrawing().toPixel(held ?? place);
  return `translate(${left.toFixed(1)} ${top.toFixed(1)})`;
}

const Marker = memo(function Marker({ place, tabIndex, colour, fault, reason }: MarkerProps) {
  const { radius, labelled } = useMapDrawing();
  const position = usePosition(place);
  const depot = !isCustomer(place);
  const size = depot || fault ? Math.max(radius, depot ? 8 : 5) : radius;
  const short = place.id.length <= 4;

  return (
    <g
      className={classes('marker', depot ? 'depot' : colour ? 'routed' : 'unrouted', fault)}
      transform={position}
      color={colour}
      role={tabIndex === undefined ? 'img' : 'button'}
      tabIndex={tabIndex}
      aria-label={depot ? 'Depot' : `Customer ${place.id}`}
      aria-description={reason}
      data-place={place.id}
    >
      {depot ? <DepotShape size={size} /> : <circle r={size} />}
      {labelled && !depot && short && (
        <text fontSize={size * (place.id.length > 2 ? 2.5 / place.id.length : 1.05)}>{place.id}</text>
      )}
      {labelled && !depot && !short && (
        <text className="caption" y={size + 8}>
          {place.id.length > 14 ? `${place.id.slice(0, 13)}…` : place.id}
        </text>
      )}
      {fault && <FaultBadge offset={size * 0.85} />}
    </g>
  );
});

export function DepotShape({ size }: { readonly size: number }) {
  return (
    <>
      <rect x={-size} y={-size} width={size * 2} height={size * 2} rx={size * 0.3} />
      <path d="M0-6.5 6.5-1H4.5V5.5H1.5V1.5H-1.5V5.5H-4.5V-1H-6.5Z" transform={`scale(${size / 11})`} />
    </>
  );
}

export function FaultBadge({ offset }: { readonly offset: number }) {
  return (
    <g className="fault-badge" transform={`translate(${offset} ${-offset})`}>
      <path d="M0-7.5 7 5H-7Z" />
      <path d="M0-3V.5M0 2.2V3.4" />
    </g>
  );
}

/** On a layer of their own, so that hovering repaints no marker. */
function Rings({ problem }: { readonly problem: Problem }) {
  const [hovered, selected] = [useHovered(), useSelection()].map((target) =>
    target?.kind === 'place' ? findPlace(problem, target.id) : undefined,
  );
  return (
    <svg className="map-layer" aria-hidden>
      {hovered && <Ring place={hovered} className="ring" />}
      {selected && <Ring place={selected} className="ring selected" />}
    </svg>
  );
}

function Ring({ place, className }: { readonly place: Place; readonly className: string }) {
  const { radius } = useMapDrawing();
  const size = isCustomer(place) ? radius : Math.max(radius, 8) * 1.25;
  return <circle className={className} r={size + 4} transform={usePosition(place)} />;
}
