import type { Role } from './lexicon.js';

/** Small words that people type and Intl never prints, by language. */
export const typedWords: Readonly<Record<string, Partial<Record<Role, string>>>> = {
  ca: { lead: 'el', ordinal: 'r n t e' },
  da: { lead: 'd' },
  de: { lead: 'am den der dem', ordinal: 'ter ten' },
  en: { lead: 'on the', 'day-unit': 'of', 'month-unit': 'the', 'hour-unit': 'hrs', midnight: 'midnight' },
  es: { lead: 'el', ordinal: 'o ro ero', 'month-unit': 'del', link: 'la', 'hour-unit': 'hs hrs horas' },
  fr: { lead: 'le', ordinal: 'er e eme', 'hour-unit': 'heure heures', midnight: 'minuit' },
  it: { lead: 'il', ordinal: 'o' },
  ko: { 'minute-unit': '분' },
  nb: { lead: 'den' },
  nl: { lead: 'op', ordinal: 'e ste de', 'hour-unit': 'u uur' },
  no: { lead: 'den' },
  pl: { link: 'o godz', 'year-unit': 'r roku', ordinal: 'go' },
  pt: { lead: 'dia', ordinal: 'o', 'hour-unit': 'hs horas', 'minute-unit': 'min' },
  ru: { ordinal: 'го е ое', 'year-unit': 'года год' },
  sv: { lead: 'den', ordinal: 'a e' },
  tr: { link: 'saat' },
  uk: { ordinal: 'го е', 'year-unit': 'року' },
  zh: { 'day-unit': '号 號', 'hour-unit': '点 點', 'minute-unit': '分', 'second-unit': '秒' },
};
