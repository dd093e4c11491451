import { allOf, MacroSubscriber, withMacros } from '@x/typeorm';
import { AdvancedConsoleLogger, Column, DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
import { scopes } from '../filter.js';
import { projectMacros, Status, userMacros } from '../macros.js';
import { lengths } from '../project-texts.js';
import { logSql } from '../sql-log.js';
import type { Connection, Store } from '../store.js';

@Entity('users')
class User extends withMacros(userMacros) {
  @PrimaryGeneratedColumn() id!: number;
}

@Entity('projects')
class Project extends withMacros(projectMacros(() => User)) {
  @PrimaryGeneratedColumn() id!: number;
  @Column('varchar', { length: lengths.title }) title!: string;
  @Column('varchar', { length: lengths.summary, nullable: true }) summary!: string | null;
}

class PanelLogger extends AdvancedConsoleLogger {
  override logQuery = logSql;
}

export async function openTypeorm({ url, poolSize }: Connection): Promise<Store<Project, User>> {
  const source = await new DataSource({
    type: 'postgres',
    url,
    poolSize,
    entities: [User, Project],
    subscribers: [MacroSubscriber],
    logger: new PanelLogger(),
  }).initialize();
  const projects = source.getRepository(Project);
  const users = source.getRepository(User);

  return {
    Project,
    User,

    listProjects: (filter, { limit, offset }) =>
      projects.find({
        where: allOf(...scopes(Project, filter)),
        order: { id: 'DESC' },
        take: limit,
        skip: offset,
      }),
    async countByStatus(filter) {
      const rows = await projects
        .createQueryBuilder('project')
        .select('project.status', 'status')
        .addSelect('count(*)', 'count')
        .where(allOf(...scopes(Project, filter)))
        .groupBy('project.status')
        .getRawMany<{ status: number; count: string }>();
      // Raw rows hold stored values.
      return new Map(rows.map((row) => [Status.parse(row.status), Number(row.count)]));
    },
    findProject: (id) => projects.findOneBy({ id }),
    createProject: (values) => projects.save(projects.create(values)),
    changeProject: (project, values) => Project.change(projects, project, values),
    approveProject: (project, approvedById) =>
      Project.change(projects, project, { approvedById }, { when: Project.where.notApproved() }),
    fireInvoice: (project, event, note) => Project.fire(projects, project, event, { note }),
    invoiceHistory: (project) => Project.history(projects, project),
    countSendable: () => projects.countBy(Project.where.canSend()),
    sendInvoices: () => Project.fireAll(projects, 'send'),

    listUsers: (role) => users.find({ where: role && User.where.rolesAnyOf(role), order: { id: 'ASC' } }),
    findUser: (id) => users.findOneBy({ id }),
    createUser: (values) => users.save(users.create(values)),
    changeUser: (user, values) => User.change(users, user, values),

    close: () => source.destroy(),
  };
}
