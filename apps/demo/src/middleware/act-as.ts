import type { MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import type { Env } from '../env.js';
import { texts } from '../i18n.js';
import { showError } from '../routes/show-error.js';
import { nobody, visit } from '../visit.js';

/** Stands in for a sign-in: takes the acting user from the query string, or else from a cookie. */
export const actAs: MiddlewareHandler<Env> = async (c, next) => {
  const current = visit();
  const asked = c.req.query('actor')?.trim();
  const id = asked || getCookie(c, 'demo_actor');
  current.users = await c.var.store.listUsers();
  current.actor = current.users.find((user) => String(user.id) === id);
  // The panel is for the page's own SQL.
  current.statements.length = 0;
  if (asked && asked !== nobody && !current.actor)
    return showError(c, 400, texts().unknownSetting(`actor=${asked}`));
  if (asked && c.req.method === 'GET')
    setCookie(c, 'demo_actor', asked, { httpOnly: true, sameSite: 'Lax', maxAge: 365 * 24 * 3600 });
  return next();
};
