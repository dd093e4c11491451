import { booleanize } from '@x/booleanize';
import type { Macro } from '@x/core';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { workflowStamps } from '@x/workflow-stamps';
import {
  type CreationOptional,
  DataTypes,
  type InferAttributes,
  type InferCreationAttributes,
  Model,
  Op,
  type Sequelize,
} from 'sequelize';
import { expectTypeOf, test } from 'vitest';
import { syncChecks, withMacros } from './index.js';

class User extends Model {
  declare id: number;
}

const macros = [
  enumerate('status', defineEnum({ draft: 0, in_review: 1 }), { default: 'draft' }),
  enumerateMany('tags', ['urgent']),
  booleanize('billable'),
  stringifyTime('dueAt'),
  workflowStamps(['approved'], { actor: () => User }),
] as const;

class Project extends withMacros(macros)<InferAttributes<Project>, InferCreationAttributes<Project>> {
  declare id: CreationOptional<number>;
  declare title: string;
}

declare const sequelize: Sequelize;
declare const project: Project;

test('init takes the columns', async () => {
  Project.init({ ...Project.columns, id: DataTypes.INTEGER, title: DataTypes.STRING }, { sequelize });
  User.hasMany(Project, { foreignKey: 'approvedById' });
  await syncChecks(Project);
});

test('a record has the fields, inputs, members and relations', () => {
  expectTypeOf(project.status).toExtend<'draft' | 'in_review'>();
  expectTypeOf(project.isInReview).toExtend<boolean>();
  expectTypeOf(project.toDraft()).toEqualTypeOf<Project>();
  project.approvedBy = new User();
  project.dueAtString = 'Dec 21';
  project.toJSON({ include: ['statusLabel'] });
  // @ts-expect-error no such key
  project.status = 'drfat';
  // @ts-expect-error no such member
  project.isDrfat;
});

test('writes take keys and inputs, and need what has no default', async () => {
  expectTypeOf(
    await Project.create({ title: 'a', billable: true, dueAtString: 'Dec 21' }),
  ).toEqualTypeOf<Project>();
  await Project.update({ status: 'draft', tags: ['urgent'] }, { where: Project.where.billable() });
  await Project.change(project, Project.schema('status', 'dueAtString').parse({}), {
    when: Project.where.draft(),
  });
  await Project.create({ title: 'a', ...Project.schema('billable', 'status').parse({}) });
  // @ts-expect-error billable has no default
  await Project.create({ title: 'a' });
  // @ts-expect-error a member is no attribute
  await Project.update({ isDraft: true }, { where: {} });
  // @ts-expect-error no such key
  await Project.change(project, { status: 'drfat' });
});

test("scopes and keys are Sequelize's own conditions", async () => {
  expectTypeOf(await Project.findAll({ where: Project.where.draft() })).toEqualTypeOf<Project[]>();
  await Project.findAll({
    where: { ...Project.where.draft(), title: 'a', [Op.or]: [Project.where.billable(), { status: 'draft' }] },
  });
  expectTypeOf(await Project.scope('draft').schema('tenant').findAll()).toEqualTypeOf<Project[]>();
  // @ts-expect-error no such scope
  Project.where.drfat();
  // @ts-expect-error no such key
  Project.where.status('drfat');
});

test("a macro's field may hold the model's own records", () => {
  const tree = {} as Macro<{ fields: { root: Leaf }; inputs: { path: string } }>;
  class Leaf extends withMacros([tree])<InferAttributes<Leaf>> {}
  expectTypeOf(new Leaf().root).toEqualTypeOf<Leaf>();
});
