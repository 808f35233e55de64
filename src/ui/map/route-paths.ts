import type { Pixel } from './projection';

const at = (left: number, top: number) => `${Math.round(left * 10) / 10} ${Math.round(top * 10) / 10}`;

export function linePath(pixels: readonly Pixel[]): string {
  return pixels.map(({ left, top }, index) => `${index === 0 ? 'M' : 'L'}${at(left, top)}`).join('');
}

/** An arrowhead on each leg at least `shortest` long. Just past the middle, so that out and back do not overlap. */
export function arrowsPath(pixels: readonly Pixel[], size: number, shortest: number): string {
  let path = '';
  pixels.forEach((to, index) => {
    const from = pixels[index - 1];
    const length = from ? Math.hypot(to.left - from.left, to.top - from.top) : 0;
    if (!from || length < shortest) return;
    const [dx, dy] = [(to.left - from.left) / length, (to.top - from.top) / length];
    const along = length / 2 + Math.min(size * 2, (length - shortest) / 2);
    const corner = (forward: number, side: number) =>
      at(from.left + dx * (along + forward) - dy * side, from.top + dy * (along + forward) + dx * side);
    path += `M${corner(size, 0)}L${corner(-size, size * 0.8)}L${corner(-size, -size * 0.8)}Z`;
  });
  return path;
}
