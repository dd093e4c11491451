import { DAY, HOUR, MINUTE } from '../calendar.js';
import type { Fault } from '../fault.js';
import { AM, PM } from '../locale/lexicon.js';
import type { Reading, Step } from './reading.js';
import type { Scanner } from './scanner.js';

/** What comes just before a time, where that lets fewer digits stand for one. */
export type Cue = 'iso' | 'link' | 'hour' | undefined;

/** The numbers of a time, before a day period is applied. */
interface Clock {
  readonly end: number;
  readonly hour: number;
  readonly minute?: number | undefined;
  readonly second?: number | undefined;
  readonly fraction?: string | undefined;
  readonly form: 'colon' | 'dotted' | 'unit' | 'duration' | 'digits';
}

// Swiss French writes 14.30:00 h.
const colon = /(\d\d?)(?: ?: ?|\.(?=\d\d:\d\d h))(\d\d)(?: ?: ?(\d\d)(?:(?:[.,]|:(?=\d{3}))(\d+))?)?(?!\d)/y;
// Programs that pad nothing write 7:5:3.
const unpadded = /(\d\d?):(?=\d(?!\d)|\d\d:\d(?!\d))(\d\d?)(?::(\d\d?)(?:\.(\d+))?)?(?!\d)/y;
const dotted = /(\d\d?)\.(\d\d)(?:\.(\d\d)(?:[.,](\d+))?)?(?!\d)/y;
const compact = /(?:(\d\d?)(\d\d)|(\d\d)(\d\d)(\d\d)(?:[.,](\d+))?)(?!\d)/y;

// ISO 8601 allows a fraction of an hour or a minute. With two digits, people mean minutes or seconds.
const fractional = /(\d\d)(?::?(\d\d))?[.,](\d|\d{3,9})(?!\d)/y;

function clockOf(match: RegExpExecArray, form: Clock['form']): Clock {
  const [text, hour, minute, second, fraction] = match.filter((group) => group !== undefined);
  return {
    end: match.index + (text as string).length,
    form,
    hour: Number(hour),
    minute: Number(minute),
    second: second ? Number(second) : undefined,
    fraction,
  };
}

/** `14h30`, `14 Uhr`, `3시 5분 9초`. */
function withUnits(scanner: Scanner, hour: number, at: number): Clock[] {
  // `14 Uhr` is a time, but `2 hrs` is a length of time.
  const english = scanner.language.tag.startsWith('en');
  const own = english ? [] : scanner.wordsAfter(at, 'hour-unit').map(({ end }) => end);
  const anywhere = scanner.skip(/ ?h(?![a-z])/y, at);
  const clocks: Clock[] = own.map((end) => ({ end, hour, form: 'unit' }));
  if (anywhere > at && !own.includes(anywhere)) clocks.push({ end: anywhere, hour, form: 'duration' });
  const halves = own.flatMap((end) => scanner.wordsAfter(end, 'half'));
  for (const field of ['minute', 'second'] as const) {
    for (const clock of clocks.filter((known) => field === 'minute' || known.minute !== undefined)) {
      const digits = scanner.digits(scanner.skip(/\.? |\./y, clock.end));
      if (!digits || digits.length > 2) continue;
      const ends = scanner.wordsAfter(digits.end, `${field}-unit`).map(({ end }) => end);
      if (field === 'minute' && digits.length === 2) ends.push(digits.end);
      for (const end of ends) clocks.push({ ...clock, end, [field]: digits.value, form: 'unit' });
    }
  }
  return [...clocks, ...halves.map(({ end }): Clock => ({ end, hour, minute: 30, form: 'unit' }))];
}

