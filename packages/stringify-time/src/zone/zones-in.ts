import { boundedCache } from '../bounded-cache.js';

interface LocaleZones {
  readonly timeZones?: string[];
  getTimeZones?(): string[];
}

/** The zones of a country, by its code. Node 20 has them as a property, and some browsers not at all. */
export const zonesIn: (region: string) => string[] = /* @__PURE__ */ boundedCache(256, (region: string) => {
  const locale = new Intl.Locale('und', { region }) as LocaleZones;
  return locale.getTimeZones?.() ?? locale.timeZones ?? [];
});
