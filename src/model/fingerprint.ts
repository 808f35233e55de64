import type { Problem } from './problem';

const known = new WeakMap<Problem, string>();

/** A short text that changes with any value that bears on a plan's figures, but not with names or ids. */
export function fingerprint(problem: Problem): string {
  const print = known.get(problem) ?? hash(valuesOf(problem));
  known.set(problem, print);
  return print;
}

function valuesOf({ capacity, vehicles, speed, rounding, departure, geographic, depot, customers }: Problem) {
  return [
    [capacity, vehicles, speed, rounding, departure, geographic],
    [depot.x, depot.y, depot.ready, depot.due],
    ...customers.map(({ x, y, delivery, pickup, ready, due, service }) => [
      x,
      y,
      delivery,
      pickup,
      ready,
      due,
      service,
    ]),
  ].join(';');
}

/** FNV-1a, 32 bits. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value >>> 0).toString(36);
}
