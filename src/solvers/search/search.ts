import type { Objective } from '../../model/objectives';
import { seededRandom, type Random } from '../../model/random';
import { Best } from './best';
import type { Budget } from './budget';
import { Draft } from './draft';
import { Insertion } from './insertion';
import { Neighbours } from './neighbours';
import { DEPOT, type Network } from './network';
import { Orders } from './order';
import type { Pool } from './pool';
import { Ruin } from './ruin';
import { TUNING } from './tuning';

/** A stretch of work that pauses every fraction of a millisecond, so that its runner can report and listen. */
export type Phase = Generator<void, void, void>;

/** What every phase works with, and the two halves of an iteration. */
export class Search {
  readonly network: Network;
  readonly budget: Budget;
  readonly random: Random;
  readonly draft: Draft;
  readonly best: Best;
  readonly neighbours: Neighbours;
  readonly insertion: Insertion;
  /** The most routes a plan may have for now. */
  fleet: number;
  hasGoodStart = false;
  /** While set, it is given the routes of every accepted plan. */
  pool: Pool | undefined;
  private readonly ruin: Ruin;
  private readonly orders: Orders;
  private readonly scansAll: boolean;

  constructor(network: Network, objective: Objective, seed: number, budget: Budget) {
    this.network = network;
    this.budget = budget;
    this.fleet = network.fleet;
    this.random = seededRandom(seed);
    this.draft = new Draft(network, objective);
    this.best = new Best(this.draft);
    this.neighbours = new Neighbours(network);
    this.insertion = new Insertion(this.draft, this.neighbours, this.random);
    this.ruin = new Ruin(this.draft, this.neighbours, this.random);
    this.orders = new Orders(network, this.random);
    this.scansAll = objective === 'waiting' && network.size <= TUNING.scanAllUpTo;
  }

  anyCustomer(): number {
    return 1 + Math.floor(this.random() * (this.network.size - 1));
  }

  /**
   * Ruins the plan around `seed`, and lines up the loose customers with a few absent ones.
   * Returns how many absent ones, or -1 if the ruin broke a rule.
   */
  loosen(seed: number): number {
    const { draft } = this;
    if (!this.ruin.around(seed, this.fleet)) return -1;
    const { absent } = draft;
    const retried = Math.min(absent.length, TUNING.retriedAbsent);
    for (let at = 0; at < retried; at++) {
      const other = at + Math.floor(this.random() * (absent.length - at));
      const customer = absent[other]!;
      absent[other] = absent[at]!;
      absent[at] = customer;
      draft.loosen(customer);
    }
    this.orders.arrange(draft.loose, draft.looseCount);
    return retried;
  }

  /** Puts a loose customer in the cheapest place that costs less than `limit`, if there is one. */
  reinsert(customer: number, limit: number): boolean {
    const { insertion } = this;
    insertion.begin(customer, limit);
    if (this.scansAll) insertion.tryAllRoutes();
    else insertion.tryNearby();
    if (this.draft.routes.used < this.fleet) insertion.tryOwnRoute();
    return insertion.place();
  }

  /** Commits the changes if they keep every rule when worked out afresh, and rolls them back otherwise. */
  settle(wanted: boolean): boolean {
    const { draft } = this;
    const accepted = wanted && draft.checkTouched();
    if (accepted) {
      if (this.pool) for (let at = 0; at < draft.touchedCount; at++) this.pool.add(draft.touched[at]!);
      draft.commit();
      this.best.offer();
    } else {
      draft.rollBack();
    }
    return accepted;
  }

  /** The mean arc between customers in the kept plan: the unit of temperatures, whatever the problem's units. */
  typicalArc(): number {
    const { kept, score } = this.draft;
    let total = 0;
    for (let route = 0; route < kept.end; route++) {
      for (let stop = kept.first[route]!; kept.next[stop] !== DEPOT; stop = kept.next[stop]!)
        total += kept.leg[stop]!;
    }
    if (total > 0) return total / (score.served - score.vehicles);
    return score.distance > 0 ? score.distance / (score.served + score.vehicles) : 1;
  }
}
