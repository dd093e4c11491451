import { quote, translateMessage } from '@x/core';

/** Why `parseTime` refused a text. */
export type TimeErrorCode = 'blank' | 'unrecognized' | 'impossible' | 'ambiguous' | 'too-long';

/** The code and the English message of each cause. `{value}` is the input. */
export const causes = {
  blank: ['blank', 'is blank; write a date such as 2026-12-21 14:30'],
  'too-long': ['too-long', 'is longer than {limit} characters; write a date such as 2026-12-21 14:30'],
  unrecognized: ['unrecognized', '{value} is not a whole date or time; write one such as 2026-12-21 14:30'],
  'unknown-word': [
    'unrecognized',
    '{value} holds {word}, which is not understood; write a date such as 2026-12-21 14:30',
  ],
  'serial-date': [
    'unrecognized',
    "{value} looks like a spreadsheet's serial number; write a date such as 2026-12-21 14:30",
  ],
  'not-text': ['unrecognized', '{value} is not a date as text; write one such as 2026-12-21'],
  'no-such-day': ['impossible', '{value} is not a day in the calendar; write one such as {example}'],
  'no-such-time': ['impossible', '{value} is not a time on the clock; write one from 00:00 to 23:59'],
  'wrong-period': ['impossible', '{value} has an hour outside its part of the day; write 15:00 or 3:00 PM'],
  'wrong-weekday': [
    'impossible',
    '{value} names the wrong weekday: that date is a {weekday}; write {example}',
  ],
  'wrong-ordinal': ['impossible', '{value} has the wrong ending on its day; write {example}'],
  'wrong-offset': [
    'impossible',
    '{value} has a zone that does not fit its offset or its date; give an offset, such as +01:00',
  ],
  skipped: ['impossible', '{value} does not exist in {zone}, where the clocks went forward; write {example}'],
  repeated: ['ambiguous', '{value} happens twice in {zone}; write {first} or {second}'],
  'two-readings': ['ambiguous', '{value} can be read in two ways; write {first} or {second}'],
  'unclear-zone': [
    'ambiguous',
    '{value} names a zone that has several meanings on that date; give an offset, such as {first} or {second}',
  ],
  'range-or-offset': [
    'ambiguous',
    '{value} could end in a second time or in an offset; give one time, or write UTC{example}',
  ],
  'year-or-time': [
    'ambiguous',
    '{value} has a number that could be a year or a time; write 2026-12-21 14:30',
  ],
  'month-or-weekday': ['ambiguous', '{value} has a word that is a month and a weekday; write 2026-12-21'],
  'other-calendar': [
    'ambiguous',
    '{value} may be in another calendar; write a Gregorian date such as 2026-12-21',
  ],
  'unclear-hour': ['ambiguous', '{value} does not say which hour of the day; write 05:00 or 17:00'],
  midnight: ['ambiguous', '{value} could be the start or the end of the day; write 00:00 or 24:00'],
} as const satisfies Record<string, readonly [TimeErrorCode, string]>;

/** The causes that only the macro and the natural entry have. They stand apart so that a bundle of `parseTime` leaves them out. */
const otherCauses = {
  'bad-part': ['unrecognized', 'has {word} as its {part}; choose a number such as {example}'],
  'missing-part': ['unrecognized', 'has no {part}; choose one such as {example}'],
  'not-parts': [
    'unrecognized',
    '{value} is not a date in parts; give year, month, day, hour, minute, second',
  ],
  'unclear-day': ['ambiguous', '{value} could be one of several days; write one such as {example}'],
  'not-a-day': [
    'ambiguous',
    '{value} is an instant, whose day depends on the zone; give text such as 2026-12-21',
  ],
  'too-early': ['too-early', '{value} is before {limit}'],
  'too-late': ['too-late', '{value} is after {limit}'],
} as const;

/** Why a reading fails. It becomes a message only if no other reading holds. */
export interface Fault {
  readonly cause: keyof typeof causes | keyof typeof otherCauses;
  readonly values?: Readonly<Record<string, string | number>>;
}

/** Some of the causes, each with its code and its English message. */
export type Causes = Readonly<Partial<Record<Fault['cause'], readonly [code: string, template: string]>>>;

export const allCauses: Causes = /* @__PURE__ */ Object.assign({}, causes, otherCauses);

interface Explanation {
  readonly code: string;
  readonly message: string;
}

/** The code and the translated message for a fault in `input`, whose cause is in `table`. */
export function explainFrom(
  table: Causes,
  { cause, values }: Fault,
  input: unknown,
  locale: string | undefined,
): Explanation {
  const [code, template] = table[cause] as readonly [string, string];
  return {
    code,
    message: translateMessage(`time.${cause}`, template, { value: quote(input), ...values }, locale),
  };
}

/** The code and the translated message for any fault in `input`. */
export function explain(fault: Fault, input: unknown, locale: string | undefined): Explanation {
  return explainFrom(allCauses, fault, input, locale);
}
