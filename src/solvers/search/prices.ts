import type { Column } from './pool';
import { TUNING } from './tuning';

/** The row that counts vehicles. The others are customers. */
const FLEET = 0;

/**
 * Dual prices of the linear programme "each customer once, with at most `fleet` routes", by coordinate descent
 * on its augmented Lagrangian. A route that costs much more than its customers' prices is in no good plan.
 */
export class Prices {
  private readonly columns: readonly Column[];
  private readonly fleet: number;
  private readonly prices: Float64Array;
  /** How far each row is from being met, and what a unit of that adds to its price. */
  private readonly shortfall: Float64Array;
  private readonly penalty: number;
  /** How much of each column is taken, and how many vehicles are left idle. */
  private readonly shares: Float64Array;
  private idle: number;

  /** Starts from the prices at which the routes of `plan`, which serves everyone, just pay. */
  constructor(columns: readonly Column[], plan: readonly Column[], size: number, fleet: number) {
    this.columns = columns;
    this.fleet = fleet;
    this.idle = fleet;
    this.prices = new Float64Array(size);
    for (const { visits, cost } of plan) for (const stop of visits) this.prices[stop] = cost / visits.length;
    this.shortfall = new Float64Array(size).fill(1, FLEET + 1);
    this.penalty = (TUNING.pricePenalty * this.base()) / size;
    this.shares = new Float64Array(columns.length);
  }

  /** No plan costs less than this plus the reduced costs of its routes. */
  base(): number {
    const vehicle = this.prices[FLEET]!;
    // Every route is charged the vehicle's price. Were it positive, a plan of few routes would collect less of it.
    const vehicles = vehicle < 0 ? vehicle * this.fleet : 0;
    return this.prices.subarray(FLEET + 1).reduce((total, price) => total + price, vehicles);
  }

  reducedCost({ visits, cost }: Column): number {
    const { prices } = this;
    let reduced = cost - prices[FLEET]!;
    for (let at = 0; at < visits.length; at++) reduced -= prices[visits[at]!]!;
    return reduced;
  }

  /** One step towards the best prices. Most columns are far from paying, and are looked at only once. */
  improve(): void {
    const { columns, prices, shortfall, penalty } = this;
    for (let row = 0; row < prices.length; row++) prices[row]! += penalty * shortfall[row]!;
    const close: number[] = [];
    for (let column = 0; column < columns.length; column++) {
      if (this.adjust(column) < penalty / 2) close.push(column);
    }
    for (let sweep = 0; sweep < TUNING.priceSweeps; sweep++) {
      for (let at = 0; at < close.length; at++) this.adjust(close[at]!);
      const more = Math.max(-this.idle, prices[FLEET]! / penalty);
      this.idle += more;
      this.cover(FLEET, more);
    }
  }

  /** Takes the share of a column that is best while the others stay as they are. Returns its reduced cost. */
  private adjust(column: number): number {
    const route = this.columns[column]!;
    const reduced = this.reducedCost(route);
    if (reduced >= 0 && this.shares[column] === 0) return reduced;
    const { visits } = route;
    const more = Math.max(-this.shares[column]!, -reduced / (this.penalty * (visits.length + 1)));
    this.shares[column]! += more;
    this.cover(FLEET, more);
    for (let at = 0; at < visits.length; at++) this.cover(visits[at]!, more);
    return 0;
  }

  private cover(row: number, share: number): void {
    this.shortfall[row]! -= share;
    this.prices[row]! -= this.penalty * share;
  }
}
