// Math.log and Math.pow differ between engines in their last bit, and a seed must give one plan everywhere.
// These use only operations that IEEE 754 fixes. They are good to about 1%, which is plenty for a temperature.
const HALVINGS = 10;

export function log(value: number): number {
  let root = value;
  for (let step = 0; step < HALVINGS; step++) root = Math.sqrt(root);
  return (root - 1) * (1 << HALVINGS);
}

export function power(base: number, exponent: number): number {
  let result = 1 + (log(base) * exponent) / (1 << HALVINGS);
  for (let step = 0; step < HALVINGS; step++) result *= result;
  return result;
}
