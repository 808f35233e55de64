// The light theme's colours as plain values: a file has no style sheet, and slide programs know no CSS variables.
import { routeColour } from '../kit/route-style';
import tokens from '../styles/tokens.css?raw';

function light(token: string): string {
  return new RegExp(`${token}: light-dark\\((#\\w+)`).exec(tokens)?.[1] ?? '#000000';
}

export const PAPER = light('--surface');
export const INK = light('--ink');
export const MUTED = light('--muted');
export const LINE = light('--line');
export const GRID = light('--grid');
export const FAULT = light('--fault');

export const colourOf = (row: number) => light(routeColour(row).slice('var('.length, -1));
