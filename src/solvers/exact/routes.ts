// Every route, one stop longer at each level. Of the routes through one set of customers, only the best is kept.
import type { Objective } from '../../model/objectives';
import { TOLERANCE } from '../../model/problem';
import type { Instance, Work } from './instance';
import { FIELDS, LENGTH, Level, PEAK, SLACK, stopsOf, TIME, WAITED } from './labels';
import { BEST_CASE, Rivals, WORST_CASE } from './rivals';

/** These bound the memory. Two levels are whole at a time; of the rest, five bytes a label remain. */
const LIMITS = { labelsInLevel: 2 ** 21, labels: 12_000_000, sets: 1_100_000 };
const LABELS_BETWEEN_PAUSES = 2000;

/** For each set of customers that one vehicle can serve, its best route. */
export interface Routes {
  readonly sets: number[];
  /** The route's share of the objective: its waiting, duration or distance, or 1 for its vehicle. */
  readonly costs: number[];
  readonly lengths: number[];
  readonly stops: (route: number) => number[];
}

/** A set of customers, and where its labels lie in their level: pairs of first and past-the-last. */
type Groups = Map<number, number[]>;

/** `ceiling`: a route that costs more is of no use. Answers undefined if the routes do not fit in memory. */
export function listRoutes(
  instance: Instance,
  objective: Objective,
  ceiling: number,
): Work<Routes | undefined> {
  return new RouteLister(instance, objective, ceiling).list();
}

class RouteLister {
  private readonly levels = [new Level()];
  private readonly rivals: Rivals;
  private readonly ends: number[] = [];
  private readonly depths: number[] = [];
  private readonly routes: Routes = {
    sets: [],
    costs: [],
    lengths: [],
    stops: (route) => stopsOf(this.levels, this.depths[route]!, this.ends[route]!),
  };

  constructor(
    private readonly instance: Instance,
    private readonly objective: Objective,
    private readonly ceiling: number,
  ) {
    const { depot, departure } = instance.problem;
    const atOpening = departure === 'opening';
    this.rivals = new Rivals(atOpening, instance.noise);
    this.levels[0]!.add(
      Float64Array.of(depot.ready, 0, 0, atOpening ? 0 : Infinity, 0),
      0,
      0,
      instance.depot,
    );
  }

  *list(): Work<Routes | undefined> {
    let groups: Groups = new Map([[0, [0, 1]]]);
    let [labels, sets, sincePause] = [0, 0, 0];
    for (let depth = 0; groups.size > 0; depth++) {
      const [level, next] = [this.levels[depth]!, new Level()];
      const nextGroups: Groups = new Map();
      for (const [set, spans] of groups) {
        if (depth > 0) this.close(set, spans, depth);
        const before = next.count;
        this.extend(set, spans, level, next, nextGroups);
        const full = next.count > LIMITS.labelsInLevel * 0.95 || labels + next.count > LIMITS.labels;
        if (full || sets + nextGroups.size > LIMITS.sets) return undefined;
        sincePause += 1 + next.count - before;
        if (sincePause < LABELS_BETWEEN_PAUSES) continue;
        sincePause = 0;
        yield;
      }
      level.dropValues();
      this.levels.push(next);
      labels += next.count;
      sets += nextGroups.size;
      groups = nextGroups;
    }
    return this.routes;
  }

  /** Takes the labels of one set home to the depot, and keeps the best. */
  private close(set: number, spans: readonly number[], depth: number): void {
    const { problem, depot, lengths, noise } = this.instance;
    const { values, lasts } = this.levels[depth]!;
    let [best, bestCost, bestLength] = [-1, Infinity, Infinity];
    for (let span = 0; span < spans.length; span += 2) {
      const home = lengths[lasts[spans[span]!]! * (depot + 1) + depot]!;
      for (let label = spans[span]!; label < spans[span + 1]!; label++) {
        const at = label * FIELDS;
        const back = values[at + TIME]! + home / problem.speed;
        if (back > problem.depot.due + TOLERANCE) continue;
        const length = values[at + LENGTH]! + home;
        const cost = this.cost(back, length, values[at + WAITED]!, values[at + SLACK]!);
        if (cost > bestCost + noise || (cost > bestCost - noise && length >= bestLength)) continue;
        best = label;
        bestCost = cost;
        bestLength = length;
      }
    }
    if (best < 0) return;
    this.routes.sets.push(set);
    this.routes.costs.push(bestCost);
    this.routes.lengths.push(bestLength);
    this.ends.push(best);
    this.depths.push(depth);
  }

