import { UsageError } from '@x/core';
import { printOffset } from './calendar.js';
import { pad, printDay } from './print-wall.js';

/** What a pattern prints. */
export interface Printed {
  /** The wall time, in the `Date`'s UTC fields. */
  readonly wall: Date;
  readonly offset: number;
  /** What Intl prints with these options, or one part of it. */
  name(options: Intl.DateTimeFormatOptions, part?: Intl.DateTimeFormatPartTypes): string;
}

const tokens: Readonly<Record<string, (time: Printed) => string | number>> = {
  YYYY: ({ wall }) => printDay(wall.getTime()).slice(0, -6),
  YY: ({ wall }) => pad(Math.abs(wall.getUTCFullYear()) % 100),
  MMMM: (time) => monthName(time, 'long'),
  MMM: (time) => monthName(time, 'short'),
  MM: ({ wall }) => pad(wall.getUTCMonth() + 1),
  M: ({ wall }) => wall.getUTCMonth() + 1,
  DD: ({ wall }) => pad(wall.getUTCDate()),
  D: ({ wall }) => wall.getUTCDate(),
  dddd: ({ name }) => name({ weekday: 'long' }),
  ddd: ({ name }) => name({ weekday: 'short' }),
  HH: ({ wall }) => pad(wall.getUTCHours()),
  H: ({ wall }) => wall.getUTCHours(),
  hh: ({ wall }) => pad(wall.getUTCHours() % 12 || 12),
  h: ({ wall }) => wall.getUTCHours() % 12 || 12,
  mm: ({ wall }) => pad(wall.getUTCMinutes()),
  ss: ({ wall }) => pad(wall.getUTCSeconds()),
  SSS: ({ wall }) => `${wall.getUTCMilliseconds()}`.padStart(3, '0'),
  A: ({ name }) => name({ hour: 'numeric', hourCycle: 'h12' }, 'dayPeriod'),
  Z: ({ offset }) => printOffset(offset),
  T: () => 'T',
};

// Beside a day a name may be inflected, as in Russian. In Japanese it is a bare number there.
function monthName({ name }: Printed, month: 'long' | 'short'): string {
  const inDate = name({ month, day: 'numeric' }, 'month');
  return /\p{L}/u.test(inDate) ? inDate : name({ month });
}

/** Fills in a pattern such as `DD.MM.YYYY [at] HH:mm`. It throws on letters that are no token. */
export function printPattern(pattern: string, time: Printed): string {
  return pattern.replace(/\[([^\]]*)\]|([a-zA-Z])\2*/g, (token, literal: string | undefined) => {
    if (literal !== undefined) return literal;
    const print = tokens[token];
    if (print) return String(print(time));
    throw new UsageError(
      `format has "${token}"; put text in [brackets], or use ${Object.keys(tokens).join(' ')}`,
    );
  });
}
