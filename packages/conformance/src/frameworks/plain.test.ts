import { runInNewContext } from 'node:vm';
import { configure, DefinitionError, dictionary, UsageError } from '@x/core';
import { withMacros } from '@x/core/plain';
import { enumerate, lookupEnum } from '@x/enum-core';
import { isEnum } from 'class-validator';
import { expect, onTestFinished, test } from 'vitest';
import { macros, Status } from './shared.js';

const Project = withMacros(macros, { name: 'Project' });
const json = {
  id: 7,
  title: 'Roof',
  status: 'active',
  roles: ['editor'],
  billable: false,
  dueAt: '2027-03-04T15:00:00.000Z',
  approvedAt: null,
};

test('wrap gives members and Dates, and its JSON is the row again', () => {
  const project = Project.wrap({ ...json, statusLabel: 'stale' });
  expect([project.isActive, project.statusLabel, project.hasEditor, project.billableLabel]).toEqual([
    true,
    'Live',
    true,
    'Internal',
  ]);
  expect([project.dueAt, project.dueAtString, project.title]).toEqual([
    new Date(json.dueAt),
    '2027-03-04 10:00:00',
    'Roof',
  ]);
  expect(JSON.parse(JSON.stringify(project))).toEqual(json);
  expect(Project.wrap({ status: 9 }).statusLabel).toBe('9');
});

test('wrap copies a record of its own, and leaves a row as it was', () => {
  const project = Project.wrap(Object.freeze(json));
  const copy = Project.wrap(project).toDraft();
  expect([project.status, copy.status, copy.dueAt]).toEqual(['active', 'draft', project.dueAt]);
  expect([Object.isFrozen(copy.roles), Object.isFrozen(json.roles)]).toEqual([true, false]);
});

test('build skips the members in a record’s JSON', () => {
  const sent = Project.wrap(json).toJSON({ include: ['statusLabel', 'hasEditor', 'dueAtString'] });
  const project = Project.build({ ...sent, status: 'draft', toActive: 1 });
  expect([project.statusLabel, project.dueAt]).toEqual(['Draft', new Date(json.dueAt)]);
  expect(project.toActive().toJSON()).not.toHaveProperty('statusLabel');
});

test('what is no row, or no time, is refused', () => {
  expect(() => Project.wrap([json])).toThrow(UsageError);
  expect(() => Project.wrap({ dueAt: '2027-03-04 10:00' })).toThrow(/is no time as JSON writes it/);
  for (const dueAt of ['2027-03-04T10:00', '2027-13-04T10:00Z', '2027-03-04T1:0Z'])
    expect(() => Project.wrap({ dueAt })).toThrow(UsageError);
  expect(() => Project.wrap({ id: 1 }).hasEditor).toThrow(/was not loaded/);
  expect(() => withMacros(macros, { nmae: 'Project' })).toThrow(DefinitionError);
});

test.each([{ billable: 1 }, { billable: 0 }, { dueAt: 1804172400000 }, { status: 1 }, { roles: 3 }])(
  'the stored row %j is refused',
  (row) => {
    expect(() => Project.wrap(row)).toThrow(UsageError);
  },
);

test('build fills defaults and parses, and issues tells what was refused', () => {
  const project = Project.build({ status: ' LIVE ', title: 'Roof', dueAtString: '30 Feb 2027' });
  expect(project.toJSON()).toEqual({
    status: 'active',
    title: 'Roof',
    billable: true,
    roles: [],
    dueAt: null,
    approvedAt: null,
    approvedById: null,
  });
  expect([project.isDueAtInvalid, project.dueAtString]).toEqual([true, '30 Feb 2027']);
  expect(Project.issues(project).map(({ attribute }) => attribute)).toEqual(['dueAtString']);
  project.dueAtString = '';
  expect(Project.issues(project.addRoles('reader').toDraft())).toEqual([]);
  expect([project.status, project.roles]).toEqual(['draft', ['reader']]);
});

test('build shows NULL as a loaded row does, and wrap passes a missing row on', () => {
  expect(withMacros([enumerate('answer', { unasked: null, yes: 1 })]).build().answer).toBe('unasked');
  expect(Project.build({ approvedById: 7 }).approvedAt).toBeInstanceOf(Date);
  expect(Project.build().stamp('approved', 7).approvedAt).toBeInstanceOf(Date);
  expect([Project.wrap(null), Project.wrap(undefined)]).toEqual([null, undefined]);
});

test('labels follow the locale and the model’s name', () => {
  onTestFinished(() => configure({ locale: undefined, translate: undefined }));
  configure({
    locale: 'de',
    translate: dictionary({ de: { labels: { Project: { status: { active: 'Aktiv' } } } } }),
  });
  expect(Project.wrap(json).statusLabel).toBe('Aktiv');
  expect(Project.enums.status.options().at(-1)).toEqual({ value: 'active', label: 'Aktiv' });
});

test('a Date of another realm is taken as one of this', () => {
  const foreign = runInNewContext('new Date(5e11)');
  const project = Project.build({ dueAt: foreign }).stamp('approved', 1, foreign);
  for (const time of [project.dueAt, project.approvedAt]) expect(time).toBeInstanceOf(Date);
  expect([+project.dueAt, +project.approvedAt]).toEqual([5e11, 5e11]);
});

test('enum serves a validator, and the enum itself accepts no input', async () => {
  expect(Status.enum).toEqual({ draft: 'draft', active: 'active', old: 'old' });
  expect(Object.isFrozen(Status.enum)).toBe(true);
  const Country = lookupEnum(() => [{ id: 1, name: 'NZ' }], { name: 'country' });
  await Country.load();
  expect([isEnum('draft', Status.enum), isEnum('NZ', Country.enum), isEnum(0, Status.enum)]).toEqual([
    true,
    true,
    false,
  ]);
  for (const each of [Status, Project.enums.status, Country]) {
    expect(
      [undefined, 'status', 'country', each.size, true, each.first, [], {}].filter((value) =>
        isEnum(value, each),
      ),
    ).toEqual([]);
  }
});
