/** Whether this is a `Date`, also one of another realm, as Node's own functions give under Jest. */
export function isDate(value: unknown): value is Date {
  return (
    typeof value === 'object' &&
    (value instanceof Date || Object.prototype.toString.call(value) === '[object Date]')
  );
}
