import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { DefinitionError, UsageError, ValidationError } from '@x/core';
import { withMacros } from '@x/core/plain';
import { enumerate, lookupEnum } from '@x/enum-core';
import { symbolize } from '@x/symbolize';
import { alias } from '@x/virtuals';
import { password } from '@x/virtuals/password';
import Ajv from 'ajv';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { macros } from './shared.js';

const Project = withMacros(macros, { name: 'Project' });
const own = Project.schema('status', 'dueAtString');
const form = own.and(z.object({ title: z.string().trim().min(1) }));
const validate = (schema, body) => schema['~standard'].validate(body);
const pathsOf = ({ issues }) => issues.map(({ path }) => path.join('.'));

describe('and', () => {
  test.each([
    ['Zod', form],
    ['Valibot', own.and(v.object({ title: v.pipe(v.string(), v.trim(), v.minLength(1)) }))],
  ])('with %s it gives both outputs, or the issues of both, at once', (_name, schema) => {
    expect(validate(schema, { status: 'Live', title: ' Roof ', billable: false })).toEqual({
      value: { status: 'active', title: 'Roof' },
    });
    expect(schema.parse(new URLSearchParams('status=draft&title=Roof'))).toEqual({
      status: 'draft',
      title: 'Roof',
    });
    expect(pathsOf(validate(schema, { status: 'nope', title: ' ' }))).toEqual(['status', 'title']);
    expect(() => schema.parse({ status: 'draft' })).toThrow(ValidationError);
    expect(validate(schema, null).issues).toMatchObject([{ code: 'not-a-form' }]);
  });

  test('the other schema may test a named field, and cannot replace its value', () => {
    const User = withMacros([password(), enumerate('role', ['guest', 'admin'])]);
    const schema = User.schema('password', 'role').and(
      v.looseObject({ password: v.pipe(v.string(), v.minLength(9)) }),
    );
    expect(schema.parse({ password: 'plum tart', role: 'Admin' })).toEqual({
      password: 'plum tart',
      role: 'admin',
    });
    const result = validate(schema, { password: 'plum', role: 'admin' });
    expect(pathsOf(result)).toEqual(['password']);
    expect(JSON.stringify(result)).not.toContain('plum');
  });

  test.each(['active', 'Live', ' ACTIVE ', '1', 1])('a rule sees %j as its key', (status) => {
    const rule = z
      .object({ status: z.string() })
      .refine((body) => body.status !== 'active', { path: ['status'] });
    for (const body of [{ status }, new URLSearchParams({ status })])
      expect(validate(own.and(rule), body).issues).toMatchObject([{ attribute: 'status', code: 'custom' }]);
  });

  test('a rule sees each kind of field parsed, and a refused field has one issue', () => {
    const schema = Project.schema('billable', 'roles', 'dueAt').and(
      z.object({ billable: z.literal(false), roles: z.tuple([z.literal('editor')]), dueAt: z.date() }),
    );
    const body = { billable: 'Internal', roles: 'Editor', dueAt: '2027-03-04 10:00' };
    expect(schema.parse(body)).toEqual({
      billable: false,
      roles: ['editor'],
      dueAt: new Date('2027-03-04T15:00Z'),
    });
    expect(pathsOf(validate(schema, { ...body, dueAt: 'junk' }))).toEqual(['dueAt']);
  });

  test.each([
    ['Zod', z.looseObject({ name: z.string() })],
    ['Valibot', v.looseObject({ name: v.string() })],
  ])('a loose object of %s lets no macro’s field through that the form does not name', (_name, loose) => {
    const User = withMacros([...macros, password(), alias('state', 'status')]);
    const named = { name: 'Ann', password: 'plum tart' };
    const more = {
      billable: 'no',
      passwordHash: 'mine',
      dueAtString: '2027-03-04',
      state: 'active',
      approvedById: '1',
    };
    const schema = User.schema('password').and(loose).and(loose);
    for (const body of [{ ...named, ...more }, new URLSearchParams({ ...named, ...more })])
      expect(schema.parse(body)).toEqual(named);
    const inheriting = JSON.parse(
      '{ "name": "Ann", "password": "plum tart", "__proto__": { "billable": false } }',
    );
    expect(Object.assign({}, schema.parse(inheriting)).billable).toBeUndefined();
  });

  test('in a chain each schema reads what the one before it gave', () => {
    const text = own.and(z.object({ hours: z.string().trim() }));
    const schema = text.and(z.object({ hours: z.coerce.number() }));
    const body = { status: 'draft', hours: ' 5 ' };
    expect(schema.parse(body).hours).toBe(5);
    expect(schema.and(z.looseObject({})).parse(body).hours).toBe(5);
    expect(schema['~standard'].jsonSchema.output({ target: 'draft-07' }).properties.hours).toEqual({
      type: 'number',
    });
  });

  test.each([
    ['Zod', z.looseObject({ title: z.string() })],
    ['Valibot', v.looseObject({ title: v.string() })],
  ])('a loose object of %s does not bring back a field that an earlier schema removed', (_name, loose) => {
    const masked = own.and(
      z.object({ card: z.string() }).transform(({ card }) => ({ last4: card.slice(-4) })),
    );
    const body = { status: 'draft', card: '4242424242424242', title: 'Roof', note: 'Soon' };
    expect(masked.and(loose).and(loose).parse(body)).toEqual({
      status: 'draft',
      last4: '4242',
      title: 'Roof',
      note: 'Soon',
    });
    expect(masked.and(z.object({ card: z.string() })).parse(body).card).toBe(body.card);
  });

  test('a transform cannot set a macro’s field that the form does not name', () => {
    const schema = own.and(
      z
        .object({ note: z.string() })
        .transform(({ note }) => ({ note, billable: note }))
        .pipe(z.object({ note: z.string(), billable: z.string() })),
    );
    expect(schema.parse({ status: 'draft', note: 'junk' })).toEqual({ status: 'draft', note: 'junk' });
    expect(JSON.stringify(schema['~standard'].jsonSchema.output({ target: 'draft-07' }))).not.toContain(
      'billable',
    );
  });

  test('it waits when the other does', async () => {
    const schema = form.and(
      z.object({ owner: z.object({ name: z.string().refine(async (name) => name !== 'taken') }) }),
    );
    const body = { status: 'draft', title: 'Roof', owner: { name: 'free' } };
    expect(await schema.parseAsync(body)).toEqual(body);
    expect(pathsOf(await validate(schema, { ...body, owner: { name: 'taken' } }))).toEqual(['owner.name']);
    expect(() => schema.parse(body)).toThrow(UsageError);
  });

  test('an edit keeps the other schema', () => {
    const edit = form.for(Project.wrap({ status: 'old' }));
    expect(edit.parse({ status: 'old', title: 'Roof' })).toEqual({ status: 'old', title: 'Roof' });
    expect(pathsOf(validate(edit, {}))).toEqual(['title']);
  });

  test('what is no schema of an object is refused', () => {
    expect(() => own.and({ title: z.string() })).toThrow(DefinitionError);
    expect(() => own.and(z.any().transform(() => 'text')).parse({ status: 'draft' })).toThrow(UsageError);
  });
});

