import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { withMacros as plainModel } from '@x/core/plain';
import { columns, withMacros as drizzleModel } from '@x/drizzle/pg';
import { withMacros as sequelizeModel } from '@x/sequelize';
import { type ModelSchema, withMacros } from '@x/typeorm';
import { password } from '@x/virtuals/password';
import { pgTable, serial } from 'drizzle-orm/pg-core';
import { Hono } from 'hono';
import { useForm } from 'react-hook-form';
import type { InferAttributes } from 'sequelize';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { macros, Status } from './shared.js';

type Key = 'draft' | 'active' | 'old';
const Plain = plainModel(macros, { name: 'Project' });
const form = Plain.schema('status', 'dueAtString').and(z.object({ hours: z.string().transform(Number) }));
type Input = { status: Key; dueAtString?: string; hours: string };
type Output = { status: Key; dueAtString?: string; hours: number };

test('a schema has an input and an output', () => {
  expectTypeOf(form.parse({})).toEqualTypeOf<Output>();
  expectTypeOf<NonNullable<(typeof form)['~standard']['types']>['input']>().toEqualTypeOf<Input>();
  expectTypeOf(Plain.schema('status')['~standard'].validate({})).toHaveProperty('issues');
  expectTypeOf(Plain.schema('status')).toExtend<ModelSchema<{ status: Key }>>();
  expectTypeOf(Status.enum.draft).toEqualTypeOf<'draft'>();
});

test('the last schema of a chain types an ordinary field, and the first its input', () => {
  const text = Plain.schema('status').and(z.object({ hours: z.string() }));
  const chain = text.and(z.object({ hours: z.coerce.number(), status: z.string() }));
  expectTypeOf(chain.parse({})).toEqualTypeOf<{ status: Key; hours: number }>();
  expectTypeOf<NonNullable<(typeof chain)['~standard']['types']>['input']>().toEqualTypeOf<{
    status: Key;
    hours: string;
  }>();
  expectTypeOf(chain.and(z.looseObject({})).parse({}).hours).toEqualTypeOf<number>();
  const either = z.discriminatedUnion('by', [
    z.object({ by: z.literal('day'), days: z.number() }),
    z.object({ by: z.literal('job') }),
  ]);
  const value = Plain.schema('status')
    .and(either)
    .and(z.object({ title: z.string() }))
    .parse({});
  if (value.by === 'day') expectTypeOf(value.days).toEqualTypeOf<number>();
});

test('another schema may require a macro’s field that the form names, and gives it no default', () => {
  const billing = Plain.schema('billable');
  expectTypeOf(billing.and(z.object({ billable: z.boolean() })).parse({})).toEqualTypeOf<{
    billable: boolean;
  }>();
  expectTypeOf(billing.and(z.object({ billable: z.boolean().default(true) })).parse({})).toEqualTypeOf<{
    billable?: boolean;
  }>();
  // @ts-expect-error It would never see this field.
  billing.and(z.object({ status: z.string().optional() }));
});

test('form libraries infer them', () => {
  const { handleSubmit, register } = useForm({ resolver: standardSchemaResolver(form) });
  handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Output>());
  register('dueAtString');
  // @ts-expect-error It is not among the fields.
  register('billable');

  const defaultValues: Input = { status: 'draft', hours: '' };
  new FormApi({ defaultValues, validators: { onChange: form } });

  const trpc = initTRPC.create();
  const router = trpc.router({
    save: trpc.procedure.input(form).mutation(({ input }) => expectTypeOf(input).toEqualTypeOf<Output>()),
  });
  expectTypeOf<inferRouterInputs<typeof router>['save']>().toEqualTypeOf<Input>();

  new Hono().post('/', sValidator('json', form), (context) => {
    expectTypeOf(context.req.valid('json')).toEqualTypeOf<Output>();
    return context.text('');
  });
});

