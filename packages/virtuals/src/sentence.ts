import { checkOptions, currentLocale, DefinitionError, isBlank, type Setting } from '@x/core';

/** What `sentence` takes. */
export interface SentenceOptions {
  /** A list of the items in the order wanted, the unlisted coming last. The default is the order given. */
  readonly order?: readonly string[] | 'alphabetical' | undefined;
  /** The default is the configured locale, else English. */
  readonly locale?: Setting<string> | undefined;
}

// Intl takes the host's locale for one that it lacks, and throws on a malformed one from a request.
function usableLocales(locale: string | undefined): string[] {
  try {
    return [...Intl.getCanonicalLocales(locale), 'en'];
  } catch {
    return ['en'];
  }
}

function comparer(order: SentenceOptions['order'], locales: string[]): (a: string, b: string) => number {
  if (order === 'alphabetical') return new Intl.Collator(locales, { numeric: true }).compare;
  if (!Array.isArray(order)) throw new DefinitionError('sentence: order must be a list or "alphabetical"');
  const places = new Map(order.map((item, place) => [item, place]));
  return (a, b) => (places.get(a) ?? order.length) - (places.get(b) ?? order.length);
}

/**
 * A list in words, without its blank items, or `null` if there are no others.
 *
 * @example sentence(['violin', 'cello', 'piano']) // "violin, cello, and piano"
 */
export function sentence(
  items: Iterable<string | number | null | undefined>,
  options: SentenceOptions = {},
): string | null {
  checkOptions('sentence', options, ['order', 'locale']);
  const locales = usableLocales(currentLocale(options.locale));
  const words = [...items].filter((item) => !isBlank(item)).map((item) => `${item}`.trim());
  if (options.order !== undefined) words.sort(comparer(options.order, locales));
  return words.length > 0 ? new Intl.ListFormat(locales).format(words) : null;
}
