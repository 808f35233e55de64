// Dragged values are multiples of a round step, with no more decimals than the pointer can tell apart.

export function powerOfTenBelow(value: number): number {
  return 10 ** Math.floor(Math.log10(value));
}

export function snap(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14));
}