function readClocks(scanner: Scanner, at: number): Clock[] {
  const digits = scanner.digits(at);
  if (!digits) return [];
  if (digits.length > 2) {
    const match = scanner.exec(compact, at);
    if (!match) return [];
    const clock = clockOf(match, 'digits');
    const end = digits.length === 4 ? scanner.skip(/ ?(?:hours|hrs|h)(?![a-z])/y, clock.end) : clock.end;
    return [end > clock.end ? { ...clock, end, form: 'unit' } : clock];
  }
  const match = scanner.exec(unpadded, at) ?? scanner.exec(colon, at) ?? scanner.exec(dotted, at);
  if (!match) {
    const bare: Clock = { end: digits.end, hour: digits.value, form: 'digits' };
    return [bare, ...withUnits(scanner, digits.value, digits.end)];
  }
  const clock = clockOf(match, match[0].includes(':') ? 'colon' : 'dotted');
  // `21.12.14 Uhr` is a day and an hour.
  if (clock.form === 'dotted' && clock.second !== undefined && !scanner.own?.dotted) return [clock];
  const roles = ['hour-unit', clock.second === undefined ? 'minute-unit' : 'second-unit'] as const;
  const units = roles.flatMap((role) => scanner.wordsAfter(clock.end, role)).map(({ end }) => end);
  const ends = new Set([clock.end, ...units, scanner.skip(/ ?h(?![a-z])/y, clock.end)]);
  return [...ends].map((end) => (end > clock.end ? { ...clock, end, form: 'unit' } : clock));
}

/** The hour of the day that `hour` means in a period, given as a bit for each of its hours. */
function hourIn(period: number, { hour, form, minute }: Clock, periodFirst: boolean): number | Fault {
  // In `Dec 21 2026 PM` the hour is missing, and the year must not stand in for it.
  if (form === 'digits' && minute !== undefined && hour > 12) return { cause: 'unclear-hour' };
  // The morning takes in the small hours, whatever Intl calls them.
  if ((period & PM) === 0 && (period >> 9) & 1 && hour > 0 && hour < 12) return hour;
  const covers = (candidate: number): boolean => candidate < 24 && ((period >> candidate) & 1) === 1;
  // Japanese counts 午後0時 as noon, but `0:30 PM` contradicts itself.
  const twelveHour = hour <= 12 && (hour > 0 || periodFirst);
  const candidates = twelveHour ? [hour % 12, (hour % 12) + 12] : [hour];
  // People stretch "afternoon" a little past Intl's bounds, but never across noon or midnight.
  const nearly = (candidate: number): boolean =>
    [-2, -1, 1, 2].some(
      (step) =>
        Math.floor((candidate + step) / 12) === Math.floor(candidate / 12) && covers(candidate + step),
    );
  const [only, other] = candidates.some(covers) ? candidates.filter(covers) : candidates.filter(nearly);
  // 12 AM starts the day. "12 at night" may end it, and 上午12点 is often noon.
  if (only === 0 && hour === 12 && minute === undefined && (period !== AM || form !== 'digits'))
    return { cause: 'unclear-hour' };
  if (only !== undefined && other === undefined) return only;
  return { cause: hour <= 12 && hour > 0 ? 'unclear-hour' : 'wrong-period' };
}

function timeOf(clock: Clock, hour: number | Fault, more: Reading, part = 0): Reading {
  const { minute = 0, second = 0, fraction = '' } = clock;
  const precision = clock.minute === undefined ? 'hour' : clock.second === undefined ? 'minute' : 'second';
  if (typeof hour !== 'number') return { ...more, precision, time: 0, fault: hour };
  const time = hour * HOUR + minute * MINUTE + second * 1000 + part + Number(`${fraction}000`.slice(0, 3));
  return minute < 60 && second < 60 && time <= DAY
    ? { ...more, precision, time }
    : timeOf(clock, { cause: 'no-such-time' }, more);
}

/** A text that ends in `14:3` may have lost its last digit, unless its date shows that zeros are left out. */
function cutShort({ text }: Scanner, { end, hour, minute = 0, second }: Clock): Fault | undefined {
  if (end < text.length || second !== undefined || !/:[1-5]$/.test(text)) return undefined;
  if (/(?<![\d:])\d(?![\d:])/.test(text)) return undefined;
  return { cause: 'two-readings', values: { first: `${hour}:0${minute}`, second: `${hour}:${minute}0` } };
}

