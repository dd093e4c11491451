import { DAY } from '../calendar.js';

// The words of chrono's rules for weekdays, in each of its languages.
const week =
  /week|woche|semana|settimana|vecka|viikolla|неделе|тижні|\S (?:minggu|pekan) |^今週|^[上下这這今呢]/iu;
const last =
  /last|past|letzte|pass?ado|scors|vorige|förra|senaste|viime|edellis|edellinen|прошл|минул|lalu|kemarin|^上/iu;
const next =
  /next|chste|pr[oó]xim|prossim|volgende|nästa|kommande|ensi|seuraava|следующ|наступн|depan|berikutnya|mendatang|^下/iu;
const present = /this|diese|est[ae]|эт(?:у|от|ой)|цей|цьому|tä[mn]ä/iu;

// Unlike the English `next`, these are as often said of the day to come as of the one in next week.
const coming =
  /prochain|pr[oó]xim|prossim|kommend|kommande|\bensi\b|mendatang|berikutnya|次の|القادم|المقبل|tới/iu;

// Unlike the English `last`, these are as often said of the day in last week as of the latest one.
const weekBefore = /прошл|минул|förra|vorige/iu;

const MONDAY = 1;

interface LocaleWeek {
  readonly weekInfo?: { readonly firstDay: number };
  getWeekInfo?(): { readonly firstDay: number };
}

/** The weekday on which a locale's calendars start a week. Node 20 has it as a property. */
export function firstDayOf(locale = 'en'): number {
  // Chinese numbers its weekdays from Monday, whatever a region's calendars show.
  if (locale.startsWith('zh')) return MONDAY;
  const tag = new Intl.Locale(locale) as LocaleWeek;
  return (tag.getWeekInfo?.() ?? tag.weekInfo)?.firstDay ?? 7;
}

/** Whether a phrase with a weekday names its week or looks back. chrono takes `this week` for the seven days to come. */
export function namesWeek(phrase: string): boolean {
  return week.test(phrase) || last.test(phrase);
}

/** Whether a phrase with a weekday may mean the first such day after today: `vendredi prochain`. */
export function mayMeanComing(phrase: string): boolean {
  return coming.test(phrase) && !week.test(phrase) && !/tuần|سبوع/iu.test(phrase);
}

/**
 * The day of `monday this week` or `last friday`, or `undefined` where it is unclear. Many count weeks from
 * Monday even where calendars start them on another day, so both counts must agree.
 */
export function weekdayMeant(
  phrase: string,
  weekday: number,
  today: number,
  firstDay: number,
): number | undefined {
  const current = new Date(today).getUTCDay();
  const [back, ahead] = [last.test(phrase), next.test(phrase)];
  if (!week.test(phrase)) {
    const daysAgo = (current - weekday + 7) % 7 || 7;
    const isThisWeek = daysAgo <= (current - MONDAY + 7) % 7;
    return isThisWeek && weekBefore.test(phrase) ? undefined : today - daysAgo * DAY;
  }
  // `last friday next week`, `next friday this week`.
  if ((back && ahead) || ((back || ahead) && present.test(phrase))) {
    return undefined;
  }
  const dayFrom = (start: number): number => {
    const place = (day: number): number => (day - start + 7) % 7;
    return today + (place(weekday) - place(current) + (ahead ? 7 : back ? -7 : 0)) * DAY;
  };
  return dayFrom(MONDAY) === dayFrom(firstDay) ? dayFrom(MONDAY) : undefined;
}
