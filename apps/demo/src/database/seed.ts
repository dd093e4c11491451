import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
import type { ProjectValues, UserValues } from '../store.js';
import { Project, User } from '../stores/drizzle.js';

const sampleUsers: UserValues[] = [
  { name: 'Platform Team', roles: ['developer', 'admin'] },
  { name: 'Design Studio', roles: ['designer'] },
  { name: 'Product Office', roles: ['manager'] },
  { name: 'Mobile Crew', roles: ['developer', 'designer'] },
  { name: 'Finance Desk', roles: ['manager', 'admin'] },
];

type Sample = [
  title: string,
  status: ProjectValues['status'],
  kind: ProjectValues['kind'],
  priority: ProjectValues['priority'],
  dueInDays: number | null,
  stamps: number,
  summary: string,
];

const samples: Sample[] = [
  ['Retire the fax gateway', 'archived', null, 'low', null, 3, 'Nobody has sent one in two years.'],
  ['Loyalty points pilot', 'archived', 'research', 'normal', null, 1, 'Too few shoppers signed up.'],
  ['Single sign-on', 'done', 'feature', 'high', -9, 3, 'One account for the shop and the help desk.'],
  ['Rounding in tax totals', 'done', 'bug', 'high', -6, 3, 'Round each invoice, not each line.'],
  ['Warehouse scanner app', 'active', 'feature', 'normal', 33, 2, 'Replace the paper picking lists.'],
  ['Survey lapsed customers', 'draft', 'research', 'low', null, 0, 'Ask why they left.'],
  ['Gift cards', 'paused', 'feature', 'low', 70, 1, 'Waiting for the payment provider.'],
  ['Slow order history', 'active', 'bug', 'normal', 12, 1, 'It takes seconds past 1,000 orders.'],
  ['Delivery slots', 'draft', 'feature', 'normal', 45, 0, 'Let shoppers pick a two-hour window.'],
  ['Accessibility audit', 'done', 'research', 'normal', -3, 3, 'Keyboard and screen reader, page by page.'],
  ['Offline mode', 'paused', 'feature', 'normal', 58, 1, 'Keep the basket when the signal drops.'],
  ['Search relevance study', 'active', 'research', 'low', 21, 2, 'Which searches end with no click?'],
  ['Dark theme', 'draft', 'feature', 'low', null, 0, 'Follow the setting of the device.'],
  ['Duplicate invoice emails', 'active', 'bug', 'high', 2, 1, 'A retry sends the invoice again.'],
  ['Portuguese storefront', 'done', 'feature', 'normal', -1, 3, 'Prices, dates and help pages.'],
  ['One-page checkout', 'active', 'feature', 'high', 9, 2, 'Address, delivery and payment in one step.'],
];

function daysFromNow(days: number, hour: number): Date {
  const date = new Date();
  date.setUTCDate(date.getUTCDate() + days);
  date.setUTCHours(hour, 0, 0, 0);
  return date;
}

/** Inserts the sample users and projects. */
export async function seed(db: Pick<NodePgDatabase, 'select' | 'update' | 'transaction'>): Promise<void> {
  const users = await User.insert(db, sampleUsers);
  for (const [index, [title, status, kind, priority, dueInDays, stamps, summary]] of samples.entries()) {
    const dueAt = dueInDays === null ? null : daysFromNow(dueInDays, 17);
    const project = Project.build({
      title,
      summary,
      status,
      kind,
      priority,
      dueAt,
      billable: index % 3 !== 1,
    });
    for (const [step, { stage }] of Project.stages.slice(0, stamps).entries()) {
      const actor = users[(index + step * 2) % users.length];
      if (actor) project.stamp(stage, actor, daysFromNow(index - 30 + step * 4, 9 + step * 3));
    }
    await Project.save(db, project);
  }
}
