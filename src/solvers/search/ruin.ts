import { TOLERANCE } from '../../model/problem';
import type { Random } from '../../model/random';
import type { Draft } from './draft';
import type { Neighbours } from './neighbours';
import { DEPOT } from './network';
import { NO_ROUTE } from './routes';
import { TUNING } from './tuning';

/** Takes strings of customers off neighbouring routes (Christiaens and Vanden Berghe 2020). */
export class Ruin {
  private readonly draft: Draft;
  private readonly neighbours: Neighbours;
  private readonly random: Random;
  /** For each route cut in this ruin, the place just before its gap. */
  private readonly gaps: Int32Array;

  constructor(draft: Draft, neighbours: Neighbours, random: Random) {
    this.draft = draft;
    this.neighbours = neighbours;
    this.random = random;
    this.gaps = new Int32Array(draft.network.size);
  }

  /** False if what is left breaks a rule: with rounded arcs, a route can be late for want of a customer. */
  around(seed: number, fleet: number): boolean {
    const { draft, neighbours, random } = this;
    const { routeOf } = draft.routes;
    const longest = Math.min(TUNING.longestString, draft.score.served / draft.routes.used);
    const strings = Math.floor(1 + random() * ((4 * TUNING.meanRemoved) / (1 + longest) - 1));
    const start = neighbours.of(seed);
    for (let rank = -1; rank < neighbours.count && draft.touchedCount < strings; rank++) {
      const customer = rank < 0 ? seed : neighbours.lists[start + rank]!;
      const route = routeOf[customer]!;
      if (route === NO_ROUTE || draft.isTouched[route] === 1) continue;
      this.gaps[route] = this.removeString(route, customer, longest);
    }
    if (!draft.checkTouched()) return false;
    if (draft.touchedCount === 0) return true;
    if (draft.routes.used < fleet && random() < TUNING.newRouteRate) this.splitRoute();
    else if (random() < TUNING.tailSwapRate) this.swapSomeTails();
    return true;
  }

  /** Removes a string through `customer`, at times sparing a stretch within it. Returns the place before it. */
  private removeString(route: number, customer: number, longest: number): number {
    const { draft, random } = this;
    const { routes } = draft;
    const { next, previous } = routes;
    const stops = routes.stops[route]!;
    const removed = Math.min(stops, Math.floor(1 + random() * Math.min(stops, longest)));
    let spared = 0;
    if (removed > 1 && removed < stops && random() < TUNING.spareRate) {
      do spared++;
      while (removed + spared < stops && random() < TUNING.spareGrowth);
    }

    const span = removed + spared;
    let head = customer;
    let covered = 1;
    const ahead = Math.floor(random() * span);
    for (let tail = customer; covered <= ahead && next[tail] !== DEPOT; covered++) tail = next[tail]!;
    for (; covered < span && previous[head] !== DEPOT; covered++) head = previous[head]!;

    const before = previous[head]!;
    const sparedFrom = spared > 0 ? 1 + Math.floor(random() * (removed - 1)) : span;
    for (let at = 0, stop = head; at < span; at++, stop = next[stop]!) {
      if (at >= sparedFrom && at < sparedFrom + spared) continue;
      routes.unlink(stop);
      draft.loosen(stop);
    }
    draft.touch(route);
    return before;
  }

  /** Gives the first cut route's tail a vehicle of its own, which single insertions would seldom pay for. */
  private splitRoute(): void {
    const { draft, gaps } = this;
    const cut = draft.touched[0]!;
    const empty = draft.routes.emptyRoute();
    if (empty === cut) return;
    draft.touch(empty);
    this.swapTails(cut, gaps[cut]!, empty, DEPOT);
  }

  /** Crosses two routes at their gaps (2-opt*), which moves tails too long for any string. */
  private swapSomeTails(): void {
    const { draft, gaps } = this;
    for (let second = 1; second < draft.touchedCount; second++) {
      for (let first = 0; first < second; first++) {
        const one = draft.touched[first]!;
        const other = draft.touched[second]!;
        if (this.swapTails(one, gaps[one]!, other, gaps[other]!)) return;
      }
    }
  }

  private swapTails(one: number, oneCut: number, other: number, otherCut: number): boolean {
    const { draft } = this;
    const { routes } = draft;
    const oneTail = routes.after(one, oneCut);
    const otherTail = routes.after(other, otherCut);
    if (!this.reaches(oneCut, otherTail) || !this.reaches(otherCut, oneTail)) return false;
    routes.link(one, oneCut, otherTail);
    routes.link(other, otherCut, oneTail);
    if (draft.check(one) && draft.check(other)) return true;
    routes.link(one, oneCut, oneTail);
    routes.link(other, otherCut, otherTail);
    routes.refresh(one);
    routes.refresh(other);
    return false;
  }

  private reaches(from: number, to: number): boolean {
    const { routes, network } = this.draft;
    return routes.departs[from]! + network.arc(from, to) * network.pace <= routes.latest[to]! + TOLERANCE;
  }
}
