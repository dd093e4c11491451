import { withMacros } from '@x/sequelize';
import {
  type CreationOptional,
  DataTypes,
  type InferAttributes,
  type InferCreationAttributes,
  type Model,
  Sequelize,
} from 'sequelize';
import { machineMacros, type NewProject, projectMacros } from '../projects.js';
import type { Stores } from '../store.js';
import { userMacros } from '../users.js';

class Project extends withMacros(projectMacros)<InferAttributes<Project>, InferCreationAttributes<Project>> {
  declare id: CreationOptional<number>;
  declare title: string;
}

class Machine extends withMacros(machineMacros)<InferAttributes<Machine>> {}

class User extends withMacros(userMacros)<InferAttributes<User>> {}

export async function openStores(url: string): Promise<Stores> {
  const connect = () =>
    new Sequelize(url, { logging: false, define: { tableName: 'projects', timestamps: false } });
  const own = () => ({
    id: { type: DataTypes.INTEGER, primaryKey: true, autoIncrement: true },
    title: { type: DataTypes.TEXT, allowNull: false },
  });
  const [plain, macros] = [connect(), connect()];

  const PlainProject = plain.define<Model<object, NewProject<number>> & NewProject<number>, object>(
    'PlainProject',
    {
      ...own(),
      status: { type: DataTypes.INTEGER, allowNull: false, defaultValue: 0 },
      kind: DataTypes.STRING,
      billable: { type: DataTypes.BOOLEAN, allowNull: false },
      dueAt: DataTypes.DATE(3),
      startedAt: DataTypes.DATE(3),
      startedById: DataTypes.INTEGER,
      approvedAt: DataTypes.DATE(3),
      approvedById: DataTypes.INTEGER,
    },
  );
  Project.init({ ...own(), ...Project.columns }, { sequelize: macros });
  Machine.init({ ...own(), ...Machine.columns }, { sequelize: macros });
  User.init(User.columns, { sequelize: macros, tableName: 'users' });

  return {
    plain: {
      load: (limit) => PlainProject.findAll({ order: ['id'], limit }),
      insert: (rows) => PlainProject.bulkCreate(rows),
      create: (row) => PlainProject.create(row),
      edit: (record: Model, status) => record.update({ status }),
    },
    macros: {
      load: (limit) => Project.findAll({ order: ['id'], limit }),
      insert: (rows) => Project.bulkCreate(rows),
      create: (row) => Project.create(row),
      edit: (record: Project, status) => record.update({ status }),
    },
    mover: {
      load: (limit) => Machine.findAll({ order: ['id'], limit }),
      fire: (record: Machine) => Machine.fire(record, 'start'),
      change: (record: Project) =>
        Project.change(
          record,
          { status: 'active' },
          { when: { ...Project.where.draft(), ...Project.where.billable() } },
        ),
    },
    loadUsers: (limit) => User.findAll({ order: ['id'], limit }),
    close: () => Promise.all([plain.close(), macros.close()]),
  };
}
