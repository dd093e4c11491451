import { DAY, HOUR, MINUTE } from '../calendar.js';
import type { Fault } from '../fault.js';
import type { Reading, Step } from './reading.js';
import type { Scanner } from './scanner.js';

/** What comes just before a time, where that lets fewer digits stand for one. */
export type Cue = 'iso' | 'link' | undefined;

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
const colon = /(\d\d?)(?: ?: ?|\.(?=\d\d:\d\d h))(\d\d)(?: ?: ?(\d\d)(?:[.,](\d+))?)?(?!\d)/y;
const dotted = /(\d\d?)\.(\d\d)(?:\.(\d\d)(?:[.,](\d+))?)?(?!\d)/y;
const compact = /(?:(\d\d?)(\d\d)|(\d\d)(\d\d)(\d\d)(?:[.,](\d+))?)(?!\d)/y;

function clockOf(match: RegExpExecArray, form: Clock['form']): Clock {
  const [hour, minute, second, fraction] = match.slice(1).filter((group) => group !== undefined);
  const seconds = second === undefined ? undefined : Number(second);
  const end = match.index + match[0].length;
  return { end, form, hour: Number(hour), minute: Number(minute), second: seconds, fraction };
}

/** `14h30`, `14 Uhr`, `3시 5분 9초`. */
function withUnits(scanner: Scanner, hour: number, at: number): Clock[] {
  const own = scanner.nextWords(at, 'hour-unit').map(({ end }) => end);
  const anywhere = scanner.skip(/ ?h(?![a-z])/y, at);
  const clocks: Clock[] = own.map((end) => ({ end, hour, form: 'unit' }));
  if (anywhere > at && !own.includes(anywhere)) clocks.push({ end: anywhere, hour, form: 'duration' });
  for (const field of ['minute', 'second'] as const) {
    for (const clock of clocks.filter((known) => field === 'minute' || known.minute !== undefined)) {
      const digits = scanner.digits(scanner.skip(/\.? |\./y, clock.end));
      if (!digits || digits.length > 2) continue;
      const ends = scanner.nextWords(digits.end, `${field}-unit`).map(({ end }) => end);
      if (field === 'minute' && digits.length === 2) ends.push(digits.end);
      for (const end of ends) clocks.push({ ...clock, end, [field]: digits.value, form: 'unit' });
    }
  }
  return clocks;
}

function readClocks(scanner: Scanner, at: number): Clock[] {
  const digits = scanner.digits(at);
  if (!digits) return [];
  if (digits.length > 2) {
    const match = scanner.exec(compact, at);
    return match ? [clockOf(match, 'digits')] : [];
  }
  const match = scanner.exec(colon, at) ?? scanner.exec(dotted, at);
  if (!match) {
    const bare: Clock = { end: digits.end, hour: digits.value, form: 'digits' };
    return [bare, ...withUnits(scanner, digits.value, digits.end)];
  }
  const clock = clockOf(match, match[0].includes(':') ? 'colon' : 'dotted');
  const roles = ['hour-unit', clock.second === undefined ? 'minute-unit' : 'second-unit'] as const;
  const units = roles.flatMap((role) => scanner.nextWords(clock.end, role)).map(({ end }) => end);
  const ends = new Set([...units, scanner.skip(/ ?h(?![a-z])/y, clock.end)]);
  ends.delete(clock.end);
  return [clock, ...[...ends].map((end): Clock => ({ ...clock, end, form: 'unit' }))];
}

/** The hour of the day that `hour` means in a period, given as a bit for each of its hours. */
function hourIn(period: number, hour: number, periodFirst: boolean): number | Fault {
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
  if (only !== undefined && other === undefined) return only;
  return { cause: hour <= 12 && hour > 0 ? 'unclear-hour' : 'wrong-period' };
}

function timeOf(clock: Clock, hour: number | Fault, more: Reading): Reading {
  const { minute = 0, second = 0, fraction = '' } = clock;
  const precision = clock.minute === undefined ? 'hour' : clock.second === undefined ? 'minute' : 'second';
  if (typeof hour !== 'number') return { ...more, precision, time: 0, fault: hour };
  const time = hour * HOUR + minute * MINUTE + second * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  const exists = minute < 60 && second < 60 && time <= DAY;
  return { ...more, precision, ...(exists ? { time } : { time: 0, fault: { cause: 'no-such-time' } }) };
}

function withoutPeriod(scanner: Scanner, clock: Clock, at: number, cue: Cue): Reading | undefined {
  const { form, hour, end } = clock;
  if (cue === 'iso') {
    const whole = form === 'colon' || (form === 'digits' && (scanner.digits(at)?.length ?? 0) % 2 === 0);
    return whole ? timeOf(clock, hour, { marker: 'iso' }) : undefined;
  }
  if (form === 'digits') {
    if (cue !== 'link' || end - at > 2) return undefined;
    return timeOf(clock, hour > 12 ? hour : { cause: 'unclear-hour' }, { marker: 'unit' });
  }
  if (form === 'colon') return timeOf(clock, hour, {});
  return timeOf(clock, hour, form === 'unit' || cue === 'link' ? { marker: 'unit' } : { faintTime: form });
}

function periodsAfter(scanner: Scanner, clock: Clock): { end: number; value: number }[] {
  const english = !scanner.own || scanner.own.tag.startsWith('en');
  const letter = english ? scanner.exec(/[ap](?![a-z]|\.? ?m\b)/y, clock.end)?.[0] : undefined;
  if (letter) return [{ end: clock.end + 1, value: letter === 'a' ? 0xfff : 0xfff000 }];
  return scanner.words(scanner.skip(/(?: o'? ?clock)? ?'?/y, clock.end), 'period');
}

/** Times of day: `14:30`, `2.30pm`, `14h30`, `下午3点`, `noon`. */
export function clockTime(scanner: Scanner, at: number, cue: Cue): Step[] {
  const steps: Step[] = [];
  const marked = { marker: 'period' } as const;
  const twelve = scanner.skip(/12(?:[:.]00){0,2} ?/y, at);
  for (const { end } of scanner.words(twelve, 'noon')) {
    steps.push({ end, found: { ...marked, precision: 'minute', time: 12 * HOUR } });
  }
  for (const { end } of scanner.words(twelve, 'midnight')) {
    steps.push({ end, found: { ...marked, precision: 'minute', time: 0, fault: { cause: 'midnight' } } });
  }
  for (const period of scanner.words(at, 'period')) {
    for (const clock of readClocks(scanner, scanner.skip(/\.? ?/y, period.end))) {
      steps.push({ end: clock.end, found: timeOf(clock, hourIn(period.value, clock.hour, true), marked) });
    }
  }
  for (const clock of readClocks(scanner, at)) {
    const found = withoutPeriod(scanner, clock, at, cue);
    if (found) steps.push({ end: clock.end, found });
    for (const { end, value } of periodsAfter(scanner, clock)) {
      // A word that also leads into a date, as German `am` does, is not a period before one.
      const leads = scanner.own?.lexicon.valuesOf(scanner.text.slice(clock.end, end), 'lead').length;
      if (leads && scanner.exec(/ ?\d/y, end)) continue;
      steps.push({ end, found: timeOf(clock, hourIn(value, clock.hour, false), marked) });
    }
  }
  return steps;
}
