import { seasonsOf, yearOf } from '../calendar.js';
import { labelReader } from './label-reader.js';
import type { Zone } from './zone-named.js';
import { zonesIn } from './zones-in.js';

// The stems that follow no rule, each with a part of its zones' ids or English names.
// biome-ignore format: a table.
const stems: Readonly<Record<string, RegExp>> = {
  ac: /Acre/, am: /Amazon/, b: /sey|of_Man|Bougain/, c: /Taipei/, ch: /Chamorro/, fn: /Noronha/,
  m: /Malaysia|Mexican|Yukon/, n: /Nepal/, pet: /Kamch/, s: /Samoa/, wg: /Green/, xj: /Urumqi/,
};

export function initials(name: string): string {
  return name.replace(/(\S)\S* ?/g, '$1').toLowerCase();
}

/**
 * Whether a zone goes by a folded abbreviation at an instant. Intl prints few of them, but nearly all are the
 * initials of the English name (LHDT, CET), or a stem and the season. The stem is the country's code (TRT, CLST)
 * or the start of the city or the name (ALMT, AZOST).
 */
export function isOwnAbbreviation(name: string, { id, listed = '' }: Zone, instant: number): boolean {
  if (!/^[a-z]{2,5}t$/.test(name)) return false;
  const longAt = labelReader('en', listed, 'long');
  const long = longAt(instant);
  const isStem = (stem: string): boolean =>
    stems[stem]?.test(listed + long) ||
    (stem.length === 2 && zonesIn(stem).includes(listed)) ||
    (stem.length === 3 && new RegExp(`(?:^|/)${stem}`, 'i').test(`${long} ${id} ${listed}`));
  // The S is for Summer in a zone that has a Summer Time, and for Standard in any other.
  const hasSummer = seasonsOf(yearOf(instant)).some((at) => /Summer/.test(longAt(at)));
  const endings = /Summer/.test(long)
    ? /^[sd]t/
    : /Daylight/.test(long)
      ? /^dt/
      : hasSummer
        ? /^t$/
        : /^s?t$/;
  return (
    [long, long.replace('Standard ', '')].map(initials).includes(name) ||
    [-1, -2].some((cut) => endings.test(name.slice(cut)) && isStem(name.slice(0, cut)))
  );
}
