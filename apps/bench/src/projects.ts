import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { transitions } from '@x/transitions';
import { workflowStamps } from '@x/workflow-stamps';
import type pg from 'pg';
import { seededRandom } from './random.js';

const Status = defineEnum({ draft: 0, active: 1, archived: { value: 2, label: 'Filed away' } });

export const projectMacros = [
  enumerate('status', Status, { default: 'draft' }),
  symbolize('kind', ['bug', 'feature'], { nullable: true }),
  booleanize('billable', { labels: ['Billable', 'Internal'] }),
  stringifyTime('dueAt', { zone: 'America/New_York' }),
  workflowStamps(['started', 'approved']),
] as const;

export const machineMacros = [
  ...projectMacros,
  transitions('status', Status, { start: { from: 'draft', to: 'active', requires: ['billable'] } }),
] as const;

/** The one table that both sides use. It has no CHECK, whose cost would fall on both and shrink each ratio. */
export const projectsTable = `
  CREATE TABLE projects (
    id serial PRIMARY KEY,
    title text NOT NULL,
    status integer NOT NULL DEFAULT 0,
    kind varchar(255),
    billable boolean NOT NULL,
    "dueAt" timestamptz(3),
    "startedAt" timestamptz(3),
    "startedById" integer,
    "approvedAt" timestamptz(3),
    "approvedById" integer
  )`;

/** A row to insert. The status is a key with macros, and its stored value without. */
export interface NewProject<Status> {
  title: string;
  status: Status;
  kind: 'bug' | 'feature' | null;
  billable: boolean;
  dueAt: Date | null;
  startedAt: Date | null;
  startedById: number | null;
  approvedAt: Date | null;
  approvedById: number | null;
}

export type StatusKey = (typeof Status.keys)[number];

/** Varied rows as they are stored: three in four are due, one in two is started, one in four is approved. */
export function storedProjects(count: number): NewProject<number>[] {
  const random = seededRandom();
  const instant = (): Date => new Date(Date.UTC(2024, 0) + random(1e11));
  return Array.from({ length: count }, (_, index) => {
    const stage = random(4);
    return {
      title: `Project ${index}`,
      status: random(3),
      kind: (['bug', 'feature'] as const)[random(3)] ?? null,
      billable: random(2) === 1,
      dueAt: random(4) > 0 ? instant() : null,
      startedAt: stage >= 2 ? instant() : null,
      startedById: stage >= 2 ? 1 + random(500) : null,
      approvedAt: stage === 3 ? instant() : null,
      approvedById: stage === 3 ? 1 + random(500) : null,
    };
  });
}

const statusKeys = ['draft', 'active', 'archived'] as const;

/** The same rows as a model with macros has them. */
export function withKeys(rows: readonly NewProject<number>[]): NewProject<StatusKey>[] {
  return rows.map((row) => ({ ...row, status: statusKeys[row.status] as StatusKey }));
}

/** Puts just these rows in the table, past the ORMs. */
export async function fillProjects(client: pg.Client, rows: readonly NewProject<number>[]): Promise<void> {
  await client.query('TRUNCATE projects RESTART IDENTITY');
  await client.query('INSERT INTO projects SELECT * FROM json_populate_recordset(NULL::projects, $1)', [
    JSON.stringify(rows.map((row, index) => ({ id: index + 1, ...row }))),
  ]);
}

/** Reads every column of every row, into a checksum that depends on their order. */
export function checksum(rows: readonly NewProject<unknown>[]): number {
  let sum = 0;
  const add = (value: number): void => {
    sum = (Math.imul(sum, 31) + value) | 0;
  };
  for (const row of rows) {
    const { status } = row;
    add(row.title.length);
    add(typeof status === 'string' ? 10 + status.length : Number(status));
    add(row.kind?.length ?? 0);
    add(Number(row.billable));
    add(row.dueAt?.getTime() ?? 0);
    add(row.startedAt?.getTime() ?? 0);
    add(row.startedById ?? 0);
    add(row.approvedAt?.getTime() ?? 0);
    add(row.approvedById ?? 0);
  }
  return sum;
}
