import type { Objective, Score } from '../../model/objectives';
import { Durations } from './durations';
import { Loads } from './loads';
import type { Network } from './network';
import { NO_ROUTE, Routes } from './routes';

/** The plan being worked on. Changes are tried on `routes`, then committed to `kept` or rolled back from it. */
export class Draft {
  readonly network: Network;
  readonly objective: Objective;
  /** The objective depends on durations, not on distance alone. */
  readonly timed: boolean;
  readonly routes: Routes;
  readonly kept: Routes;
  readonly loads: Loads;
  readonly durations: Durations;
  /** Customers on no route of the kept plan. */
  absent: number[] = [];
  /** The kept plan's figures. Waiting and duration are kept up only where `timed`. */
  readonly score = {
    valid: true,
    served: 0,
    vehicles: 0,
    distance: 0,
    waiting: 0,
    duration: 0,
  } satisfies Score;
  /** Routes changed since the last commit, and customers taken off them or absent ones to try again. */
  readonly touched: Int32Array;
  readonly isTouched: Uint8Array;
  touchedCount = 0;
  readonly loose: Int32Array;
  looseCount = 0;
  private readonly keptDuration: Float64Array;
  private readonly allService: number;

  constructor(network: Network, objective: Objective) {
    this.network = network;
    this.objective = objective;
    this.timed = objective === 'waiting' || objective === 'duration';
    this.routes = new Routes(network);
    this.kept = new Routes(network);
    this.loads = new Loads(this.routes);
    this.durations = new Durations(this.routes);
    this.touched = new Int32Array(network.size);
    this.isTouched = new Uint8Array(network.size);
    this.loose = new Int32Array(network.size);
    this.keptDuration = new Float64Array(network.size);
    this.allService = network.service.reduce((total, service) => total + service, 0);
  }

  /** Starts again from these routes, which must be valid. */
  load(plan: readonly (readonly number[])[]): void {
    const { routes, kept } = this;
    for (let route = 0; route < routes.end; route++) this.assign(route, []);
    plan.forEach((visits, route) => this.assign(route, visits));
    kept.routeOf.fill(NO_ROUTE);
    this.absent = this.network.customers.map((_, index) => index + 1);
    this.commit();
  }

  assign(route: number, visits: readonly number[]): boolean {
    this.touch(route);
    return this.routes.assign(route, visits) && this.loads.withinCapacity(route);
  }

  touch(route: number): void {
    if (this.isTouched[route] === 1) return;
    this.isTouched[route] = 1;
    this.touched[this.touchedCount++] = route;
  }

  loosen(customer: number): void {
    this.loose[this.looseCount++] = customer;
  }

  /** Works the route out afresh, and says whether it keeps every rule. */
  check(route: number): boolean {
    return this.routes.refresh(route) && this.loads.withinCapacity(route);
  }

  checkTouched(): boolean {
    for (let at = 0; at < this.touchedCount; at++) if (!this.check(this.touched[at]!)) return false;
    return true;
  }

  distanceChange(): number {
    let change = 0;
    for (let at = 0; at < this.touchedCount; at++) {
      const route = this.touched[at]!;
      change += this.routes.length[route]! - this.kept.length[route]!;
    }
    return change;
  }

  /** The change in waiting or in duration, whichever is the objective. */
  timeChange(): number {
    let change = 0;
    for (let at = 0; at < this.touchedCount; at++) {
      const route = this.touched[at]!;
      change += this.durations.of(route) - this.keptDuration[route]!;
    }
    if (this.objective === 'duration') return change;
    for (let at = 0; at < this.looseCount; at++) {
      const customer = this.loose[at]!;
      const [was, is] = [
        this.kept.routeOf[customer] !== NO_ROUTE,
        this.routes.routeOf[customer] !== NO_ROUTE,
      ];
      if (was !== is) change += (was ? 1 : -1) * this.network.service[customer]!;
    }
    return change - this.distanceChange() * this.network.pace;
  }

  commit(): void {
    const { routes, kept } = this;
    if (this.absent.length > 0) this.absent = this.absent.filter((one) => routes.routeOf[one] === NO_ROUTE);
    for (let at = 0; at < this.looseCount; at++) {
      const customer = this.loose[at]!;
      if (routes.routeOf[customer] !== NO_ROUTE || kept.routeOf[customer] === NO_ROUTE) continue;
      kept.routeOf[customer] = NO_ROUTE;
      this.absent.push(customer);
    }
    for (let at = 0; at < this.touchedCount; at++) {
      const route = this.touched[at]!;
      kept.copyRoute(routes, route);
      if (this.timed) this.keptDuration[route] = this.durations.of(route);
    }
    this.forgetChanges();
    this.addUp();
  }

  rollBack(): void {
    for (let at = 0; at < this.looseCount; at++) this.routes.routeOf[this.loose[at]!] = NO_ROUTE;
    for (let at = 0; at < this.touchedCount; at++) this.routes.copyRoute(this.kept, this.touched[at]!);
    this.forgetChanges();
  }

  private forgetChanges(): void {
    for (let at = 0; at < this.touchedCount; at++) this.isTouched[this.touched[at]!] = 0;
    this.touchedCount = 0;
    this.looseCount = 0;
  }

  // Summed afresh each time: running totals would drift past the tolerance.
  private addUp(): void {
    const { kept, score, network } = this;
    let distance = 0;
    let duration = 0;
    for (let route = 0; route < kept.end; route++) {
      distance += kept.length[route]!;
      duration += this.keptDuration[route]!;
    }
    score.served = network.size - 1 - this.absent.length;
    score.vehicles = kept.used;
    score.distance = distance;
    if (!this.timed) return;
    let service = this.allService;
    for (const customer of this.absent) service -= network.service[customer]!;
    score.duration = duration;
    score.waiting = duration - distance * network.pace - service;
  }
}
