import { Refusal } from './refusal';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

/** A Solomon file's title may start with a bracket too. */
export const looksLikeJson = (text: string) =>
  /^\s*(\/\/.*\n\s*)*(\{|\[\s*([[{"\]/]|$))/.test(text.slice(0, 5000)) &&
  !/^\s*NUMBER\s.*CAPACITY/m.test(text.slice(0, 1000));

const STRING_OR_SLIP = /"(?:[^"\\\n]|\\.){0,2000}"|-?Infinity|NaN|\/\/.*|,(?=\s*[\]}])/g;

/** Also takes comments, a last comma, an object on each line, and the `Infinity` and `NaN` that Python writes. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const mended = text.replace(STRING_OR_SLIP, (part) =>
      part.startsWith('"') ? part : /^[,/]/.test(part) ? '' : `"${part}"`,
    );
    const lines = mended.trim().split(/\n\s*/);
    try {
      return JSON.parse(
        lines.length > 1 && lines.every((line) => /^\{.*\}\s*$/.test(line)) ? `[${lines.join(',')}]` : mended,
      );
    } catch {
      const position = /position (\d+)/.exec(String(error))?.[1];
      const line = position && ` at line ${text.slice(0, Number(position)).split('\n').length}`;
      throw new Refusal(`The JSON is damaged or cut off${line ?? ''}.`);
    }
  }
}
