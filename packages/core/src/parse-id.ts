import type { Refusal } from './macro.js';
import { quote, refuse } from './refuse.js';
import { cleanText } from './text.js';

/** The column type of an actor's id. */
export type ActorIdType = 'integer' | 'bigint' | 'uuid' | 'string';

export type Id = string | number;

function wholeNumber(text: string, bits: number): bigint | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(bits, value) === value ? value : undefined;
}

function fromText(text: string, type: ActorIdType): Id | undefined {
  // A character is at most two code units, so huge input is refused without being walked.
  if (text.length > 510 || [...text].length > 255) return undefined;
  // Such an id is opaque, so its case and its digits stay. PostgreSQL cannot store NUL.
  if (type === 'string') return text.includes('\0') ? undefined : text.trim() || undefined;
  const clean = cleanText(text).toLowerCase();
  if (type === 'uuid') return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/.test(clean) ? clean : undefined;
  const value = wholeNumber(clean, type === 'bigint' ? 64 : 32)?.toString();
  return value && type === 'integer' ? Number(value) : value;
}

/** An id in the one form that its column gives back, so that equal ids compare as equal. */
export function parseId(input: unknown, type: ActorIdType): { readonly value: Id } | Refusal {
  if (type === 'integer' && typeof input === 'number' && input === (input | 0)) return { value: input | 0 };
  // A number past 2^53 has lost digits already, and would name someone else.
  const isExact = typeof input === 'string' || typeof input === 'bigint' || Number.isSafeInteger(input);
  const value = isExact ? fromText(`${input}`, type) : undefined;
  if (value !== undefined) return { value };
  return refuse('not-an-actor', '{value} is neither a record nor a valid {type} id', {
    value: quote(input),
    type,
  });
}