test.each([
  [new URLSearchParams('roles[]=reader&roles[]=editor'), ['reader', 'editor']],
  [new URLSearchParams('roles=&roles[]=editor'), ['editor']],
  [{ 'roles[]': ['reader', 'editor'] }, ['reader', 'editor']],
  [{ 'roles[]': 'editor' }, ['editor']],
])('a name with brackets is the list, in %o', (body, roles) => {
  expect(Project.schema('roles').and(z.looseObject({})).parse(body)).toEqual({ roles });
});

test('an alias gives its attribute’s value, and has its JSON Schema', () => {
  const Aliased = withMacros([
    ...macros,
    alias('state', 'status'),
    alias('phase', 'state'),
    alias('due', 'dueAtString'),
  ]);
  const schema = Aliased.schema('state', 'phase', 'due');
  expect(schema.parse({ state: 'Live', phase: '1', due: '4 March 2027' })).toEqual({
    state: 'active',
    phase: 'active',
    due: '4 March 2027',
  });
  expect(schema['~standard'].jsonSchema.input({ target: 'draft-07' }).properties.state).toMatchObject({
    title: 'State',
    enum: ['draft', 'active'],
  });
});

test('an edit of a row that was not wrapped reads its times as Dates', () => {
  const json = Object.freeze({ dueAt: '2027-03-04T15:00:00.123Z' });
  const edit = Project.schema('dueAt', 'dueAtString').for(json);
  expect(edit.parse(json)).toEqual({ dueAt: new Date(json.dueAt) });
  const typed = { dueAt: '2027-03-04 10:00' };
  expect(Project.schema('dueAt').for(typed).parse(typed)).toEqual({ dueAt: new Date('2027-03-04T15:00Z') });
});

