import type { Role } from './lexicon.js';

/** Small words that people type and Intl never prints, by language. */
export const typedWords: Readonly<Record<string, Partial<Record<Role | 'am' | 'pm', string>>>> = {
  ar: { am: 'صباحا', pm: 'مساء', link: 'الساعة' },
  ca: { lead: 'el', ordinal: 'r n t e' },
  cs: { 'hour-unit': 'hod hodin' },
  da: { lead: 'd', 'hour-lead': 'kl' },
  de: { lead: 'am den der dem', ordinal: 'ter ten' },
  en: {
    lead: 'on the',
    'day-unit': 'of',
    'month-unit': 'the of',
    'year-unit': 'ad',
    'hour-unit': 'hrs hours',
    noon: 'midday',
    midnight: 'midnight',
  },
  es: { lead: 'el', ordinal: 'o ro ero', 'month-unit': 'del', link: 'la', 'hour-unit': 'hs hrs horas' },
  fi: { 'hour-lead': 'klo kello' },
  fr: { lead: 'le', ordinal: 'er e eme', 'hour-unit': 'heure heures', midnight: 'minuit' },
  hu: { ordinal: 'an en jen', 'hour-unit': 'óra órakor' },
  id: { lead: 'tanggal tgl', link: 'jam' },
  it: { lead: 'il', ordinal: 'o', 'hour-lead': 'ore h' },
  ja: { half: '半' },
  ko: { 'minute-unit': '분', half: '반', am: '오전 새벽', pm: '오후' },
  nb: { lead: 'den', 'hour-lead': 'kl' },
  nl: { lead: 'op', ordinal: 'e ste de', 'hour-unit': 'u uur' },
  no: { lead: 'den', 'hour-lead': 'kl' },
  pl: { link: 'o', 'hour-lead': 'godz godzinie', 'year-unit': 'r roku', ordinal: 'go' },
  pt: { lead: 'dia', ordinal: 'o', 'hour-unit': 'hs horas', 'minute-unit': 'min' },
  ro: { 'hour-lead': 'ora' },
  ru: {
    ordinal: 'го е ое',
    'year-unit': 'года год',
    'hour-unit': 'ч час часа часов',
    'minute-unit': 'мин минут',
  },
  sv: { lead: 'den', ordinal: 'a e', 'hour-lead': 'kl' },
  th: { 'hour-unit': 'น' },
  tr: { link: 'saat' },
  uk: { ordinal: 'го е', 'year-unit': 'року' },
  vi: { lead: 'ngày', 'month-unit': 'năm' },
  zh: {
    half: '半',
    pm: '傍晚',
    'day-unit': '号 號',
    'hour-unit': '点 點',
    'minute-unit': '分',
    'second-unit': '秒',
  },
};

/** Regions whose names for the months are known throughout their language: Jänner, setiembre. */
export const dialects: Readonly<Record<string, readonly string[]>> = {
  ar: ['ar-EG', 'ar-SY'],
  de: ['de', 'de-AT'],
  es: ['es', 'es-PE'],
};
