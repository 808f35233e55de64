import { decode } from './decode';
import type { InputFile } from './reading';
import { MAX_BYTES } from './refusal';

/** "Route #1: 5 3 7" as CVRPLIB writes it, and "Route 1 : 5 3 7" as SINTEF does. */
export const ROUTE_LINE = /^[ \t"]*(?:route|rota|ruta|tour|vehicle)[ \t]*(?:#[ \t]*)?\d+[ \t]*:(.*)$/im;

export function isPlanText(text: string): boolean {
  if (!/^\s*\{/.test(text))
    return (
      ROUTE_LINE.test(text) &&
      !/XCOORD|_SECTION|\b(x\W+y|lat\w*\W+lo?n|lo?n\w*\W+lat)/i.test(text.slice(0, 5000))
    );
  return /"routes"\s*:\s*\[/.test(text) && !/"(x|lat|latitude|depot)"\s*:/i.test(text);
}

/** Whether a dropped file is a plan, for `readPlan`, and not a problem. A Milkrun document counts as a problem. */
export function isPlanFile({ name, bytes }: InputFile): boolean {
  try {
    return /\.sol$/i.test(name) || (bytes.length <= MAX_BYTES && isPlanText(decode(bytes).text));
  } catch {
    return false;
  }
}
