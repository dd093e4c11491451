import type { MiddlewareHandler } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Env } from '../env.js';
import { texts } from '../i18n.js';

/** Reads a post's body. `URLSearchParams` keeps each value of a repeated name, which checkboxes need. */
export const readForm: MiddlewareHandler<Env> = async (c, next) => {
  const body = c.req.method === 'POST' ? await c.req.text() : '';
  if (body && !c.req.header('content-type')?.toLowerCase().startsWith('application/x-www-form-urlencoded')) {
    throw new HTTPException(415, { message: texts().notAForm });
  }
  c.set('body', new URLSearchParams(body));
  await next();
};
