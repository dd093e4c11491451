import type { Values } from '@x/core';
import { withMacros } from '@x/sequelize';
import { DataTypes, Model, Sequelize } from 'sequelize';
import { onTestFinished } from 'vitest';
import type { Database, Loose } from '../driver.js';
import { emptyDatabase } from '../harness.js';
import { idOf, namesOf, snapshot, type Twin } from './twins.js';
import { seatMacros, seeds, toPlain, twinMacros } from './values.js';

/** How a pair of models differs from the simplest. */
export interface Shape {
  readonly model?: object;
  readonly connection?: (database: Database) => object;
  /** A text key that the model makes, in place of the generated `id`. */
  readonly hasCode?: boolean;
  readonly hasSchema?: boolean;
  /** Hooks that assign macro attributes, and write another model. */
  readonly isBusy?: boolean;
}

const seatColumns = (): Values => ({
  status: { type: DataTypes.INTEGER, allowNull: false, defaultValue: 0 },
  roles: { type: DataTypes.INTEGER, allowNull: false, defaultValue: 0 },
});

const plainColumns = (): Values => ({
  ...seatColumns(),
  skills: { type: DataTypes.STRING, allowNull: false, defaultValue: '' },
  billable: { type: DataTypes.BOOLEAN, allowNull: false, defaultValue: true },
  tag: DataTypes.STRING,
  dueAt: DataTypes.DATE(3),
  approvedById: DataTypes.INTEGER,
  passwordHash: DataTypes.STRING,
});

function watch(Project: Loose, twin: Pick<Twin, 'hasMacros' | 'seen'>, shape: Shape): void {
  const hooks = ['Validate', 'Create', 'Update', 'Destroy', 'Restore'];
  for (const hook of [...hooks.flatMap((each) => [`before${each}`, `after${each}`]), 'validationFailed']) {
    Project.addHook(hook, (record: Loose) => {
      // For Sequelize a given default is a change, and so is a value that a hook takes back. For macros neither is.
      const changed =
        record.isNewRecord || hook === 'afterCreate' || shape.isBusy ? [] : namesOf(record.changed());
      const isNothing = (name: string): boolean => record.get(name) == null && record.previous(name) == null;
      twin.seen.push([hook, snapshot(twin, record), changed.filter((name) => !isNothing(name))]);
    });
  }
  for (const each of ['BulkCreate', 'BulkUpdate', 'BulkDestroy', 'BulkRestore', 'Upsert']) {
    for (const hook of [`before${each}`, `after${each}`])
      Project.addHook(hook, () => void twin.seen.push(hook));
  }
}

function keepBusy(Project: Loose, Note: Loose, v: (values: Values) => Values): void {
  const stored = toPlain({ roles: ['editor'] }).roles;
  Project.beforeValidate(async (record: Loose) => {
    await null;
    if (record.tag === 'b') record.set(v({ tag: 'c', roles: ['editor'] }));
  });
  Project.beforeCreate((record: Loose) => void record.set(v({ skills: ['js'], password: 'first' })));
  Project.beforeUpdate((record: Loose) => void record.set(v({ billable: false, roles: ['admin'] })));
  Project.beforeBulkUpdate(({ attributes }: Loose) => {
    if (attributes.tag === null && 'roles' in attributes) attributes.roles = stored;
  });
  Project.afterUpdate((record: Loose, { transaction }: Loose) =>
    Note.create({ title: record.title }, { transaction }),
  );
}

