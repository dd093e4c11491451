import type { Context } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { texts } from '../i18n.js';

/** The record that the path's `:id` names. It throws a 404 where there is none. */
export async function findRecord<Found>(c: Context, find: (id: number) => Promise<Found | null>) {
  const id = c.req.param('id') ?? '';
  // Longer digits could overflow the column's integer.
  const record = /^\d{1,9}$/.test(id) ? await find(Number(id)) : null;
  if (!record) throw new HTTPException(404, { message: texts().notFound });
  return record;
}
