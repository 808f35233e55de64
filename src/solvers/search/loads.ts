import { DEPOT } from './network';
import { later, type Routes } from './routes';

/** Whether goods fit. Totals settle most cases; the peaks of a route are worked out only when they do not. */
export class Loads {
  private readonly routes: Routes;
  /** The highest load from the depot through a stop, and from leaving that stop to the end. */
  private readonly peakTo: Float64Array;
  private readonly peakFrom: Float64Array;
  private readonly peak: Float64Array;
  private readonly version: Float64Array;

  constructor(routes: Routes) {
    const { size } = routes.network;
    this.routes = routes;
    this.peakTo = new Float64Array(size);
    this.peakFrom = new Float64Array(size);
    this.peak = new Float64Array(size);
    this.version = new Float64Array(size);
  }

  /** False if the customer fits nowhere on the route. */
  mayFit(customer: number, route: number): boolean {
    const { delivered, pickedUp, network } = this.routes;
    return (
      delivered[route]! + network.delivery[customer]! <= network.room &&
      pickedUp[route]! + network.pickup[customer]! <= network.room
    );
  }

  /** Given `mayFit`: its delivery rides up to its place after `before`, and its pick-up from there on. */
  fitsAfter(customer: number, route: number, before: number): boolean {
    const { delivered, pickedUp, network } = this.routes;
    const { delivery, pickup, room } = network;
    if (delivered[route]! + pickedUp[route]! + delivery[customer]! + pickup[customer]! <= room) return true;
    this.update(route);
    if (before === DEPOT) return this.peak[route]! + pickup[customer]! <= room;
    return (
      this.peakTo[before]! + delivery[customer]! <= room && this.peakFrom[before]! + pickup[customer]! <= room
    );
  }

  withinCapacity(route: number): boolean {
    const { delivered, pickedUp, network } = this.routes;
    if (delivered[route]! + pickedUp[route]! <= network.room) return true;
    this.update(route);
    return this.peak[route]! <= network.room;
  }

  private update(route: number): void {
    const { routes, peakTo, peakFrom } = this;
    if (this.version[route] === routes.version[route]) return;
    this.version[route] = routes.version[route]!;
    const { delivery, pickup } = routes.network;
    let load = routes.delivered[route]!;
    let peak = load;
    let last = DEPOT;
    for (let stop = routes.first[route]!; stop !== DEPOT; stop = routes.next[stop]!) {
      load += pickup[stop]! - delivery[stop]!;
      peak = later(peak, load);
      peakTo[stop] = peak;
      peakFrom[stop] = load;
      last = stop;
    }
    this.peak[route] = peak;
    for (let stop = last; stop !== DEPOT; stop = routes.previous[stop]!) {
      load = later(load, peakFrom[stop]!);
      peakFrom[stop] = load;
    }
  }
}