async function twinOf(database: Database, shape: Shape, hasMacros: boolean): Promise<Twin> {
  const { dialect, url } = database;
  const options = { logging: false, ...shape.connection?.(database) };
  const sequelize =
    dialect === 'sqlite' ? new Sequelize({ ...options, dialect, storage: url }) : new Sequelize(url, options);
  onTestFinished(() => sequelize.close());
  const prefix = hasMacros ? 'ours' : 'plain';
  const schema = shape.hasSchema && dialect === 'postgres' ? prefix : undefined;
  const define = (modelName: string, base: Loose, columns: Values, more: object = {}): Loose => {
    const tableName = `${prefix}_${modelName.toLowerCase()}s`;
    const given = { sequelize, modelName, tableName, schema, timestamps: false, ...more };
    return class extends base {}.init(
      { title: { type: DataTypes.STRING, validate: { notIn: [['bad']] } }, ...columns },
      given,
    );
  };

  let codes = 0;
  const code = { type: DataTypes.STRING(20), primaryKey: true, defaultValue: () => `new ${++codes}` };
  const own = shape.hasCode ? { code } : {};
  const [User, Team, Note] = ['User', 'Team', 'Note'].map((name) => define(name, Model, {}));
  const Project = hasMacros
    ? define('Project', withMacros(twinMacros(() => User)), own, shape.model)
    : define('Project', Model, { ...own, ...plainColumns() }, shape.model);
  const Seat = hasMacros
    ? define('Seat', withMacros(seatMacros()), {})
    : define('Seat', Model, seatColumns());
  if (!hasMacros) Project.belongsTo(User, { as: 'approvedBy', foreignKey: 'approvedById' });
  User.hasMany(Project, { as: 'approvals', foreignKey: 'approvedById' });
  Team.hasMany(Project, { as: 'projects', foreignKey: 'teamId' });
  Team.hasOne(Project, { as: 'lead', foreignKey: 'teamId' });
  Project.belongsTo(Team, { as: 'team', foreignKey: 'teamId' });
  Team.belongsToMany(User, { as: 'users', through: Seat, foreignKey: 'teamId', otherKey: 'userId' });
  if (schema) {
    await sequelize.createSchema(schema, {});
    onTestFinished(() => sequelize.dropSchema(schema, {}).then(() => undefined));
  }
  await sequelize.sync();

  const v = (values: Values): Values => (hasMacros ? values : toPlain(values));
  const key = (n: number): Values => (shape.hasCode ? { code: `c${n}` } : { id: idOf(n) });
  const order = [shape.hasCode ? 'code' : 'id'];
  const twin = { hasMacros, seen: [] };
  watch(Project, twin, shape);
  if (shape.isBusy) keepBusy(Project, Note, v);
  const read = { raw: false, useMaster: true };
  return {
    ...twin,
    tools: {
      ...{ sequelize, Project, Seat, Team, User, key, order },
      load: (n: number, more?: object) =>
        Project.findOne({ where: key(n), rejectOnEmpty: true, ...read, ...more }),
      active: () => (hasMacros ? Project.where.active() : { status: 1 }),
    },
    async reset() {
      codes = 0;
      for (const model of [Seat, Project, Note, Team, User])
        await model.destroy({ where: {}, force: true, hooks: false });
      await User.bulkCreate([{ id: 1 }, { id: 2 }]);
      await Team.create({ id: 1000 });
      await Seat.create({ teamId: 1000, userId: 1, ...v({ status: 'active', roles: ['editor'] }) });
      const old = { createdAt: new Date(0), updatedAt: new Date(0) };
      const rows = seeds.map((seed, at) => ({
        ...key(at + 1),
        ...v(seed),
        ...old,
        teamId: at < 2 ? 1000 : null,
      }));
      await Project.bulkCreate(rows, { hooks: false });
    },
    rows: async () => [
      await Project.findAll({ order, paranoid: false, ...read }),
      await Seat.findAll({ order: ['teamId', 'userId'], attributes: ['status', 'roles'], ...read }),
      await Note.findAll({ order: ['title'], attributes: ['title'], ...read }),
    ],
  };
}

/** A model with macros and its plain twin, in one database. */
export async function sequelizeTwins(shape: Shape): Promise<Twin[]> {
  const database = await emptyDatabase();
  return [await twinOf(database, shape, true), await twinOf(database, shape, false)];
}
