import type { Context } from 'hono';
import type { Env } from '../env.js';
import { ProjectDetail } from '../pages/project-detail.js';
import { findRecord } from './find-record.js';
import { takeFlash } from './flash.js';

export const findProject = (c: Context<Env>) => findRecord(c, c.var.store.findProject);

/** A project's page as it is now, with the problem of an action that was refused. */
export async function showProject(
  c: Context<Env>,
  refused?: { status: 409 | 422; problem: string; note?: string },
) {
  const { store } = c.var;
  const project = await findProject(c);
  const [users, history] = [await store.listUsers(), await store.invoiceHistory(project)];
  const { status = 200, ...shown } = refused ?? { flash: takeFlash(c), status: undefined };
  return c.html(<ProjectDetail model={store.Project} {...{ project, users, history }} {...shown} />, status);
}
