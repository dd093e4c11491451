import type { Name, Role } from './lexicon.js';

/** Small words that people type and Intl never prints, by language. Accents do not count, so they are left out. */
export const typedWords: Readonly<Record<string, Partial<Record<Role | 'am' | 'pm' | 'evening', string>>>> = {
  ar: { am: 'صباحا', pm: 'مساء', link: 'الساعة' },
  bn: { ordinal: 'লা রা ঠা ই শে', 'hour-unit': 'টা টায়' },
  ca: { lead: 'el', ordinal: 'r n t e' },
  cs: { lead: 'dne', 'hour-unit': 'hod hodin' },
  da: { lead: 'd den', 'hour-lead': 'kl klokken' },
  de: { lead: 'am den der dem', ordinal: 'ter ten', am: 'fruh' },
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
  hi: { am: 'पूर्वाह्न', pm: 'अपराह्न' },
  hu: { ordinal: 'an en jen a e je', 'hour-unit': 'ora orakor' },
  id: { lead: 'tanggal tgl', link: 'jam' },
  it: { lead: 'il', ordinal: 'o', 'hour-lead': 'ore h' },
  ja: { half: '半' },
  ka: { 'year-unit': 'წლის წ' },
  ko: { 'minute-unit': '분', half: '반', am: '오전 새벽', pm: '오후' },
  nb: { lead: 'den', 'hour-lead': 'kl klokken' },
  no: { lead: 'den', 'hour-lead': 'kl klokken' },
  nl: { lead: 'op', ordinal: 'e ste de', 'hour-unit': 'u uur' },
  pl: { lead: 'dnia dn w we', link: 'o', 'hour-lead': 'godz godzinie', 'year-unit': 'r roku', ordinal: 'go' },
  pt: { lead: 'dia', ordinal: 'o', 'hour-unit': 'hs horas', 'minute-unit': 'min' },
  ro: { 'hour-lead': 'ora' },
  ru: {
    ordinal: 'го е ое',
    'year-unit': 'года год',
    'hour-unit': 'ч час часа часов',
    'minute-unit': 'мин минут',
  },
  sv: { lead: 'den', ordinal: 'a e', 'hour-lead': 'kl klockan' },
  th: { lead: 'วันที่', 'hour-unit': 'น' },
  tr: { lead: 'gunu', link: 'saat' },
  uk: { ordinal: 'го е', 'year-unit': 'року' },
  vi: { lead: 'ngay', 'month-unit': 'nam' },
  zh: {
    half: '半',
    am: '早',
    pm: '傍晚',
    evening: '晚',
    'day-unit': '号 號',
    'hour-unit': '点 點 时 時',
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

/** Names that people type and Intl does not print. */
export const typedNames: Readonly<Record<string, readonly Name[]>> = {
  de: [['Sonnabend', 'weekday', 6]],
  en: [['Weds', 'weekday', 3]],
  es: [['mzo', 'month', 3]],
  vi: /* @__PURE__ */ 'gieng,mot,hai,ba,tu,nam,sau,bay,tam,chin,muoi,muoi mot,muoi hai'
    .split(',')
    .map((word, index) => [`thang ${word}`, 'month', index || 1]),
};
