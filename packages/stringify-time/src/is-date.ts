/** Whether this is a `Date` of any realm. Under Jest, those from Node's own modules fail `instanceof`. */
export function isDate(value: unknown): value is Date {
  return value instanceof Date || Object.prototype.toString.call(value) === '[object Date]';
}
