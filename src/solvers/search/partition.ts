import type { Column } from './pool';
import type { Prices } from './prices';

/** Depth-first search for the cheapest routes that serve each customer once, cut short by reduced costs. */
export class Partition {
  /** The best choice found that costs less than the limit given. */
  chosen: Column[] | undefined;
  /** Columns looked at so far. */
  work = 0;
  private readonly columns: readonly Column[];
  private readonly reduced: Float64Array;
  /** Each column's customers as a bit set of `words` words. */
  private readonly bits: Int32Array;
  private readonly words: number;
  private readonly counts: Int32Array;
  private readonly covered: Uint8Array;
  private readonly fleet: number;
  private readonly base: number;
  private readonly path: Column[] = [];
  private limit: number;

  /** `columns` come cheapest first, by reduced cost. */
  constructor(columns: readonly Column[], prices: Prices, size: number, fleet: number, limit: number) {
    this.columns = columns;
    this.reduced = new Float64Array(columns.map((column) => prices.reducedCost(column)));
    this.words = (size + 31) >> 5;
    this.bits = new Int32Array(columns.length * this.words);
    columns.forEach(({ visits }, column) => {
      for (const stop of visits) this.bits[column * this.words + (stop >> 5)]! |= 1 << (stop & 31);
    });
    this.counts = new Int32Array(size);
    this.covered = new Uint8Array(size);
    this.fleet = fleet;
    this.base = prices.base();
    this.limit = limit;
  }

  /** Pauses at each branch. The caller may give up at any of them. */
  search(): Generator<void, void, void> {
    return this.branch([...this.columns.keys()], this.base);
  }

  private *branch(open: number[], bound: number): Generator<void, void, void> {
    const customer = this.scarcest(open);
    if (customer === 0) return this.record();
    if (this.path.length === this.fleet) return;
    yield;
    for (const column of open) {
      if ((this.bits[column * this.words + (customer >> 5)]! & (1 << (customer & 31))) === 0) continue;
      const raised = bound + this.reduced[column]!;
      const rest = this.compatible(open, column, raised);
      if (!rest) continue;
      const { visits } = this.columns[column]!;
      this.path.push(this.columns[column]!);
      for (const stop of visits) this.covered[stop] = 1;
      yield* this.branch(rest, raised);
      for (const stop of visits) this.covered[stop] = 0;
      this.path.pop();
    }
  }

  /** The customer not yet served that the fewest open columns serve, or 0 if all are served. */
  private scarcest(open: readonly number[]): number {
    const { counts, covered } = this;
    counts.fill(0);
    for (const column of open) for (const stop of this.columns[column]!.visits) counts[stop]!++;
    this.work += 4 * open.length + counts.length / 4;
    let scarcest = 0;
    for (let customer = 1; customer < counts.length; customer++) {
      if (covered[customer] === 0 && (scarcest === 0 || counts[customer]! < counts[scarcest]!))
        scarcest = customer;
    }
    return scarcest;
  }

  /** The open columns that can join `taken` within the limit; undefined if the limit is out of reach. */
  private compatible(open: readonly number[], taken: number, bound: number): number[] | undefined {
    const { bits, words, reduced } = this;
    const rest = [];
    let lowest = bound;
    for (const column of open) {
      const cost = reduced[column]!;
      if (cost >= 0 && lowest + cost >= this.limit) break;
      this.work++;
      let shared = 0;
      for (let word = 0; word < words; word++)
        shared |= bits[column * words + word]! & bits[taken * words + word]!;
      if (shared !== 0) continue;
      rest.push(column);
      if (cost < 0) lowest += cost;
    }
    return lowest < this.limit ? rest : undefined;
  }

  private record(): void {
    const cost = this.path.reduce((total, column) => total + column.cost, 0);
    if (cost >= this.limit) return;
    this.limit = cost;
    this.chosen = [...this.path];
  }
}
