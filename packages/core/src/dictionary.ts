import type { Translate } from './settings.js';
import { interpolate } from './translate.js';

/** Texts nested by the parts of their keys. */
export interface Dictionary {
  readonly [part: string]: string | Dictionary | null;
}

/**
 * A `translate` function over plain nested objects, one per locale.
 *
 * @example
 * configure({ translate: dictionary({ pt: { labels: { status: { draft: 'Rascunho' } } } }) });
 */
export function dictionary(locales: Readonly<Record<string, Dictionary>>): Translate {
  const byLocale = new Map(
    Object.entries(locales).map(([locale, texts]) => [locale.toLowerCase().replaceAll('_', '-'), texts]),
  );
  return (_key, { locale, path, values }) => {
    let node: Dictionary[string] | undefined = byLocale.get(locale.toLowerCase());
    for (const part of path) {
      // Translation files often hold `null` for a text that is still to come.
      node = node && typeof node === 'object' && Object.hasOwn(node, part) ? node[part] : undefined;
    }
    return typeof node === 'string' ? interpolate(node, values) : undefined;
  };
}
