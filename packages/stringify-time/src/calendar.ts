// A "wall" time is what a clock shows, counted in milliseconds as if that clock were in UTC.

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

/** The Gregorian calendar repeats, weekdays included, every 400 years. */
export const CYCLE = 146_097 * DAY;

/** The wall time at which a day starts. */
export function wallOf(year: number, month: number, day: number): number {
  // Date.UTC reads the years 0 to 99 as 1900 to 1999.
  return Date.UTC(year + 400, month - 1, day) - CYCLE;
}

/** The start of the day that holds a wall time. */
export function dayOf(wall: number): number {
  return Math.floor(wall / DAY) * DAY;
}

/** The year of a wall time. */
export function yearOf(wall: number): number {
  return new Date(wall).getUTCFullYear();
}

/** An instant in January and one in July, which between them see both seasons of a zone. */
export function seasonsOf(year: number): number[] {
  return [wallOf(year, 1, 15), wallOf(year, 7, 15)];
}

/** Whether the day exists. With no year, 29 February does. */
export function isDay(year: number | undefined, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1 || year === 0) return false;
  return day <= 28 || wallOf(year ?? 2000, month, day) < wallOf(year ?? 2000, month + 1, 1);
}

/** 69 to 99 are in the 1900s, and 00 to 68 in the 2000s. */
export function pivotYear(year: number): number {
  return year + (year >= 69 ? 1900 : 2000);
}

/** A wall time as a message shows it: `YYYY-MM-DD HH:mm:ss`, or with a `length` of 10 its day alone. */
export function spellWall(wall: number, length = 19): string {
  return new Date(wall).toISOString().slice(0, length).replace('T', ' ');
}

/** `-05:00`, with seconds where a local mean time has them. */
export function printOffset(offset: number): string {
  const clock = new Date(Math.abs(offset)).toISOString().slice(11, offset % MINUTE === 0 ? 16 : 19);
  return `${offset < 0 ? '-' : '+'}${clock}`;
}

/** The offset whose sign, hours, minutes and seconds a pattern has matched. */
export function offsetFrom([, sign, hours = 0, minutes = 0, seconds = 0]: readonly (
  | string
  | number
)[]): number {
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return sign === '+' ? size : 0 - size;
}

/** The offset at the end of a text, such as `GMT-04:56:02` or `+0530`. With none it is zero. */
export function offsetIn(text: string): number {
  return offsetFrom(/([+−-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? []);
}

/** The wall time of a real `YYYY-MM-DD` day, else `undefined`. */
export function wallOfDay(text: string): number | undefined {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return undefined;
  const [year = 0, month = 0, day = 0] = text.split('-').map(Number);
  return isDay(year, month, day) ? wallOf(year, month, day) : undefined;
}
