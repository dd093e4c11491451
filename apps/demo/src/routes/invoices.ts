import { defineEnum } from '@x/enum-core';
import { Hono } from 'hono';
import type { Env } from '../env.js';
import { texts } from '../i18n.js';
import { invoiceEvents } from '../macros.js';
import type { InvoiceEvent } from '../store.js';
import { redirectWith } from './flash.js';
import { findProject, showProject } from './show-project.js';

const Event = defineEnum(Object.keys(invoiceEvents) as InvoiceEvent[], { name: 'event' });

/** The messages of a validation error, whose class differs by ORM. Any other error is thrown on. */
function messageOf(error: unknown): string {
  const { issues } = error as { issues?: { message: string }[] };
  if (!issues) throw error;
  return issues.map(({ message }) => message).join('; ');
}

export const invoiceRoutes = new Hono<Env>()
  .post('/projects/:id/invoice', async (c) => {
    const { store, body } = c.var;
    const project = await findProject(c);
    const [event, note] = [Event.parse(body.get('event')), body.get('note') ?? ''];
    // The UPDATE's own condition decides, and the actor is the one that `configure` gives.
    const fired = await store.fireInvoice(project, event, note).catch(messageOf);
    if (fired === true)
      return redirectWith(c, `/projects/${project.id}`, texts().invoiceNow(project.invoiceLabel));
    return fired
      ? showProject(c, { status: 422, problem: `${texts().note}: ${fired}`, note })
      : showProject(c, { status: 409, problem: texts().notFired, note });
  })

  .post('/invoices/send', async (c) =>
    redirectWith(c, '/', texts().sentAll(await c.var.store.sendInvoices())),
  );
