import { boundedCache } from '../bounded-cache.js';
import { seasonsOf } from '../calendar.js';
import { keyOf } from '../locale/fold.js';
import { languageOf } from '../locale/language-of.js';
import { homes } from './abbreviations.js';
import { type LabelStyle, labelReader } from './label-reader.js';
import { zonesIn } from './zones-in.js';

const labelsOf = /* @__PURE__ */ boundedCache(10_000, (key: string) => {
  const labelAt = labelReader(...(key.split(' ') as Parameters<typeof labelReader>));
  return [2026, 2010].flatMap(seasonsOf).map(labelAt).map(keyOf);
});

/** The three places whose names have the longest start in `name`. A start is enough for `Japanische`. */
function alike(name: string, places: string[], nameOf: (place: string) => string): string[] {
  const ranked = places.map((place) => {
    const key = keyOf(nameOf(place));
    let length = 0;
    while (length < key.length && name.includes(key.slice(0, length + 1))) length++;
    return [place, length + length / (key.length + 1)] as const;
  });
  return ranked
    .sort((a, b) => b[1] - a[1])
    .slice(0, 3)
    .map(([place]) => place);
}

/** The city in a zone's id. */
export function cityOf(id: string): string {
  return id.replace(/.*\//, '');
}

/** Whether a folded name can only be an abbreviation. */
export function isShort(name: string): boolean {
  return /^[a-zа-яα-ω]{0,4}$/.test(name);
}

// Intl has no look-up by name, and asking all of its zones takes a fifth of a second. So only likely ones
// are asked: the best known, the locale's own, and those whose city or country the name resembles.
function* likelyZones(name: string, locale: string): Iterable<string> {
  const short = isShort(name);
  if (!short) {
    // Nearly every zone's name shares a part with Berlin's: `time`, `heure`, `時`. Three letters of an
    // alphabet say as much as one sign of another script.
    const usual = labelsOf(`${locale} Europe/Berlin long`).join();
    const parts = name.matchAll(/(?=([a-zа-яα-ω]{3}|[^a-zа-яα-ω]))/g);
    if (![...parts].some(([, part]) => usual.includes(part as string))) return;
  }
  // The first call learns the English names. Another locale's are learned as they come, so fewer are.
  const known = short && !/^(?:en|es|fr)/.test(locale) ? /Eu/ : /UTC|Abi|Dub|Eu|Hali|York|Chic|Denv|Ange/;
  yield* homes().filter((id) => (locale === 'en' && !short) || known.test(id));
  if (!short) {
    yield* alike(name, Intl.supportedValuesOf('timeZone'), cityOf);
    const names = new Intl.DisplayNames(locale, { type: 'region', fallback: 'none' });
    // Intl does not list the regions, so each pair of letters is tried.
    const regions = Array.from({ length: 676 }, (_, at) => String.fromCharCode(65 + at / 26, 65 + (at % 26)));
    for (const region of alike(name, regions, (code) => names.of(code) ?? ''))
      yield* zonesIn(region).slice(0, 3);
  }
  yield* zonesIn(languageOf(locale).region).slice(0, 3);
}

/** The zones that go by a folded name in a locale, the likeliest first. Each costs time, so stop early. */
export function* zonesCalled(name: string, locale: string): Iterable<string> {
  for (const id of likelyZones(name, locale)) {
    const labelsIn = (style: LabelStyle): string[] => labelsOf(`${locale} ${id} ${style}`);
    const labels = labelsIn(isShort(name) ? 'short' : 'long');
    // A name for both seasons is a season's name less some letters.
    const isPart = (label: string): boolean => [...name].every((letter) => label.includes(letter));
    const mayBeGeneric = !isShort(name) && labels.some(isPart);
    if (labels.includes(name) || (mayBeGeneric && labelsIn('longGeneric').includes(name))) yield id;
  }
}
