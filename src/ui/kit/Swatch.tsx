import { routeColour, routeDash } from './route-style';

/** A sample of a route's line. */
export function Swatch({ row }: { readonly row: number }) {
  return (
    <svg className="swatch" viewBox="0 0 22 10" aria-hidden>
      <path d="M0 5H22" stroke={routeColour(row)} strokeDasharray={routeDash(row)} />
    </svg>
  );
}
