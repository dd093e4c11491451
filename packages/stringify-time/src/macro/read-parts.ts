import { cleanText, isBlank, quote } from '@x/core';
import { DAY, HOUR, MINUTE, pivotYear } from '../calendar.js';
import type { Context } from '../context-of.js';
import type { Fault } from '../fault.js';
import { keyOf } from '../locale/fold.js';
import { languageOf } from '../locale/language-of.js';
import type { Moment } from '../moment.js';
import { momentOf } from '../moment-of.js';
import type { Numbers } from './storage.js';

const examples = { year: 2026, month: 12, day: 21, hour: 14, minute: 30, second: 0 };

type Part = keyof typeof examples;

function numberOf(part: Part, input: unknown, { locale }: Context): number | undefined {
  if (typeof input !== 'number' && (typeof input !== 'string' || input.length > 40)) return undefined;
  const text = cleanText(String(input));
  if (part === 'year') {
    if (/^\d\d$/.test(text)) return pivotYear(Number(text));
    return /^\d{4}$/.test(text) ? Number(text) : undefined;
  }
  if (/^\d\d?$/.test(text)) return Number(text);
  if (part !== 'month') return undefined;
  const name = keyOf(text);
  const months = [locale ?? 'en', 'en']
    .flatMap((tag) => languageOf(tag).lexicon.match(name, 0))
    .flatMap(({ role, value, end }) => (role === 'month' && end === name.length ? value : []));
  return new Set(months).size === 1 ? months[0] : undefined;
}

/** The numbers that were chosen, none if every part is blank. */
export function numbersOf(input: unknown, context: Context): Numbers | Fault {
  if (isBlank(input)) return {};
  const isRecord = Object.prototype.toString.call(input) === '[object Object]';
  const entries = isRecord ? Object.entries(input as object) : [];
  if (!isRecord || entries.some(([part]) => !Object.hasOwn(examples, part))) return { cause: 'not-parts' };

  const numbers: Numbers = {};
  for (const [part, value] of entries as [Part, unknown][]) {
    if (isBlank(value)) continue;
    const number = numberOf(part, value, context);
    if (number === undefined) {
      return { cause: 'bad-part', values: { part, word: quote(value), example: examples[part] } };
    }
    numbers[part] = number;
  }
  if (Object.keys(numbers).length === 0) return numbers;

  // A form with no year dropdown means this year, but one that is left blank has been forgotten.
  const needsYear = !context.optionalYear && entries.some(([part]) => part === 'year');
  const needed: Part[] = needsYear ? ['year', 'month', 'day'] : ['month', 'day'];
  if (numbers.second !== undefined) needed.push('minute');
  if (numbers.minute !== undefined) needed.push('hour');
  const part = needed.find((name) => numbers[name] === undefined);
  return part ? { cause: 'missing-part', values: { part, example: examples[part] } } : numbers;
}

/** Checks chosen numbers as typed ones are checked. */
export function momentOfNumbers(numbers: Numbers, context: Context): Moment | Fault {
  const { year, month = 0, day = 0, hour, minute = 0, second = 0 } = numbers;
  const time = hour === undefined ? undefined : hour * HOUR + minute * MINUTE + second * 1000;
  if (minute > 59 || second > 59 || (time ?? 0) > DAY) return { cause: 'no-such-time' };
  return momentOf({ year, month, day, time }, context);
}

/** The numbers as text, for a message to quote. */
export function spellNumbers({ year, month, day, hour, minute = 0 }: Numbers): string {
  const two = (value: number | undefined): string => String(value).padStart(2, '0');
  const date = `${year ?? '-'}-${two(month)}-${two(day)}`;
  return hour === undefined ? date : `${date} ${two(hour)}:${two(minute)}`;
}
