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
  expectTypeOf(Plain.wrap(project.toJSON()).id).toEqualTypeOf<number>();
  expectTypeOf(Plain.build({ status: 'active', title: '' }).title).toEqualTypeOf<string>();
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