  private cost(time: number, length: number, waited: number, slack: number): number {
    if (this.objective === 'distance') return length;
    if (this.objective === 'vehicles') return 1;
    const saved = Math.min(waited, slack);
    return this.objective === 'waiting' ? waited - saved : time - this.instance.problem.depot.ready - saved;
  }

  private extend(set: number, spans: readonly number[], level: Level, next: Level, groups: Groups): void {
    const { customers } = this.instance;
    let [pickedUp, undelivered] = [0, 0];
    for (let index = 0; index < customers.length; index++) {
      if (set & (1 << index)) pickedUp += customers[index]!.pickup;
      else undelivered += customers[index]!.delivery;
    }
    for (let to = 0; to < customers.length; to++) {
      if (set & (1 << to)) continue;
      const { pickup, delivery } = customers[to]!;
      // A peak so low that all the other deliveries would fit on top is as good as any lower one.
      const { capacity } = this.instance.problem;
      const harmless = Math.min(capacity - (undelivered - delivery), Number.MAX_VALUE);
      const leastPeak = Math.max(pickedUp + pickup, harmless);
      if (leastPeak > capacity + TOLERANCE) continue;

      const grown = set | (1 << to);
      this.visit(to, spans, level, leastPeak, this.lastOpening(grown, to));
      if (this.rivals.count === 0) continue;
      const first = next.count;
      this.rivals.moveBestTo(next, to);
      const known = groups.get(grown);
      if (known) known.push(first, next.count);
      else groups.set(grown, [first, next.count]);
    }
  }

  /** A vehicle that leaves `from` at this time or later never waits again. */
  private lastOpening(set: number, from: number): number {
    const { customers, quickest, depot } = this.instance;
    let latest = -Infinity;
    if (this.objective === 'distance' || this.objective === 'vehicles') return latest;
    for (let to = 0; to < depot; to++) {
      if (set & (1 << to)) continue;
      latest = Math.max(latest, customers[to]!.ready - quickest[from * (depot + 1) + to]!);
    }
    return latest;
  }

  /** Drives each label on to the customer `to`. Those that break no rule become rivals. */
  private visit(to: number, spans: readonly number[], level: Level, leastPeak: number, lastOpening: number) {
    const { problem, customers, depot, lengths, quickest, noise } = this.instance;
    const { ready, due, service, delivery } = customers[to]!;
    const { values, lasts } = level;
    const leaveBy = problem.depot.due + TOLERANCE + noise - quickest[to * (depot + 1) + depot]!;

    for (let span = 0; span < spans.length; span += 2) {
      const leg = lengths[lasts[spans[span]!]! * (depot + 1) + to]!;
      for (let label = spans[span]!; label < spans[span + 1]!; label++) {
        const from = label * FIELDS;
        const arrival = values[from + TIME]! + leg / problem.speed;
        const start = Math.max(arrival, ready);
        const time = start + service;
        // The labels of a span are in order of time, so that the rest are late too.
        if (arrival > due + TOLERANCE || time > leaveBy) break;
        const peak = Math.max(values[from + PEAK]! + delivery, leastPeak);
        if (peak > problem.capacity + TOLERANCE) continue;

        const length = values[from + LENGTH]! + leg;
        const waited = values[from + WAITED]! + (start - arrival);
        const slack = Math.min(values[from + SLACK]!, values[from + WAITED]! + Math.max(0, due - arrival));
        const cost = this.cost(time, length, waited, slack);
        if (cost > this.ceiling) continue;

        const longestWait = Math.max(0, lastOpening - time);
        const at = this.rivals.open(label);
        const rival = this.rivals.values;
        rival[at + TIME] = time;
        rival[at + LENGTH] = length;
        rival[at + WAITED] = waited;
        rival[at + SLACK] = slack;
        rival[at + PEAK] = peak;
        rival[at + BEST_CASE] = cost;
        rival[at + WORST_CASE] = this.cost(time + longestWait, length, waited + longestWait, slack);
      }
    }
  }
}
