import { ArrowDown, ArrowUp } from 'lucide-react';
import { useCallback, useSyncExternalStore } from 'react';
import type { RouteSchedule } from '../../model/schedule';

interface Props {
  readonly scroller: HTMLElement;
  readonly routes: readonly RouteSchedule[];
  readonly rowHeight: number;
  /** The height in which rows show. */
  readonly room: number;
}

/** How many vehicles are scrolled out of view: a chart that ends on a whole row looks complete. */
export function MoreRows({ scroller, routes, rowHeight, room }: Props) {
  const subscribe = useCallback(
    (onScroll: () => void) => {
      scroller.addEventListener('scroll', onScroll);
      return () => scroller.removeEventListener('scroll', onScroll);
    },
    [scroller],
  );
  const first = useSyncExternalStore(subscribe, () => Math.round(scroller.scrollTop / rowHeight));
  const inUse = (from: number, to?: number) =>
    routes.slice(from, to).filter(({ stops }) => stops.length > 0).length;
  const [above, below] = [inUse(0, first), inUse(first + Math.round(room / rowHeight))];
  if (above + below === 0) return null;
  return (
    <span className="more-rows">
      {below > 0 ? <ArrowDown /> : <ArrowUp />}
      {below || above} more
    </span>
  );
}
