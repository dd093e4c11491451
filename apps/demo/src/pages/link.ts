import { nobody, visit } from '../visit.js';

const settings = ['orm', 'locale', 'zone', 'actor'];

/** A path with some query parameters changed. The settings are left to their cookies unless they are given. */
export function link(path: string, changes: Record<string, string | number | undefined> = {}): string {
  const url = new URL(path, visit().url);
  for (const name of settings) url.searchParams.delete(name);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) url.searchParams.delete(name);
    else url.searchParams.set(name, String(value));
  }
  return url.pathname + url.search;
}

/** A form's action. It names the settings, so that a switch in another tab cannot change who acts, or what its date means. */
export function action(path: string): string {
  const { orm, locale, zone, actor } = visit();
  return link(path, { orm, locale, zone, actor: actor?.id ?? nobody });
}
