import type { ReactNode } from 'react';
import { hatchPath } from './track-paths';

function Key({ entries }: { readonly entries: Record<string, ReactNode> }) {
  return (
    <ul className="chart-key plain-list" aria-label="Key">
      {Object.entries(entries).map(([label, sample]) => (
        <li key={label}>
          <svg viewBox="0 0 20 14" aria-hidden>
            {sample}
          </svg>
          {label}
        </li>
      ))}
    </ul>
  );
}

export function TimelineKey() {
  return (
    <Key
      entries={{
        Travel: <path className="travel" d="M0 7H20" />,
        Arrival: <path className="arrivals" d="M15 0V14" />,
        Waiting: <path className="hatch" d={hatchPath(0, 20, 2, 10)} />,
        Service: <rect className="service" y={1} width={20} height={12} rx={2} />,
        Window: <path className="arrivals" fill="none" d="M5 1H1V13H5M15 1H19V13H15" />,
      }}
    />
  );
}

export function LoadKey() {
  return (
    <Key
      entries={{
        'To deliver': <path className="load-to-deliver" d="M0 1H20V13H0Z" />,
        'Picked up': <path className="load-picked-up" d="M1 1H19V13H1Z" />,
        Capacity: <path className="load-capacity" d="M0 7H20" />,
      }}
    />
  );
}
