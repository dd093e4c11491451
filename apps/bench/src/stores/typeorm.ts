import { MacroSubscriber, withMacros } from '@x/typeorm';
import { Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { projectMacros } from '../projects.js';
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

@Entity('users')
class User extends withMacros(userMacros) {
  @PrimaryGeneratedColumn() id!: number;
}

export async function openStores(url: string): Promise<Stores> {
  const plain = new DataSource({ type: 'postgres', url, entities: [PlainProject] });
  const macros = new DataSource({
    type: 'postgres',
    url,
    entities: [Project, User],
    subscribers: [MacroSubscriber],
  });
  await Promise.all([plain.initialize(), macros.initialize()]);
  return {
    plain: {
      load: (take) => plain.manager.find(PlainProject, { order: { id: 'ASC' }, take }),
      insert: (rows) => plain.manager.insert(PlainProject, rows),
    },
    macros: {
      load: (take) => macros.manager.find(Project, { order: { id: 'ASC' }, take }),
      insert: (rows) => macros.manager.insert(Project, rows),
    },
    loadUsers: (take) => macros.manager.find(User, { order: { id: 'ASC' }, take }),
    close: () => Promise.all([plain.destroy(), macros.destroy()]),
  };
}