test('an input comes out as it was sent, so that null still clears a time', () => {
  const project = Project.build({ dueAt: new Date(0) });
  const edit = withMacros([...macros, password()])
    .schema('dueAtString', 'password')
    .for(project);
  const changes = edit.parse({ dueAtString: null, password: null });
  expect(changes).toEqual({ dueAtString: null, password: null });
  expect(Object.assign(project, changes).dueAt).toBeNull();
});

describe('JSON Schema', () => {
  const inputOf = (schema, target = 'draft-07') => schema['~standard'].jsonSchema.input({ target });

  test('it lists the keys that can be assigned, with their labels', () => {
    const { properties, required } = inputOf(form);
    expect(properties.status).toEqual({
      title: 'Status',
      type: 'string',
      enum: ['draft', 'active'],
      oneOf: [
        { const: 'draft', title: 'Draft' },
        { const: 'active', title: 'Live' },
      ],
    });
    expect([Object.keys(properties), required]).toEqual([
      ['status', 'dueAtString', 'title'],
      ['status', 'title'],
    ]);
    expect(inputOf(own.for(Project.build()))).not.toHaveProperty('required');
  });

  test('a validator agrees with it', () => {
    const More = withMacros([
      ...macros,
      symbolize('kind', ['bug'], { nullable: true }),
      symbolize('tag', null, { length: 3 }),
      symbolize('agreed', [true, false], { default: true }),
    ]);
    const schema = More.schema(
      'status',
      'roles',
      'billable',
      'dueAt',
      'dueAtParts',
      'approvedById',
      'kind',
      'tag',
      'agreed',
    );
    const accepts = new Ajv({ validateFormats: false }).compile(inputOf(schema));
    const good = {
      status: 'draft',
      roles: ['editor'],
      billable: true,
      dueAt: '2027-03-04T15:00:00Z',
      approvedById: null,
      kind: null,
      tag: 'abc',
      agreed: false,
    };
    const bad = [
      { status: 'old' },
      { status: null },
      { roles: ['owner'] },
      { billable: 7 },
      { approvedById: 'x' },
      { tag: 'abcd' },
      { agreed: null },
    ];
    expect([accepts(good), validate(schema, good).issues]).toEqual([true, undefined]);
    for (const each of bad)
      expect(
        [accepts({ ...good, ...each }), !validate(schema, { ...good, ...each }).issues],
        JSON.stringify(each),
      ).toEqual([false, false]);
    expect(inputOf(schema, 'openapi-3.0').properties.kind).toMatchObject({ type: 'string', nullable: true });
  });

  describe.each(['draft-07', 'draft-2020-12'])('in %s, after and', (target) => {
    const accepts = (schema, side, body) =>
      new Ajv().validate(schema['~standard'].jsonSchema[side]({ target }), body);
    const titled = z.object({ title: z.string() }).meta({ id: 'Titled' });
    const kinds = z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('bug'), steps: z.string() }).meta({ id: 'Bug' }),
      z.object({ kind: z.literal('idea') }),
    ]);
    const owned = z.object({ owner: z.object({ name: z.string() }).meta({ id: 'Owner' }) });

    test.each([
      ['an object with an id', [titled]],
      ['a described one', [titled.describe('A title')]],
      ['a union', [kinds]],
      ['an intersection', [titled.and(kinds)]],
      ['a chain from a union', [kinds, titled, owned]],
      ['a chain to a union', [owned, titled, kinds]],
      ['a loose object and a plain one', [z.looseObject({}), titled]],
    ])('%s takes what the schema takes and gives', (_name, others) => {
      const schema = others.reduce((all, other) => all.and(other), own);
      const body = { status: 'active', title: 'Roof', kind: 'bug', steps: 'Climb', owner: { name: 'Ann' } };
      for (const [side, good] of Object.entries({ input: body, output: schema.parse(body) })) {
        expect(accepts(schema, side, good)).toBe(true);
        expect(accepts(schema, side, { ...good, status: 'nope' })).toBe(false);
        expect(accepts(schema, side, { ...good, title: 1, steps: 1 })).toBe(false);
      }
    });

    test('a named field has neither the other’s default nor its output', () => {
      const schema = Project.schema('billable', 'status').and(
        z.object({
          billable: z.boolean().default(false),
          status: z
            .string()
            .transform((key) => key.length)
            .pipe(z.number()),
        }),
      );
      for (const side of ['input', 'output']) {
        expect(JSON.stringify(schema['~standard'].jsonSchema[side]({ target }))).not.toContain('default');
        expect(accepts(schema, side, schema.parse({ status: 'draft' }))).toBe(true);
      }
    });

    test('an input meets each rule of a chain', () => {
      const schema = own.and(z.object({ status: z.literal('draft') })).and(z.object({ status: z.string() }));
      expect(['draft', 'active'].map((status) => accepts(schema, 'input', { status }))).toEqual([
        true,
        false,
      ]);
    });
  });

  test('a lookup is any text until it is loaded', async () => {
    const Country = lookupEnum(() => [{ id: 1, name: 'NZ' }]);
    const schema = withMacros([enumerate('country', Country)]).schema('country');
    expect(inputOf(schema).properties.country).toEqual({ title: 'Country', type: 'string' });
    await Country.load();
    expect(inputOf(schema).properties.country.enum).toEqual(['NZ']);
  });

  test('what it cannot describe is refused', () => {
    expect(() => inputOf(own, 'draft-03')).toThrow(UsageError);
    expect(() => inputOf(own.and(v.object({})))).toThrow(/has no JSON Schema/);
  });
});

