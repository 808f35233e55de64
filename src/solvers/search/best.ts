import { compareScores, type Score } from '../../model/objectives';
import type { Plan } from '../../model/plan';
import type { Draft } from './draft';
import { DEPOT } from './network';

/** The best plan that a draft has held. */
export class Best {
  score: Score;
  /** Rises with each better plan. */
  version = 0;
  private readonly draft: Draft;
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(draft: Draft) {
    this.draft = draft;
    this.score = { ...draft.score, valid: false };
    this.first = new Int32Array(draft.network.size);
    this.next = new Int32Array(draft.network.size);
  }

  /** Keeps the draft's plan if it is better. */
  offer(): boolean {
    const { score, objective, kept } = this.draft;
    if (compareScores(score, this.score, objective) >= 0) return false;
    this.score = { ...score };
    this.first.set(kept.first);
    this.next.set(kept.next);
    this.version++;
    return true;
  }

  routes(): number[][] {
    const routes = [];
    for (const head of this.first) {
      if (head === DEPOT) continue;
      const visits = [];
      for (let stop = head; stop !== DEPOT; stop = this.next[stop]!) visits.push(stop);
      routes.push(visits);
    }
    return routes;
  }

  plan(): Plan {
    const { places } = this.draft.network;
    return { routes: this.routes().map((visits) => visits.map((stop) => places[stop]!.id)) };
  }
}
