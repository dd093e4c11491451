/**
 * Whether input is an unknown stored value that a form sends back. A form marks a boxed value with "?",
 * since its plain text may be a key.
 */
export function isKept(input: unknown, held: unknown): boolean {
  const text = (value: unknown): unknown => (value instanceof String ? `?${value}` : value);
  return input === held || text(input) === String(text(held));
}
