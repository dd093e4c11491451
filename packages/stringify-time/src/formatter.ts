import { boundedCache } from './bounded-cache.js';

const formatterFor = /* @__PURE__ */ boundedCache(128, (key: string) => {
  const [locale, options]: [string, Intl.DateTimeFormatOptions] = JSON.parse(key);
  return new Intl.DateTimeFormat(locale, options);
});

/** A Gregorian formatter that depends on nothing of the host's. Making one is slow, so it is kept. */
export function formatter(
  locale: string,
  options: Intl.DateTimeFormatOptions,
  timeZone = 'UTC',
): Intl.DateTimeFormat {
  return formatterFor(JSON.stringify([locale, { ...options, timeZone, calendar: 'gregory' }]));
}

/** One field of what a formatter printed. */
export function partOf(parts: readonly Intl.DateTimeFormatPart[], type: string): string {
  return parts.find((part) => part.type === type)?.value ?? '';
}
