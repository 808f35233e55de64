import { TOLERANCE } from '../../model/problem';
import { DEPOT, type Network } from './network';

/** The route of a customer who is on none. */
export const NO_ROUTE = -1;

/**
 * A plan as linked lists, with the times that let an insertion be checked in constant time.
 * Each route starts and ends at `DEPOT`, whose own links mean nothing.
 */
export class Routes {
  readonly network: Network;

  // By customer.
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly routeOf: Int32Array;
  /** The distance to the next place. */
  readonly leg: Float64Array;
  /** The earliest departure, and the latest arrival that keeps the rest of the route in time. */
  readonly departs: Float64Array;
  readonly latest: Float64Array;

  // By route.
  readonly first: Int32Array;
  readonly stops: Int32Array;
  readonly delivered: Float64Array;
  readonly pickedUp: Float64Array;
  readonly length: Float64Array;
  /** Counts a route's changes, so that what is derived from it knows when it is stale. */
  readonly version: Float64Array;

  /** Routes with a customer. */
  used = 0;
  /** Every route from this one on is empty. */
  end = 0;

  constructor(network: Network) {
    const { size } = network;
    this.network = network;
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.routeOf = new Int32Array(size).fill(NO_ROUTE);
    this.leg = new Float64Array(size);
    this.departs = new Float64Array(size).fill(network.ready[DEPOT]!);
    this.latest = new Float64Array(size).fill(network.due[DEPOT]!);
    this.first = new Int32Array(size);
    this.stops = new Int32Array(size);
    this.delivered = new Float64Array(size);
    this.pickedUp = new Float64Array(size);
    this.length = new Float64Array(size);
    this.version = new Float64Array(size).fill(1);
  }

  after(route: number, place: number): number {
    return place === DEPOT ? this.first[route]! : this.next[place]!;
  }

  legAfter(route: number, place: number): number {
    return place === DEPOT ? this.network.home[this.first[route]!]! : this.leg[place]!;
  }

  emptyRoute(): number {
    return this.stops.indexOf(0);
  }

  visits(route: number): number[] {
    const visits = [];
    for (let stop = this.first[route]!; stop !== DEPOT; stop = this.next[stop]!) visits.push(stop);
    return visits;
  }

  /** Makes `to` follow `from`. Nothing else is right again until `refresh`. */
  link(route: number, from: number, to: number): void {
    this.previous[to] = from;
    if (from === DEPOT) {
      this.first[route] = to;
    } else {
      this.next[from] = to;
      this.leg[from] = this.network.arc(from, to);
    }
  }

  /** Takes a customer off its route, which then needs `refresh`. */
  unlink(customer: number): void {
    this.link(this.routeOf[customer]!, this.previous[customer]!, this.next[customer]!);
    this.routeOf[customer] = NO_ROUTE;
  }

  /** Replaces a route's visits, and says whether it is in time. */
  assign(route: number, visits: readonly number[]): boolean {
    for (const stop of this.visits(route)) this.routeOf[stop] = NO_ROUTE;
    [...visits, DEPOT].forEach((stop, at) => this.link(route, visits[at - 1] ?? DEPOT, stop));
    return this.refresh(route);
  }

  /** Puts a customer where it is known to fit. Times are passed along only as far as they change. */
  insert(customer: number, route: number, before: number): void {
    const { next, previous, leg, departs, latest, network } = this;
    const { ready, due, service, pace } = network;
    const after = this.after(route, before);
    const bypassed = this.legAfter(route, before);
    this.link(route, before, customer);
    this.link(route, customer, after);
    const inward = this.legAfter(route, before);
    this.routeOf[customer] = route;
    this.length[route]! += inward + leg[customer]! - bypassed;
    this.delivered[route]! += network.delivery[customer]!;
    this.pickedUp[route]! += network.pickup[customer]!;
    this.resize(route, this.stops[route]! + 1);

    let arrival = departs[before]! + inward * pace;
    for (let stop = customer; stop !== DEPOT; stop = next[stop]!) {
      const leaves = later(arrival, ready[stop]!) + service[stop]!;
      if (leaves === departs[stop] && stop !== customer) break;
      departs[stop] = leaves;
      arrival = leaves + leg[stop]! * pace;
    }
    let limit = latest[after]!;
    for (let stop = customer; stop !== DEPOT; stop = previous[stop]!) {
      limit = earlier(due[stop]!, limit - (leg[stop]! * pace + service[stop]!));
      if (limit === latest[stop] && stop !== customer) break;
      latest[stop] = limit;
    }
  }

  /** Works a route out from its links, and says whether it is in time. */
  refresh(route: number): boolean {
    const { next, previous, routeOf, leg, departs, latest } = this;
    const { ready, due, service, delivery, pickup, home, pace } = this.network;
    let length = home[this.first[route]!]!;
    let arrival = ready[DEPOT]! + length * pace;
    let inTime = true;
    let stops = 0;
    let delivered = 0;
    let pickedUp = 0;
    let last = DEPOT;
    for (let stop = this.first[route]!; stop !== DEPOT; stop = next[stop]!) {
      if (arrival > due[stop]! + TOLERANCE) inTime = false;
      const leaves = later(arrival, ready[stop]!) + service[stop]!;
      departs[stop] = leaves;
      routeOf[stop] = route;
      arrival = leaves + leg[stop]! * pace;
      length += leg[stop]!;
      delivered += delivery[stop]!;
      pickedUp += pickup[stop]!;
      stops++;
      last = stop;
    }
    let limit = due[DEPOT]!;
    for (let stop = last; stop !== DEPOT; stop = previous[stop]!) {
      limit = earlier(due[stop]!, limit - (leg[stop]! * pace + service[stop]!));
      latest[stop] = limit;
    }
    this.length[route] = length;
    this.delivered[route] = delivered;
    this.pickedUp[route] = pickedUp;
    this.resize(route, stops);
    return inTime && arrival <= due[DEPOT]! + TOLERANCE;
  }

  /** Makes one route as it is in `source`. */
  copyRoute(source: Routes, route: number): void {
    const { next, previous, routeOf, leg, departs, latest } = this;
    let before = DEPOT;
    for (let stop = source.first[route]!; stop !== DEPOT; stop = source.next[stop]!) {
      next[stop] = source.next[stop]!;
      previous[stop] = before;
      routeOf[stop] = route;
      leg[stop] = source.leg[stop]!;
      departs[stop] = source.departs[stop]!;
      latest[stop] = source.latest[stop]!;
      before = stop;
    }
    this.first[route] = source.first[route]!;
    this.length[route] = source.length[route]!;
    this.delivered[route] = source.delivered[route]!;
    this.pickedUp[route] = source.pickedUp[route]!;
    this.resize(route, source.stops[route]!);
  }

  private resize(route: number, stops: number): void {
    this.used += (stops > 0 ? 1 : 0) - (this.stops[route]! > 0 ? 1 : 0);
    this.stops[route] = stops;
    this.version[route]!++;
    if (route >= this.end) this.end = route + 1;
  }
}

// Math.max and Math.min must mind NaN and -0, which makes them several times slower in these loops.
export function later(a: number, b: number): number {
  return a > b ? a : b;
}

export function earlier(a: number, b: number): number {
  return a < b ? a : b;
}
