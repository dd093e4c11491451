import { booleanize } from '@x/booleanize';
import { configure, DefinitionError, dictionary } from '@x/core';
import { withMacros } from '@x/core/plain';
import { defineEnum, enumerate, enumerateMany, lookupEnum } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { workflowStamps } from '@x/workflow-stamps';
import { afterEach, expect, test } from 'vitest';
import { transitions } from './index.js';

const Status = defineEnum({ draft: 0, in_review: 1, active: 2 });
const status = enumerate('status', Status, { default: 'draft' });
const others = [status, booleanize('paid'), workflowStamps(['started']), enumerateMany('tags', ['red'])];
const submit = { from: 'draft', to: 'in_review' };
const Project = withMacros(
  [
    ...others,
    transitions('status', Status, {
      submit,
      go_live: { from: ['draft', 'in_review'], to: 'active', requires: ['paid', 'notStarted'] },
    }),
  ],
  { name: 'Project' },
);

afterEach(() => configure({ locale: undefined, translate: undefined }));

test.each([
  [{}, 'at least one event'],
  [{ submit: { from: 'drfat', to: 'active' } }, '"drfat" is not one of draft, in_review, active'],
  [{ submit: { from: 'draft' } }, 'undefined is not one of'],
  [{ submit: { from: [], to: 'active' } }, 'a state to start from'],
  [{ submit: { ...submit, require: ['paid'] } }, 'unknown option "require"'],
  [{ submit: { ...submit, requires: ['payed'] } }, '"payed" is no scope'],
  [{ submit: { ...submit, requires: ['startedBy'] } }, 'takes no argument'],
  [{ submit: { ...submit, requires: ['notStatus'] } }, 'takes no argument'],
  [{ submit: { ...submit, requires: ['tagsAllOf'] } }, 'takes no argument'],
  [{ submit: { ...submit, requires: ['currentStage'] } }, 'takes no argument'],
  [{ submit: { ...submit, stamp: 'approved' } }, '"approved" is no stage'],
  [{ go_live: submit, goLive: submit }, '"canGoLive" is generated twice'],
])('%j fails at definition', (events, message) => {
  const define = () => withMacros([...others, transitions('status', Status, events)]);
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});

test('the attribute must be one enum with fixed states, and have one machine', () => {
  const machine = (attribute, options) => transitions(attribute, Status, { submit }, options);
  for (const attribute of ['state', 'paid', 'tags'])
    expect(() => withMacros([...others, machine(attribute)])).toThrow('needs enumerate or symbolize');
  expect(() => withMacros([symbolize('status', ['draft']), machine('status')])).toThrow(
    '"in_review" is not one of',
  );
  expect(() => withMacros([status, machine('status'), machine('status', { prefix: 'b' })])).toThrow(
    'one such macro',
  );
  expect(() => withMacros([enumerate('status', Status, { fallback: 'draft' }), machine('status')])).toThrow(
    'another fallback',
  );
  expect(() =>
    transitions(
      'status',
      lookupEnum(async () => []),
      { submit },
    ),
  ).toThrow('a fixed enum');
});

test('a prefix gives a model a second machine', () => {
  const bills = { open: 'Open', sent: 'Sent' };
  const second = transitions('bill', bills, { send: { from: 'open', to: 'sent' } }, { prefix: 'bill' });
  const Both = withMacros([
    status,
    symbolize('bill', bills, { default: 'open' }),
    transitions('status', Status, { submit }),
    second,
  ]);
  const { canSubmit, canBillSend, billEvents } = Both.build();
  expect([canSubmit, canBillSend, billEvents]).toMatchObject([true, true, [{ event: 'send' }]]);
  expect(Both.billDiagram).toContain('open --> sent: send');
});

test('events and reasons translate', () => {
  const project = Project.wrap({ id: 1, status: 'active', paid: false, startedById: null, startedAt: null });
  expect(project.whyNot('go_live')).toEqual([
    { attribute: 'status', code: 'wrong-state', message: 'is possible only from: Draft, In review' },
    { attribute: 'status', code: 'requires', message: 'requires: paid' },
  ]);
  const de = {
    labels: { events: { submit: 'Einreichen' }, requires: { paid: 'bezahlt' }, status: { draft: 'Entwurf' } },
    errors: { requires: 'verlangt: {requirement}', 'wrong-state': 'nur aus {allowed}' },
  };
  configure({ locale: 'de', translate: dictionary({ de }) });
  expect(project.whyNot('go_live').map(({ message }) => message)).toEqual([
    'nur aus Entwurf, In review',
    'verlangt: bezahlt',
  ]);
  expect(Project.build({ paid: true }).events).toEqual([
    { event: 'submit', label: 'Einreichen', to: 'in_review' },
    { event: 'go_live', label: 'Go live', to: 'active' },
  ]);
});

test('a guard on an attribute that was not loaded throws', () => {
  expect(() => Project.wrap({ id: 1, status: 'draft' }).canGoLive).toThrow('Project.paid is needed here');
});

test('NULL is a state only where the enum says so', () => {
  const machine = transitions('status', Status, { submit });
  const modelWith = (options) =>
    withMacros([enumerate('status', Status, { default: 'draft', nullable: true, ...options }), machine]);
  expect(modelWith({}).wrap({ id: 1, status: null }).canSubmit).toBe(false);
  expect(modelWith({ nullAsDefault: true }).wrap({ id: 1, status: null }).canSubmit).toBe(true);
});

test('the diagram is Mermaid, whatever the names hold', () => {
  expect(Project.diagram.split('\n  ')).toEqual([
    ...['stateDiagram-v2', 'draft', 'in_review', 'active', '[*] --> draft'],
    ...['draft --> in_review: submit', 'draft --> active: go_live', 'in_review --> active: go_live'],
  ]);
  const states = ['note', 'a "b"'];
  const Odd = withMacros([
    symbolize('kind', states),
    transitions('kind', states, { 'x: y': { from: 'note', to: 'a "b"' } }),
  ]);
  expect(Odd.diagram.split('\n  ').slice(1)).toEqual([
    'state "note" as _0',
    'state "a #34;b#34;" as _1',
    '_0 --> _1: x#58; y',
  ]);
});