function withoutPeriod(scanner: Scanner, clock: Clock, at: number, cue: Cue): Reading | undefined {
  const { form, hour, end } = clock;
  if (cue === 'iso') {
    const whole = form === 'colon' || (form === 'digits' && (scanner.digits(at)?.length ?? 0) % 2 === 0);
    return whole ? timeOf(clock, cutShort(scanner, clock) ?? hour, { marker: 'iso' }) : undefined;
  }
  if (form === 'digits' && end - at === 4) {
    if (cue) return timeOf(clock, hour, { marker: 'unit' });
    const yearLike = hour === 19 || hour === 20;
    return timeOf(clock, yearLike ? { cause: 'year-or-time' } : hour, { faint: 'digits' });
  }
  if (form === 'digits') {
    if (!cue || end - at > 2) return undefined;
    const clear = hour > 12 || cue === 'hour' || scanner.text[at] === '0';
    return timeOf(clock, clear ? hour : { cause: 'unclear-hour' }, { marker: 'unit' });
  }
  if (form === 'colon') return timeOf(clock, cutShort(scanner, clock) ?? hour, {});
  return timeOf(clock, hour, form === 'unit' || cue ? { marker: 'unit' } : { faint: form });
}

function periodsAfter(scanner: Scanner, clock: Clock): { end: number; value: number }[] {
  const letter =
    (scanner.own?.tag ?? 'en').startsWith('en') && scanner.exec(/ ?[ap](?![a-z]|\.? ?m\b)/y, clock.end)?.[0];
  if (letter && (letter.length === 1 || clock.form === 'colon'))
    return [{ end: clock.end + letter.length, value: letter.endsWith('a') ? AM : PM }];
  return scanner.words(scanner.skip(/(?: o'? ?clock)? ?'?/y, clock.end), 'period');
}

function fractionalTime({ 0: text, 1: hour, 2: minute, 3: fraction, index }: RegExpExecArray): Step {
  const clock: Clock = {
    end: index + text.length,
    form: 'digits',
    hour: Number(hour),
    minute: Number(minute ?? 0),
  };
  const part = Math.round(Number(`.${fraction}`) * (minute ? MINUTE : HOUR));
  return { end: clock.end, found: timeOf(clock, clock.hour, { marker: 'iso' }, part) };
}

/** Times of day: `14:30`, `2.30pm`, `14h30`, `下午3点`, `noon`. */
export function clockTime(scanner: Scanner, at: number, cue: Cue): Step[] {
  const steps: Step[] = [];
  const twelve = scanner.skip(/12(?:[:.]00){0,2} ?/y, at);
  for (const { end } of scanner.words(twelve, 'noon')) {
    steps.push({ end, found: { marker: 'period', precision: 'hour', time: 12 * HOUR } });
  }
  for (const { end } of scanner.words(twelve, 'midnight')) {
    steps.push({
      end,
      found: { marker: 'period', precision: 'hour', time: 0, fault: { cause: 'midnight' } },
    });
  }
  const match = cue === 'iso' && scanner.exec(fractional, at);
  if (match) steps.push(fractionalTime(match));
  for (const period of scanner.words(at, 'period')) {
    // Welsh `am` is "at".
    if (scanner.own?.lexicon.has(scanner.text.slice(at, period.end), 'link') && period.value === AM) continue;
    const starts = scanner.past(period.end, ['link'], / /y).map((end) => scanner.skip(/\.? ?/y, end));
    for (const clock of starts.flatMap((start) => readClocks(scanner, start))) {
      steps.push({
        end: clock.end,
        found: timeOf(clock, hourIn(period.value, clock, true), { marker: 'period' }),
      });
    }
  }
  for (const clock of readClocks(scanner, at)) {
    const found = withoutPeriod(scanner, clock, at, cue);
    if (found) steps.push({ end: clock.end, found });
    for (const { end, value } of periodsAfter(scanner, clock)) {
      // A word that also leads into a date, as German `am` does, is not a period before one.
      const next = scanner.skip(/ /y, end);
      const leads =
        scanner.own?.lexicon.has(scanner.text.slice(clock.end, end), 'lead') &&
        (scanner.digits(next) ||
          scanner.own?.lexicon.match(scanner.text, next).some(({ role }) => role === 'weekday'));
      if (leads) continue;
      steps.push({ end, found: timeOf(clock, hourIn(value, clock, false), { marker: 'period' }) });
    }
  }
  return steps;
}
