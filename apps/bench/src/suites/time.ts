import { deepStrictEqual } from 'node:assert';
import { formatTime, parseTime } from '@x/stringify-time';
import { DateTime } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { liveHeap } from '../heap.js';
import { giving, interleave, median, ratio, type Times } from '../interleave.js';
import { seededRandom } from '../random.js';
import { duration } from '../report.js';
import type { Result } from '../result.js';

const COUNT = 3000;
const SLOWEST_MS = 30;
const zone = 'America/New_York';
const pattern = 'yyyy-MM-dd HH:mm:ss';
const random = seededRandom();

function dateBetween(from: number, to: number): Date {
  const start = Date.UTC(from, 0);
  return new Date(start + random((Date.UTC(to, 0) - start) / 1000) * 1000);
}

function parse(text: string): Date | undefined {
  const result = parseTime(text, { zone });
  return result.ok ? result.date : undefined;
}

function* rates(
  work: string,
  { own, luxon, temporal }: Times<'own' | 'luxon' | 'temporal'>,
): Iterable<Result> {
  const each = (times: number[]): string => duration(median(times) / COUNT);
  yield {
    work: `${work}: rate over Luxon's`,
    figure: ratio(luxon, own),
    unit: '×',
    target: { atLeast: 10 },
    detail: `${each(own)}, Luxon ${each(luxon)}`,
  };
  yield {
    work: `${work}: rate over temporal-polyfill's`,
    figure: ratio(temporal, own),
    unit: '×',
    target: { above: 1 },
    detail: `temporal-polyfill ${each(temporal)}`,
  };
}

/** A cache with no bound would grow with the dates, which hardly ever repeat. */
function cacheGrowth(): Result {
  function heapAfter(count: number): number {
    for (let done = 0; done < count; done++) {
      const date = dateBetween(1900, 9999);
      deepStrictEqual(parse(formatTime(date, { zone })), date);
    }
    return liveHeap();
  }
  const [few, many] = [heapAfter(20_000), heapAfter(180_000)];
  return {
    work: 'heap after 200,000 dates over 20,000',
    figure: many / few,
    unit: '×',
    target: { atMost: 1.05 },
    detail: `${(many / 1e6).toFixed(1)} MB, ${(few / 1e6).toFixed(1)} MB before`,
  };
}

/** The CPU time in milliseconds of a call that must refuse its text. It includes V8's own threads. */
function refusalTime(text: string, locale: string): number {
  const start = process.cpuUsage();
  const result = parseTime(text, { zone, locale });
  const { user, system } = process.cpuUsage(start);
  deepStrictEqual(result.ok, false);
  return (user + system) / 1000;
}

/** A client that goes twice through locales that the process has not seen, with a typo in each. */
function slowestCall(work: string, text: string, locales: readonly string[]): Result {
  const times = [...locales, ...locales].map((locale) => refusalTime(text, locale));
  const slowest = Math.max(...times);
  const over = times.filter((time) => time > SLOWEST_MS).length;
  return {
    work: `${work}: slowest call over ${SLOWEST_MS} ms`,
    figure: slowest / SLOWEST_MS,
    unit: '×',
    target: { atMost: 1 },
    detail: `${duration(slowest)}; ${over} of ${times.length} calls over; median in a new locale ${duration(median(times.slice(0, locales.length)))}`,
  };
}

function* slowestCalls(): Iterable<Result> {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const locales = Intl.DateTimeFormat.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b)));
  const half = (odd: number): string[] => locales.filter((_, index) => index % 2 === odd);
  refusalTime('the first call', 'en');
  yield slowestCall('a mistyped word', '14 Jan 2027 10:15 tomorow', half(0));
  yield slowestCall("a mistyped zone's name", '14 Jan 2027 10:15 Pacfic Standard Time', half(1));
}

export async function* measure(): AsyncIterable<Result> {
  // This comes first, while the process is cold.
  yield* slowestCalls();

  // The libraries differ by design on a wall time that occurs twice.
  const dates = Array.from({ length: COUNT * 1.1 }, () => dateBetween(1950, 2050))
    .filter((date) => DateTime.fromJSDate(date, { zone }).getPossibleOffsets().length === 1)
    .slice(0, COUNT);
  const texts = dates.map((date) => DateTime.fromJSDate(date, { zone }).toFormat(pattern));

  const parsing = (each: (text: string) => Date | undefined) => giving<unknown>(dates, () => texts.map(each));
  yield* rates(
    'parseTime',
    await interleave(12, {
      own: parsing(parse),
      // Luxon has a reader for this very form, which spares it the pattern.
      luxon: parsing((text) => DateTime.fromSQL(text, { zone }).toJSDate()),
      temporal: parsing(
        (text) => new Date(Temporal.PlainDateTime.from(text).toZonedDateTime(zone).epochMilliseconds),
      ),
    }),
  );

  const formatting = (each: (date: Date) => string) => giving(texts, () => dates.map(each));
  yield* rates(
    'formatTime',
    await interleave(12, {
      own: formatting((date) => formatTime(date, { zone })),
      luxon: formatting((date) => DateTime.fromJSDate(date, { zone }).toFormat(pattern)),
      temporal: formatting((date) =>
        new Temporal.ZonedDateTime(BigInt(date.getTime()) * 1_000_000n, zone)
          .toPlainDateTime()
          .toString()
          .replace('T', ' '),
      ),
    }),
  );

  yield cacheGrowth();
}
