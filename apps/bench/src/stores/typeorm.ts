import { allOf, MacroSubscriber, withMacros } from '@x/typeorm';
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { machineMacros, projectMacros } from '../projects.js';
import type { Stores } from '../store.js';
import { userMacros } from '../users.js';

@Entity('projects')
class PlainProject {
  @PrimaryGeneratedColumn() id!: number;
  @Column({ type: 'text' }) title!: string;
  @Column({ type: 'integer', default: 0 }) status!: number;
  @Column({ type: 'varchar', length: 255, nullable: true }) kind!: 'bug' | 'feature' | null;
  @Column({ type: 'boolean' }) billable!: boolean;
  @Column({ type: 'timestamptz', precision: 3, nullable: true }) dueAt!: Date | null;
  @Column({ type: 'timestamptz', precision: 3, nullable: true }) startedAt!: Date | null;
  @Column({ type: 'integer', nullable: true }) startedById!: number | null;
  @Column({ type: 'timestamptz', precision: 3, nullable: true }) approvedAt!: Date | null;
  @Column({ type: 'integer', nullable: true }) approvedById!: number | null;
}

@Entity('projects')
class Project extends withMacros(projectMacros) {
  @PrimaryGeneratedColumn() id!: number;
  @Column({ type: 'text' }) title!: string;
}

@Entity('projects')
class Machine extends withMacros(machineMacros) {
  @PrimaryGeneratedColumn() id!: number;
  @Column({ type: 'text' }) title!: string;
}

@Entity('users')
class User extends withMacros(userMacros) {
  @PrimaryGeneratedColumn() id!: number;
}

export async function openStores(url: string): Promise<Stores> {
  const plain = new DataSource({ type: 'postgres', url, entities: [PlainProject] });
  const macros = new DataSource({
    type: 'postgres',
    url,
    entities: [Project, Machine, User],
    subscribers: [MacroSubscriber],
  });
  await Promise.all([plain.initialize(), macros.initialize()]);
  const plainProjects = plain.getRepository(PlainProject);
  const [projects, machines] = [macros.getRepository(Project), macros.getRepository(Machine)];
  return {
    plain: {
      load: (take) => plain.manager.find(PlainProject, { order: { id: 'ASC' }, take }),
      insert: (rows) => plain.manager.insert(PlainProject, rows),
      create: (row) => plainProjects.save(plainProjects.create(row)),
      edit: (record: PlainProject, status) => plainProjects.save(Object.assign(record, { status })),
    },
    macros: {
      load: (take) => macros.manager.find(Project, { order: { id: 'ASC' }, take }),
      insert: (rows) => macros.manager.insert(Project, rows),
      create: (row) => projects.save(projects.create(row)),
      edit: (record: Project, status) => projects.save(Object.assign(record, { status })),
    },
    mover: {
      load: (take) => machines.find({ order: { id: 'ASC' }, take }),
      fire: (record: Machine) => Machine.fire(machines, record, 'start'),
      change: (record: Project) =>
        Project.change(
          projects,
          record,
          { status: 'active' },
          { when: allOf(Project.where.draft(), Project.where.billable()) },
        ),
    },
    loadUsers: (take) => macros.manager.find(User, { order: { id: 'ASC' }, take }),
    close: () => Promise.all([plain.destroy(), macros.destroy()]),
  };
}
