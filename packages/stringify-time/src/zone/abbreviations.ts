import { HOUR } from '../calendar.js';

/** What an abbreviation means to most of those who write it. */
export interface Abbreviation {
  /** The best known zone that uses it. */
  readonly home: string;
  /** Its offset, where it names one season of that zone. Otherwise it is the zone's offset on the date. */
  readonly offset: number | undefined;
}

// Intl prints an abbreviation only in the locales near its zone, so it cannot list them. A row
// with no summer name is of a zone that has one time all year.
const named: readonly (readonly [home: string, standard: string, summer?: string, hours?: number])[] = [
  ['America/St_Johns', 'nst', 'ndt', -3.5],
  ['America/Halifax', 'ast', 'adt', -4],
  ['America/New_York', 'est', 'edt', -5],
  ['America/Chicago', 'cst', 'cdt', -6],
  ['America/Denver', 'mst', 'mdt', -7],
  ['America/Los_Angeles', 'pst', 'pdt', -8],
  ['America/Anchorage', 'akst', 'akdt', -9],
  ['America/Adak', 'hast', 'hadt', -10],
  ['America/Sao_Paulo', 'brt', 'brst', -3],
  ['Europe/Lisbon', 'wet', 'west', 0],
  ['Europe/Berlin', 'cet', 'cest', 1],
  ['Europe/Berlin', 'met', 'mest', 1],
  ['Europe/Athens', 'eet', 'eest', 2],
  // Israel's IST is among the shared ones.
  ['Asia/Jerusalem', '', 'idt', 2],
  ['Australia/Adelaide', 'acst', 'acdt', 9.5],
  ['Australia/Sydney', 'aest', 'aedt', 10],
  ['Pacific/Auckland', 'nzst', 'nzdt', 12],
  ['Pacific/Honolulu', 'hst'],
  ['Europe/Moscow', 'msk'],
  ['Europe/Moscow', 'мск'],
  ['Africa/Lagos', 'wat'],
  ['Africa/Maputo', 'cat'],
  ['Africa/Johannesburg', 'sast'],
  ['Africa/Nairobi', 'eat'],
  ['Asia/Karachi', 'pkt'],
  ['Asia/Jakarta', 'wib'],
  ['Asia/Makassar', 'wita'],
  ['Asia/Jayapura', 'wit'],
  ['Asia/Kathmandu', 'npt'],
  ['Asia/Bangkok', 'ict'],
  ['Asia/Hong_Kong', 'hkt'],
  ['Asia/Singapore', 'sgt'],
  ['Asia/Kuala_Lumpur', 'myt'],
  ['Asia/Manila', 'pht'],
  ['Asia/Tokyo', 'jst'],
  ['Asia/Seoul', 'kst'],
  ['Australia/Perth', 'awst'],
];

/** The best known zones: those whose name is neither their city's nor their country's, and those with an abbreviation. */
export function homes(): string[] {
  return [
    ...'UTC Africa/Abidjan Europe/London Europe/Dublin Asia/Dubai Asia/Aden America/Manaus America/Rio_Branco'.split(
      ' ',
    ),
    ...named.map(([home]) => home),
  ];
}

/** The usual meaning of a folded abbreviation. */
export function abbreviation(name: string): Abbreviation | undefined {
  const [home, , summer, hours] = named.find((row) => row.includes(name)) ?? [];
  return home
    ? { home, offset: summer ? ((hours as number) + Number(name === summer)) * HOUR : undefined }
    : undefined;
}

/** Whether a folded word is some zone's abbreviation, among those that are also a weekday's in some language. */
export function isAbbreviation(name: string): boolean {
  return !!abbreviation(name) || /^(?:[ecmp]|pe|s[bs])t$/.test(name);
}

// biome-ignore format: short rows read better together.
const shared = {
  cst: [-6, 8, -5], cdt: [-5, -4, 9], pst: [-8, 8, 5], ist: [5.5, 1, 2], bst: [1, 6, 11],
  ast: [-4, 3], gst: [4, -2], sst: [-11, 8], amt: [-4, 4], mst: [-7, 8], nst: [-3.5, 5.75],
};

/** The offsets of an abbreviation that several zones use, or none. */
export function sharedMeanings(name: string): number[] {
  return Object.hasOwn(shared, name) ? shared[name as keyof typeof shared].map((hours) => hours * HOUR) : [];
}
