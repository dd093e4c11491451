import type { Context, MiddlewareHandler } from 'hono';
import { accepts } from 'hono/accepts';
import { getCookie, setCookie } from 'hono/cookie';
import type { Env, Stores } from '../env.js';
import { texts } from '../i18n.js';
import { showError } from '../routes/show-error.js';
import { Locale, Orm, visits } from '../visit.js';

function findZone(timeZone: string): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

function browserLocale(c: Context): string {
  return accepts(c, {
    header: 'Accept-Language',
    supports: [...Locale.keys],
    default: 'en',
    match: (accepted, { supports }) =>
      accepted
        .toSorted((a, b) => b.q - a.q)
        .map(({ type }) => type.replace(/-.*/, '').toLowerCase())
        .find((language) => supports.includes(language)) ?? 'en',
  });
}

/** Takes the ORM, the locale and the zone from the query string or else from cookies, for this request alone. */
export function beginVisit(stores: Stores): MiddlewareHandler<Env> {
  return (c, next) => {
    const unknown: string[] = [];
    function setting<Value extends string>(name: string, find: (text: string) => Value | undefined) {
      const asked = c.req.query(name)?.trim();
      const value = find(asked || getCookie(c, `demo_${name}`) || '');
      if (asked && !value) unknown.push(`${name}=${asked}`);
      if (asked && value && c.req.method === 'GET') {
        setCookie(c, `demo_${name}`, value, { httpOnly: true, sameSite: 'Lax', maxAge: 365 * 24 * 3600 });
      }
      return value;
    }

    const orm = setting('orm', (text) => Orm.find(text)?.key) ?? 'typeorm';
    const locale = setting('locale', (text) => Locale.find(text)?.key) ?? Locale.parse(browserLocale(c));
    const zone = setting('zone', findZone) ?? 'UTC';
    c.set('store', stores[orm]);

    return visits.run({ orm, locale, zone, url: new URL(c.req.url), users: [], statements: [] }, async () =>
      unknown[0] ? showError(c, 400, texts().unknownSetting(unknown[0])) : next(),
    );
  };
}
