// Parsers for the values of options. Commander puts the option's name before their messages.
import { InvalidArgumentError } from 'commander';
import { NO_LIMIT } from '../model/problem';

const toNumber = (text: string) => (/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN);

export function positiveNumber(text: string): number {
  const value = toNumber(text);
  if (!(value > 0 && Number.isFinite(value))) throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `, ${least} or more` : ` from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

export const orNoLimit = (parse: (text: string) => number) => (text: string) =>
  /^(none|unlimited|inf(inity)?)$/i.test(text) ? NO_LIMIT : parse(text);
