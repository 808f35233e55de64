import { TOLERANCE } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Draft } from './draft';
import type { Neighbours } from './neighbours';
import { DEPOT } from './network';
import { later, NO_ROUTE } from './routes';
import { TUNING } from './tuning';

/** Finds a customer's cheapest place: `begin`, try some routes, then `place`. */
export class Insertion {
  /** The price of a unit of distance, and of a unit of duration. */
  distanceWeight = 1;
  durationWeight = 0;
  /** The chance of overlooking a place, so that the same ruin can be rebuilt in different ways. */
  blinkRate = 0;
  /** The price of the best place so far. */
  cost = Infinity;
  private customer = DEPOT;
  private route = NO_ROUTE;
  private before = DEPOT;
  private readonly draft: Draft;
  private readonly neighbours: Neighbours;
  private readonly random: Random;

  constructor(draft: Draft, neighbours: Neighbours, random: Random) {
    this.draft = draft;
    this.neighbours = neighbours;
    this.random = random;
  }

  /** Weighs a unit of the timed objective against a unit of travel time. */
  weighTime(weight: number): void {
    const { objective, network, timed } = this.draft;
    this.durationWeight = timed ? weight / network.pace : 0;
    // Waiting is the duration less driving, and less service, which is the same in every place.
    this.distanceWeight = objective === 'waiting' ? 1 - weight : 1;
  }

  /** Places that cost `limit` or more are of no interest. */
  begin(customer: number, limit: number): void {
    this.customer = customer;
    this.cost = limit;
    this.route = NO_ROUTE;
  }

  found(): boolean {
    return this.route !== NO_ROUTE;
  }

  /** Puts the customer in the best place, if one was found. */
  place(): boolean {
    if (!this.found()) return false;
    this.draft.touch(this.route);
    this.draft.routes.insert(this.customer, this.route, this.before);
    return true;
  }

  tryRoute(route: number): void {
    const { customer, distanceWeight, draft } = this;
    const { network, routes } = draft;
    const { next, leg, departs, latest } = routes;
    let after = routes.first[route]!;
    if (after === DEPOT || !draft.loads.mayFit(customer, route)) return;
    const closes = network.due[customer]! + TOLERANCE;
    const soonestDone = network.ready[customer]! + network.service[customer]! - TOLERANCE;
    let before = DEPOT;
    while (latest[after]! < soonestDone && after !== DEPOT) {
      before = after;
      after = next[after]!;
    }
    let inward = network.arc(customer, before);
    let bypassed = routes.legAfter(route, before);
    while (departs[before]! <= closes) {
      const outward = network.arc(customer, after);
      const cost = (inward + outward - bypassed) * distanceWeight;
      if (cost < this.cost) this.consider(route, before, after, inward, outward, cost);
      if (after === DEPOT) return;
      before = after;
      after = next[before]!;
      bypassed = leg[before]!;
      inward = outward;
    }
  }

  tryAllRoutes(): void {
    for (let route = 0; route < this.draft.routes.end; route++) this.tryRoute(route);
  }

  /** Every place on the routes being changed, and on the others only beside a neighbour. */
  tryNearby(): void {
    const { customer, draft, neighbours, distanceWeight } = this;
    const { network, routes, isTouched, loads } = draft;
    const { routeOf, next, previous, leg } = routes;
    for (let at = 0; at < draft.touchedCount; at++) this.tryRoute(draft.touched[at]!);
    const start = neighbours.of(customer);
    const end = start + Math.min(neighbours.count, TUNING.insertionNeighbours);
    for (let at = start; at < end; at++) {
      const other = neighbours.lists[at]!;
      const route = routeOf[other]!;
      if (route === NO_ROUTE || isTouched[route] === 1 || !loads.mayFit(customer, route)) continue;
      const between = network.arc(customer, other);
      const after = next[other]!;
      const outward = network.arc(customer, after);
      const costAfter = (between + outward - leg[other]!) * distanceWeight;
      if (costAfter < this.cost) this.consider(route, other, after, between, outward, costAfter);
      const before = previous[other]!;
      const inward = network.arc(customer, before);
      const costBefore = (inward + between - routes.legAfter(route, before)) * distanceWeight;
      if (costBefore < this.cost) this.consider(route, before, other, inward, between, costBefore);
    }
  }

  tryOwnRoute(): void {
    const { network, routes } = this.draft;
    const home = network.home[this.customer]!;
    const cost = 2 * home * this.distanceWeight;
    if (cost < this.cost) this.consider(routes.emptyRoute(), DEPOT, DEPOT, home, home, cost);
  }

  /** `distanceCost` bounds the price from below, as one more customer does not shorten a route's duration. */
  private consider(
    route: number,
    before: number,
    after: number,
    inward: number,
    outward: number,
    distanceCost: number,
  ): void {
    const { customer, draft } = this;
    const { network, routes } = draft;
    const { pace } = network;
    const arrival = routes.departs[before]! + inward * pace;
    if (arrival > network.due[customer]! + TOLERANCE) return;
    const leaves = later(arrival, network.ready[customer]!) + network.service[customer]!;
    if (leaves + outward * pace > routes.latest[after]! + TOLERANCE) return;
    let cost = distanceCost;
    if (this.durationWeight > 0) {
      cost +=
        this.durationWeight * draft.durations.added(customer, route, before, inward * pace, outward * pace);
      if (cost >= this.cost) return;
    }
    if (network.mixed && !draft.loads.fitsAfter(customer, route, before)) return;
    if (this.random() < this.blinkRate) return;
    this.cost = cost;
    this.route = route;
    this.before = before;
  }
}
