import { cleanText, isDate, quote, type Refusal, refuse } from '@x/core';

const iso = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|([+-]\d\d)(?::?(\d\d))?)$/i;

function fromText(text: string): Date | undefined {
  const match = text.length <= 100 && iso.exec(cleanText(text));
  if (!match) return undefined;
  const [, day = '', clock, seconds = '00', fraction = '', hours = '+00', minutes = '00'] = match;
  // `Date` turns 30 February into a day in March.
  if (!new Date(day).toJSON()?.startsWith(day)) return undefined;
  return new Date(`${day}T${clock}:${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}${hours}:${minutes}`);
}

/** An instant from a `Date` or from ISO 8601 text. Text with no offset would depend on the host's zone. */
export function parseTime(input: unknown): { readonly value: Date } | Refusal {
  const value = typeof input === 'string' ? fromText(input) : input;
  // These are the years that every database holds and sorts.
  if (isDate(value) && value.getUTCFullYear() >= 1000 && value.getUTCFullYear() <= 9999) {
    return { value: value instanceof Date ? value : new Date(value) };
  }
  return refuse('not-an-instant', '{value} is not a time with an offset, such as 2026-12-21T15:00:00Z', {
    value: quote(input),
  });
}
