import { booleanize } from '@x/booleanize';
import { defineEnum, enumerate, enumerateMany } from '@x/enum-core';
import { stringifyTime } from '@x/stringify-time';
import { workflowStamps } from '@x/workflow-stamps';
import { BaseEntity, Column, Entity, In, PrimaryGeneratedColumn, type Repository } from 'typeorm';
import { expectTypeOf, test } from 'vitest';
import { aliased, allOf, withMacros } from './index.js';

@Entity()
class User {
  @PrimaryGeneratedColumn() id!: number;
  projects!: Project[];
}

const macros = [
  enumerate('status', defineEnum({ draft: 0, in_review: 1 }), { default: 'draft' }),
  enumerateMany('tags', ['urgent']),
  booleanize('billable'),
  stringifyTime('dueAt'),
  workflowStamps(['approved'], { actor: () => User }),
] as const;

@Entity()
class Project extends withMacros(macros) {
  @PrimaryGeneratedColumn() id!: number;
  @Column() title!: string;
}

declare const repository: Repository<Project>;
declare const project: Project;

test('a record has the fields, inputs, members and relations', () => {
  expectTypeOf(project.status).toEqualTypeOf<'draft' | 'in_review'>();
  expectTypeOf(project.isInReview).toEqualTypeOf<boolean>();
  expectTypeOf(project.toDraft()).toEqualTypeOf<Project>();
  expectTypeOf(project.approvedBy).toEqualTypeOf<User | null | undefined>();
  // @ts-expect-error no such key
  project.status = 'drfat';
  // @ts-expect-error no such member
  project.isDrfat;
  // @ts-expect-error members are read-only
  project.isDraft = true;
});

test("scopes and keys are TypeORM's own conditions", async () => {
  await repository.findBy(Project.where.draft());
  await repository.findBy([Project.where.hasUrgent(), { status: In(['draft']) }]);
  await repository.find({
    where: allOf(Project.where.notDraft(), { title: 'a' }, undefined),
    relations: { approvedBy: true },
  });
  await repository.update(Project.where.billable(), {
    dueAtString: 'Dec 21',
    approvedById: 7,
    tags: ['urgent'],
  });
  await repository.save(repository.create({ status: 'draft', dueAtString: '', tags: ['urgent'] }));
  await repository.manager.findBy(User, { projects: Project.where.draft() });
  repository
    .createQueryBuilder()
    .where(aliased('p', Project.where.draft()))
    .andWhere(allOf(Project.where.draft(), Project.where.billable()));
  // @ts-expect-error no such scope
  Project.where.drfat();
  // @ts-expect-error no such key
  Project.where.status('drfat');
  // @ts-expect-error no such key
  await repository.findBy({ status: 'drfat' });
  // @ts-expect-error no such column
  await repository.findBy(allOf(Project.where.draft(), { titel: 'a' }));
});

test('change and schema know the attributes', async () => {
  const when = allOf<Project>(Project.where.draft(), { title: 'a' });
  expectTypeOf(await Project.change(repository, project, { title: 'b' }, { when })).toEqualTypeOf<boolean>();
  await Project.change(repository, project, Project.schema('status', 'dueAtString').parse({}));
  // @ts-expect-error no such key
  await Project.change(repository, project, { status: 'drfat' });
  // @ts-expect-error no such attribute
  Project.schema('stauts');
});

test('a base class keeps its members and statics', async () => {
  class Active extends withMacros(macros, BaseEntity) {
    id!: number;
  }
  expectTypeOf(await Active.findBy(Active.where.draft())).toEqualTypeOf<Active[]>();
  expectTypeOf(await Active.create({ status: 'draft' }).save()).toEqualTypeOf<Active>();
});
