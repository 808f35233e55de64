// A drag changes one customer, and copying thousands to the worker on every move would cost time and memory.
import type { Customer } from '../model/problem';
import type { SolveRequest } from '../solvers/solver';

type Customers = readonly Customer[];

/** A request that holds, instead of its customers, how they differ from those of the worker's last. */
export interface PatchedRequest {
  readonly request: SolveRequest;
  readonly size: number;
  readonly changed: ReadonlyMap<number, Customer>;
}

export function toPatch(request: SolveRequest, last: Customers): PatchedRequest {
  const { customers } = request.problem;
  const changed = new Map<number, Customer>();
  customers.forEach((customer, index) => customer !== last[index] && changed.set(index, customer));
  return { request: withCustomers(request, []), size: customers.length, changed };
}

export function fromPatch({ request, size, changed }: PatchedRequest, last: Customers): SolveRequest {
  const customers = last.slice(0, size);
  for (const [index, customer] of changed) customers[index] = customer;
  return withCustomers(request, customers);
}

function withCustomers(request: SolveRequest, customers: Customers): SolveRequest {
  return { ...request, problem: { ...request.problem, customers } };
}
