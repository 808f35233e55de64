import { seededRandom } from '../../model/random';
import type { Draft } from './draft';
import { DEPOT } from './network';
import { TUNING } from './tuning';

export interface Column {
  readonly visits: readonly number[];
  readonly cost: number;
}

/** Routes met during the search: for each set of customers, the cheapest order seen. */
export class Pool {
  private readonly draft: Draft;
  private readonly timeWeight: number;
  /** A set of customers is known by the sum of their random tags. A clash only loses a route. */
  private readonly tags: Int32Array;
  private readonly routes = new Map<number, Column>();

  constructor(draft: Draft, timeWeight: number) {
    const random = seededRandom(0);
    this.draft = draft;
    this.timeWeight = timeWeight;
    this.tags = Int32Array.from(draft.network.places, () => random() * 2 ** 30);
  }

  /** The route's part of the annealing cost. */
  costOf(route: number): number {
    const { routes, durations, network, objective, timed } = this.draft;
    if (!timed) return routes.length[route]!;
    const time = objective === 'waiting' ? durations.waitingOf(route) : durations.of(route);
    return routes.length[route]! + (this.timeWeight * time) / network.pace;
  }

  add(route: number): void {
    const { routes } = this.draft;
    if (routes.stops[route] === 0) return;
    let key = 0;
    for (let stop = routes.first[route]!; stop !== DEPOT; stop = routes.next[stop]!) {
      key = (key + this.tags[stop]!) & (2 ** 30 - 1);
    }
    const cost = this.costOf(route);
    const known = this.routes.get(key);
    if (known && known.cost <= cost) return;
    this.routes.set(key, { visits: routes.visits(route), cost });
    if (this.routes.size > TUNING.poolLimit) this.keepOnly(this.columns().slice(-TUNING.poolLimit / 2));
  }

  columns(): Column[] {
    return [...this.routes.values()];
  }

  /** Forgets every other route. */
  keepOnly(columns: readonly Column[]): void {
    const kept = new Set(columns);
    for (const [key, column] of this.routes) if (!kept.has(column)) this.routes.delete(key);
  }
}
