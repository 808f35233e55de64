import { Refusal } from './refusal';

export type JsonObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isList = (value: unknown): value is unknown[] => Array.isArray(value);

export const isScalar = (value: unknown): value is string | number | boolean =>
  ['string', 'number', 'boolean'].includes(typeof value);

export const looksLikeJson = (text: string) => /^\s*(\{|\[\s*([[{"\]]|$))/.test(text);

/** Also takes an object on each line, and the `Infinity` and `NaN` that Python writes. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const quoted = text.replace(/"(?:[^"\\\n]|\\.){0,2000}"|-?Infinity|NaN/g, (word) =>
      word.startsWith('"') ? word : `"${word}"`,
    );
    const lines = quoted.trim().split(/\n\s*/);
    try {
      return JSON.parse(
        lines.length > 1 && lines.every((line) => /^\{.*\}\s*$/.test(line)) ? `[${lines.join(',')}]` : quoted,
      );
    } catch {
      const position = /position (\d+)/.exec(String(error))?.[1];
      const line = position && ` at line ${text.slice(0, Number(position)).split('\n').length}`;
      throw new Refusal(`The JSON is damaged or cut off${line ?? ''}.`);
    }
  }
}