test('a plain record types the macros’ fields, and passes the others through', () => {
  const project = Plain.wrap({ id: 1, status: 'active', dueAt: '2027-03-04T15:00:00Z' });
  expectTypeOf(project.id).toEqualTypeOf<number>();
  expectTypeOf(project.status).toEqualTypeOf<Key>();
  expectTypeOf(project.dueAt).toEqualTypeOf<Date | null>();
  expectTypeOf(Plain.wrap(JSON.parse('{}')).isDraft).toEqualTypeOf<boolean>();
  expectTypeOf(Plain.wrap(null as unknown).status).toEqualTypeOf<Key>();
  expectTypeOf(Plain.wrap(project).id).toEqualTypeOf<number>();
  expectTypeOf(Plain.wrap(project.toJSON()).id).toEqualTypeOf<number>();
  expectTypeOf(Plain.build({ status: 'active', title: '' }).title).toEqualTypeOf<string>();
  expectTypeOf(Plain.wrap(null as { id: number } | null)?.id).toEqualTypeOf<number | undefined>();
  expectTypeOf([{ id: 1 }].map(Plain.wrap).map(({ id }) => id)).toEqualTypeOf<number[]>();
  // @ts-expect-error It is no key.
  Plain.build({ status: 'actvie' });
});

const secret = [...macros, password()] as const;

test('toJSON is typed, field by field, on each ORM', () => {
  class Entity extends withMacros(secret) {
    id!: number;
  }
  class Model extends sequelizeModel(secret)<InferAttributes<Model>> {
    declare id: number;
  }
  const row = drizzleModel(
    secret,
    pgTable('projects', { id: serial().primaryKey(), ...columns(secret) }),
  ).build();
  const options = { include: ['statusLabel'] } as const;

  for (const json of [new Entity().toJSON(options), new Model().toJSON(options), row.toJSON(options)]) {
    expectTypeOf(json.id).toEqualTypeOf<number>();
    expectTypeOf(json.dueAt).toEqualTypeOf<Date | null>();
    expectTypeOf(json.statusLabel).toEqualTypeOf<string>();
    expectTypeOf(json.isDraft).toBeUnknown();
    expectTypeOf(json.passwordHash).toBeUnknown();
  }
  for (const json of [new Entity().toJSON(), row.toJSON()]) {
    expectTypeOf(json.status).toEqualTypeOf<Key>();
    expectTypeOf(json.statusLabel).toBeUnknown();
  }
  expectTypeOf(new Model().toJSON().status).toExtend<Key>();
  for (const plain of [Plain.wrap(new Entity()), Plain.wrap(new Model()), Plain.wrap(row)])
    expectTypeOf(plain.id).toEqualTypeOf<number>();
  expectTypeOf(Plain.wrap(new Model())).not.toHaveProperty('save');
});

test('JSON may lack a getter, and holds a related record as its JSON', () => {
  class User extends withMacros(secret) {
    readonly id!: number;
    name!: string;
    friends!: User[];
    boss!: User | null;
    get shout(): string {
      return this.name.toUpperCase();
    }
  }
  const json = new User().toJSON();
  expectTypeOf(json.name).toEqualTypeOf<string>();
  expectTypeOf(json.id).toEqualTypeOf<number | undefined>();
  expectTypeOf(json.shout).toEqualTypeOf<string | undefined>();
  for (const related of [json.boss, ...json.friends]) {
    if (!related) continue;
    expectTypeOf(related.dueAt).toEqualTypeOf<Date | null>();
    expectTypeOf(related).not.toHaveProperty('isDraft');
    expectTypeOf(related).not.toHaveProperty('passwordHash');
  }
  const assignable: User = new (class extends User {})();
  expectTypeOf(assignable.toJSON({ include: ['dueAtString'] }).dueAtString).toEqualTypeOf<string>();
});

test('Sequelize’s own toJSON keeps its type, and with options it has the exact one', () => {
  class Model extends sequelizeModel(secret)<InferAttributes<Model>> {}
  const attributes: InferAttributes<Model> = new Model().toJSON();
  expectTypeOf(attributes.status).toExtend<Key>();
  const json = new Model().toJSON({});
  expectTypeOf(json.status).toEqualTypeOf<Key>();
  expectTypeOf(json.passwordHash).toBeUnknown();
  expectTypeOf(json.password).toBeUnknown();
  expectTypeOf(json.dueAtString).toBeUnknown();
});

test('a program that took the JSON for any object still compiles', () => {
  class Hiding extends withMacros(macros) {
    note!: string;
    override toJSON(): Record<string, unknown> {
      const json = super.toJSON();
      delete json.note;
      json.extra = 1;
      return json;
    }
  }
  class Small extends withMacros(macros) {
    override toJSON() {
      return { label: this.statusLabel };
    }
  }
  expectTypeOf([new Hiding().toJSON(), new Small().toJSON()]).toExtend<Record<string, unknown>[]>();
});
