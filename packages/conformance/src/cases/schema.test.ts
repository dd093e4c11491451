import { DefinitionError } from '@x/core';
import { enumerate } from '@x/enum-core';
import { expect, test } from 'vitest';
import { open, refusal } from '../harness.js';
import { projectMacros, Status } from '../project-macros.js';

const setUp = async () => (await open({ Project: { macros: projectMacros } })).stores.Project;

test('a form body becomes the named attributes alone, which a write takes', async () => {
  const Project = await setUp();
  const schema = Project.model.schema('status', 'billable', 'dueAtString');
  const body = {
    status: 'Filed away',
    billable: 'on',
    dueAtString: 'Dec 21 2026 3pm',
    id: '9',
    approvedById: '1',
  };
  const { value } = schema['~standard'].validate(body);
  expect(value).toEqual({ status: 'archived', billable: true, dueAtString: 'Dec 21 2026 3pm' });
  expect(schema.parse(new URLSearchParams(body))).toEqual(value);
  expect(await Project.create(value)).toMatchObject({
    id: 1,
    dueAt: new Date('2026-12-21T20:00Z'),
    approvedById: null,
  });
});

test('bad fields give issues with paths, and parse throws them', async () => {
  const schema = (await setUp()).model.schema('status', 'kind', 'dueAtString');
  const body = { status: '', kind: 'bug', dueAtString: 'soon' };
  expect(schema['~standard'].validate(body).issues).toMatchObject([
    { path: ['status'], code: 'required' },
    { path: ['dueAtString'], code: 'unrecognized' },
  ]);
  expect((await refusal(() => schema.parse(body))).issues).toHaveLength(2);
  for (const junk of [null, 'status=draft', ['draft']]) {
    expect(schema['~standard'].validate(junk).issues).toMatchObject([{ path: [] }]);
  }
});

test('a required attribute must be given for a new record, and not for an edit', async () => {
  const { Project } = (await open({ Project: { macros: [enumerate('status', Status)] } })).stores;
  const schema = Project.model.schema('status');
  expect((await refusal(() => schema.parse({}))).issues).toMatchObject([
    { attribute: 'status', code: 'required' },
  ]);
  expect(schema.for(await Project.create({ status: 'active' })).parse({})).toEqual({});
});

test('a name that no macro has is an error', async () => {
  const Project = await setUp();
  expect(() => Project.model.schema('status', 'stauts')).toThrow(DefinitionError);
});
