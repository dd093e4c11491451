import { withMacros } from '@x/sequelize';
import {
  type CreationOptional,
  DataTypes,
  type InferAttributes,
  type InferCreationAttributes,
  Op,
  Sequelize,
} from 'sequelize';
import { scopes } from '../filter.js';
import { projectMacros, Status, userMacros } from '../macros.js';
import { lengths } from '../project-texts.js';
import { logSql } from '../sql-log.js';
import type { Connection, Store } from '../store.js';

class User extends withMacros(userMacros)<InferAttributes<User>, InferCreationAttributes<User>> {
  declare id: CreationOptional<number>;
}

const macros = projectMacros(() => User);
class Project extends withMacros(macros)<InferAttributes<Project>, InferCreationAttributes<Project>> {
  declare id: CreationOptional<number>;
  declare title: string;
  declare summary: string | null;
}

// Sequelize passes the query's options here, though its types say otherwise.
function logging(message: string, options: unknown): void {
  const bind = options instanceof Object && 'bind' in options ? options.bind : undefined;
  logSql(message.replace(/^Executing \(.*?\): /, ''), bind);
}

export async function openSequelize({ url, poolSize }: Connection): Promise<Store<Project, User>> {
  const sequelize = new Sequelize(url, { pool: { max: poolSize }, define: { timestamps: false }, logging });
  const id = { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true };
  User.init({ id, ...User.columns }, { sequelize, tableName: 'users' });
  const title = { type: DataTypes.STRING(lengths.title), allowNull: false };
  const summary = DataTypes.STRING(lengths.summary);
  Project.init({ id, title, summary, ...Project.columns }, { sequelize, tableName: 'projects' });
  await sequelize.authenticate();

  return {
    Project,
    User,

    listProjects: (filter, page) =>
      Project.findAll({ where: { [Op.and]: scopes(Project, filter) }, order: [['id', 'DESC']], ...page }),
    async countByStatus(filter) {
      const rows = await Project.count({ where: { [Op.and]: scopes(Project, filter) }, group: ['status'] });
      // Raw rows hold stored values.
      return new Map(rows.map((row) => [Status.parse(row.status), row.count]));
    },
    findProject: (id) => Project.findByPk(id),
    createProject: (values) => Project.create(values),
    changeProject: (project, values) => Project.change(project, values),
    approveProject: (project, approvedById) =>
      Project.change(project, { approvedById }, { when: Project.where.notApproved() }),
    fireInvoice: (project, event, note) => Project.fire(project, event, { note }),
    invoiceHistory: (project) => Project.history(project),
    countSendable: () => Project.count({ where: Project.where.canSend() }),
    sendInvoices: () => Project.fireAll('send'),

    listUsers: (role) => User.findAll({ where: role && User.where.rolesAnyOf(role), order: ['id'] }),
    findUser: (id) => User.findByPk(id),
    createUser: (values) => User.create(values),
    changeUser: (user, values) => User.change(user, values),

    close: () => sequelize.close(),
  };
}
