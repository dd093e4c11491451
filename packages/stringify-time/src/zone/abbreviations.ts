import { HOUR } from '../calendar.js';

/** What an abbreviation means to most of those who write it. */
export interface Abbreviation {
  /** The best known zone that uses it. */
  readonly home: string;
  /** Its offset, where it names one season of that zone. Otherwise it is the zone's offset on the date. */
  readonly offset?: number;
}

// Intl prints an abbreviation only in the locales near its zone, so it cannot list them.
const seasonal: readonly (readonly [home: string, standard: string, summer: string, hours: number])[] = [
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
];

// biome-ignore format: a row for each part of the world.
const yearRound = {
  hst: 'Pacific/Honolulu', msk: 'Europe/Moscow', мск: 'Europe/Moscow',
  wat: 'Africa/Lagos', cat: 'Africa/Maputo', sast: 'Africa/Johannesburg', eat: 'Africa/Nairobi',
  pkt: 'Asia/Karachi', wib: 'Asia/Jakarta', wita: 'Asia/Makassar', wit: 'Asia/Jayapura',
  npt: 'Asia/Kathmandu', ict: 'Asia/Bangkok',
  hkt: 'Asia/Hong_Kong', sgt: 'Asia/Singapore', myt: 'Asia/Kuala_Lumpur', pht: 'Asia/Manila',
  jst: 'Asia/Tokyo', kst: 'Asia/Seoul', awst: 'Australia/Perth',
};

/** The zones that have a well-known abbreviation. */
export function homes(): string[] {
  return [...seasonal.map(([home]) => home), ...Object.values(yearRound)];
}

/** The usual meaning of a folded abbreviation. */
export function abbreviation(name: string): Abbreviation | undefined {
  if (Object.hasOwn(yearRound, name)) return { home: yearRound[name as keyof typeof yearRound] };
  const row = seasonal.find(([, standard, summer]) => name === standard || name === summer);
  return row && { home: row[0], offset: (row[3] + Number(name === row[2])) * HOUR };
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
