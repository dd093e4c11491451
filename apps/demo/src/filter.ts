import { defineEnum } from '@x/enum-core';
import { Priority, Status } from './macros.js';
import type { ProjectModel } from './store.js';

export const Billing = defineEnum(['billable', 'internal'], { name: 'billing' });
export const Approval = defineEnum(['approved', 'waiting'], { name: 'approval' });

export type Filter = ReturnType<typeof parseFilter>;

/** Reads the list's query string. A mistyped value throws, and so never widens the list. */
export function parseFilter(Project: ProjectModel, query: Record<string, string>) {
  const { status, priority, kind, billing, approval } = query;
  return {
    status: status ? Status.parse(status) : undefined,
    priority: priority ? Priority.parse(priority) : undefined,
    kind: kind ? Project.enums.kind.parse(kind) : undefined,
    billing: billing ? Billing.parse(billing) : undefined,
    approval: approval ? Approval.parse(approval) : undefined,
  };
}

/** The filter's scopes. Each is a native condition of the model's ORM, which the store joins with AND. */
export function scopes<Condition>({ where }: ProjectModel<Condition>, filter: Filter): Condition[] {
  const { status, priority, kind, billing, approval } = filter;
  return [
    status && where.status(status),
    priority && where.priority(priority),
    kind && where.kind(kind),
    billing && (billing === 'billable' ? where.billable() : where.notBillable()),
    approval && (approval === 'approved' ? where.approved() : where.notApproved()),
  ].filter((scope) => scope !== undefined);
}
