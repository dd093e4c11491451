// A program against the built declarations, which must mean the same with and without `strict`.
import { booleanize } from '@x/booleanize';
import { withMacros as plainModel } from '@x/core/plain';
import { columns, withMacros as drizzleModel, joinTable } from '@x/drizzle/pg';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { withMacros as sequelizeModel } from '@x/sequelize';
import { stringifyTime } from '@x/stringify-time';
import { symbolize } from '@x/symbolize';
import { transitions } from '@x/transitions';
import { withMacros } from '@x/typeorm';
import { password } from '@x/virtuals/password';
import { workflowStamps } from '@x/workflow-stamps';
import { pgTable, serial } from 'drizzle-orm/pg-core';
import type { InferAttributes, InferCreationAttributes } from 'sequelize';
import { Model as DecoratedModel, Sequelize } from 'sequelize-typescript';
import { z } from 'zod';

export const Status = defineEnum({ draft: 0, active: 1, unset: null, old: { value: 2, retired: true } });
export const macros = [
  enumerate('status', Status, { default: 'draft' }),
  enumerateMany('roles', ['reader', 'editor'], { bitmask: true }),
  symbolize('kind', ['bug', 'feature']),
  symbolize('tag'),
  symbolize('agreed', [true, false]),
  booleanize('billable'),
  booleanize('vetted', { unknown: true }),
  stringifyTime('dueAt'),
  stringifyTime('bornOn', { dateOnly: true }),
  workflowStamps(['approved']),
  password({ confirm: true }),
] as const;

export class Entity extends withMacros(macros) {
  id!: number;
}
export class Model extends sequelizeModel(macros)<InferAttributes<Model>, InferCreationAttributes<Model>> {}
export class Decorated extends sequelizeModel(macros, DecoratedModel) {
  declare title: string;
}
new Sequelize().addModels([Decorated]);
export const table = pgTable('projects', { id: serial().primaryKey(), ...columns(macros) });
export const Row = drizzleModel(macros, table);
export const Plain = plainModel(macros);

export const entity = new Entity();
export const model = Model.build({ kind: 'bug', agreed: true, billable: true });
export const row = Row.build();
export const plain = Plain.wrap({ id: 1 });
export const form = Entity.schema('status', 'dueAt').and(z.object({ title: z.string() }));
export const json = [
  entity.toJSON({ include: ['statusLabel'] }),
  model.toJSON({ include: ['statusLabel'] }),
  new Decorated().toJSON({ include: ['statusLabel'] }),
  row.toJSON({ include: ['statusLabel'] }),
  plain.toJSON({ include: ['statusLabel'] }),
] as const;
export const view = {
  label: model.statusLabel,
  status: model.status,
  isDraft: model.isDraft,
  roles: model.roles,
};

type Is<Actual, Expected> = 0 extends 1 & Actual
  ? false
  : [NonNullable<Actual>] extends [Expected]
    ? [NonNullable<Actual>] extends [never]
      ? false
      : true
    : false;
type Holds<Each extends true[]> = Each;
type Any = Entity | Model | typeof row | typeof plain;

export type Checks = Holds<
  [
    Is<Any['status'], 'draft' | 'active' | 'unset' | 'old'>,
    Is<Any['roles'], readonly ('reader' | 'editor')[]>,
    Is<Any['kind'], 'bug' | 'feature'>,
    Is<Any['tag'], string>,
    Is<Any['agreed' | 'billable' | 'vetted'], boolean>,
    Is<
      Any['isBillable' | 'isVettedUnknown' | 'isAgreedTrue' | 'isOld' | 'hasEditor' | 'isApproved'],
      boolean
    >,
    Is<Any['dueAt' | 'approvedAt'], Date>,
    Is<Any['bornOn' | 'dueAtString' | 'passwordConfirmation'], string>,
    Is<Any['approvedById'], number>,
    Is<(typeof json)[number]['statusLabel'], string>,
    Is<(typeof json)[number]['dueAt'], Date>,
    Is<ReturnType<typeof form.parse>['title'], string>,
  ]
>;

for (const record of [entity, row, plain]) {
  record.dueAt = new Date();
  // @ts-expect-error It is a Date.
  record.dueAt = '2027-03-04';
  // @ts-expect-error It has no third state.
  record.isBillableUnknown;
  // @ts-expect-error It is retired.
  record.toOld();
}
entity.toActive().toggleBillable();
// @ts-expect-error A member is no attribute.
Model.findAll({ where: { isDraft: true } });

const machine = [
  enumerate('state', ['open', 'shut']),
  transitions('state', ['open', 'shut'], { close: { from: 'open', to: 'shut' } }, { history: true }),
] as const;
const doors = pgTable('doors', { id: serial().primaryKey(), ...columns(machine) });
export const history = joinTable(machine, doors, 'history');
export const event: 'close' = history.$inferSelect.event;
// @ts-expect-error It is a Date.
export const at: string = history.$inferSelect.at;
