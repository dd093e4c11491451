import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time/natural';
import { symbolize } from '@x/symbolize';
import { transitions } from '@x/transitions';
import { computed } from '@x/virtuals';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';

// An enum's name is the key of its translations: `labels.status.draft`.
export const Status = defineEnum(
  { draft: 0, active: 1, paused: { value: 2, label: 'On hold' }, done: 3, archived: 4 },
  { name: 'status' },
);
export const Priority = defineEnum({ low: 10, normal: 20, high: 30 }, { name: 'priority' });
export const Role = defineEnum({ developer: 1, designer: 2, manager: 3, admin: 4 }, { name: 'roles' });
export const Invoice = defineEnum({ unbilled: 0, sent: 1, paid: 2, cancelled: 3 }, { name: 'invoice' });

export const invoiceEvents = {
  send: { from: 'unbilled', to: 'sent', requires: ['billable', 'completed'] },
  pay: { from: 'sent', to: 'paid', label: 'Mark as paid' },
  cancel: { from: ['unbilled', 'sent'], to: 'cancelled' },
  reopen: { from: 'cancelled', to: 'unbilled' },
} as const;

/** A function, because each ORM has its own User for the stamps to point at. */
export const projectMacros = <User>(actor: () => User) =>
  [
    enumerate('status', Status, { default: 'draft' }),
    enumerate('priority', Priority, { default: 'normal', suffix: true }),
    symbolize('kind', ['feature', 'bug', 'research'], { nullable: true }),
    booleanize('billable', { labels: ['Billable', 'Internal'], default: false }),
    stringifyTime('dueAt', { format: 'YYYY-MM-DD HH:mm' }),
    workflowStamps(['started', 'approved', 'completed'], { actor }),
    enumerate('invoice', Invoice, { default: 'unbilled' }),
    transitions('invoice', Invoice, invoiceEvents, { history: true }),
  ] as const;

const initialsOf = ({ name }: { name: string }) =>
  name
    .split(/\s+/, 2)
    .map(([first]) => first)
    .join('');

export const userMacros = [
  symbolize('name', null, { nullable: false, length: 80 }),
  enumerateMany('roles', Role),
  password({ nullable: true }),
  computed('initials', initialsOf),
] as const;
