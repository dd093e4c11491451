/**
 * Whether input is an unknown stored value that a form sends back. A form marks a boxed value with "?",
 * since its plain text may be a key.
 */
export function isKept(input: unknown, held: unknown): boolean {
  return input === held || input === (held instanceof String ? `?${held}` : String(held));
}
