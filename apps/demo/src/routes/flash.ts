import { randomUUID } from 'node:crypto';
import type { Context } from 'hono';
import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import type { Statement } from '../sql-log.js';
import { visit } from '../visit.js';

/** What a post leaves for the page that it redirects to. */
export interface Flash {
  readonly notice: string;
  readonly statements: readonly Statement[];
}

// The statements are too long for a cookie.
const waiting = new Map<string, Flash>();

export function redirectWith(c: Context, path: string, notice: string): Response {
  const id = randomUUID();
  waiting.set(id, { notice, statements: visit().statements });
  setTimeout(() => waiting.delete(id), 60_000).unref();
  setCookie(c, 'demo_flash', id, { httpOnly: true, sameSite: 'Strict', maxAge: 60 });
  return c.redirect(path, 303);
}

export function takeFlash(c: Context): Flash | undefined {
  const id = getCookie(c, 'demo_flash');
  if (!id) return undefined;
  const flash = waiting.get(id);
  waiting.delete(id);
  deleteCookie(c, 'demo_flash');
  return flash;
}
