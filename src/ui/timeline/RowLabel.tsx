import type { Picture } from '../../state/store';
import { select } from '../../state/view';
import { classes } from '../kit/classes';
import { routeIsFaulty } from '../kit/faults';
import { routeName } from '../kit/route-style';
import { Swatch } from '../kit/Swatch';
import { hoverProps } from '../kit/targets';

export function RowLabel({ picture, row }: { readonly picture: Picture; readonly row: number }) {
  const route = picture.schedule.routes[row];
  if (!route?.stops.length) return <span className="row-label unused">{routeName(row)}</span>;
  const target = { kind: 'route', row } as const;
  return (
    <button
      type="button"
      className={classes('row-label', routeIsFaulty(route) && 'fault')}
      onClick={() => select(target)}
      {...hoverProps(target, picture)}
    >
      <Swatch row={row} />
      {routeName(row)}
    </button>
  );
}
