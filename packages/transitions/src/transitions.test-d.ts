import type { Issue } from '@x/core';
import { withMacros } from '@x/core/plain';
import { defineEnum, enumerate } from '@x/enum-core';
import { expectTypeOf, test } from 'vitest';
import { transitions } from './index.js';

const Status = defineEnum({ draft: 0, active: 1 });
const status = enumerate('status', Status);

test('events and states are typed', () => {
  const Project = withMacros([
    status,
    transitions('status', Status, { go_live: { from: ['draft'], to: 'active' } }),
  ]);
  const project = Project.build();
  expectTypeOf(project.canGoLive).toEqualTypeOf<boolean>();
  expectTypeOf(project.events[0]?.to).toEqualTypeOf<'draft' | 'active' | undefined>();
  expectTypeOf(project.whyNot('go_live')).toEqualTypeOf<Issue[]>();
  expectTypeOf(Project.diagram).toEqualTypeOf<string>();
  // @ts-expect-error no such event
  project.whyNot('go');
  // @ts-expect-error no such state
  transitions('status', Status, { go: { from: 'drfat', to: 'active' } });
  // @ts-expect-error no such state in a list
  transitions('kind', ['a', 'b'], { go: { from: 'a', to: 'c' } });
  // @ts-expect-error no such state among labels
  transitions('kind', { a: 'A', b: 'B' }, { go: { from: ['a', 'B'], to: 'b' } });
  // @ts-expect-error no such option
  transitions('status', Status, { go: { from: 'draft', to: 'active', require: ['paid'] } });
});

test('a prefix names the members', () => {
  const machine = transitions(
    'status',
    Status,
    { send: { from: 'draft', to: 'active' } },
    { prefix: 'bill' },
  );
  const project = withMacros([status, machine]).build();
  expectTypeOf(project.canBillSend).toEqualTypeOf<boolean>();
  expectTypeOf(project.billWhyNot('send')).toEqualTypeOf<Issue[]>();
});