describe('libraries', () => {
  const [good, bad] = [
    { status: 'Live', title: 'Roof' },
    { status: 'nope', title: '' },
  ];
  const parsed = { status: 'active', title: 'Roof' };

  test('react-hook-form', async () => {
    const resolve = (values) => standardSchemaResolver(form)(values, undefined, { fields: {} });
    expect((await resolve(good)).values).toEqual(parsed);
    expect(Object.keys((await resolve(bad)).errors)).toEqual(['status', 'title']);
  });

  test('TanStack Form', async () => {
    const api = new FormApi({ defaultValues: bad, validators: { onSubmit: form } });
    api.mount();
    await api.handleSubmit();
    expect(Object.keys(api.state.errorMap.onSubmit)).toEqual(['status', 'title']);
  });

  test('tRPC', async () => {
    const trpc = initTRPC.create();
    const caller = trpc
      .router({ save: trpc.procedure.input(form).mutation(({ input }) => input) })
      .createCaller({});
    expect(await caller.save(good)).toEqual(parsed);
    await expect(caller.save(bad)).rejects.toMatchObject({ code: 'BAD_REQUEST' });
  });

  test('Hono', async () => {
    const app = new Hono().post('/', sValidator('form', form), (context) =>
      context.json(context.req.valid('form')),
    );
    const post = (body) => app.request('/', { method: 'POST', body: new URLSearchParams(body) });
    expect(await (await post(good)).json()).toEqual(parsed);
    expect((await post(bad)).status).toBe(400);
  });
});
