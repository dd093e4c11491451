import type { Values } from '@x/core';
import { withMacros } from '@x/typeorm';
import * as orm from 'typeorm';
import { onTestFinished } from 'vitest';
import type { Database, Dialect, Loose } from '../driver.js';
import { connectionOf } from '../drivers/typeorm.js';
import { emptyDatabase } from '../harness.js';
import { idOf, namesOf, snapshot, type Twin } from './twins.js';
import { seeds, toPlain, twinMacros } from './values.js';

/** How a pair of entities differs from the simplest. */
export interface Shape {
  /** Dates of creation, update and deletion, and a version. */
  readonly isTracked?: boolean;
  /** A column that the database computes, one that no update writes, a virtual one and an embedded object. */
  readonly hasOddColumns?: boolean;
  /** A text key that the entity makes, in place of the generated `id`. */
  readonly hasCode?: boolean;
  /** Listeners and a subscriber that assign macro attributes, and write another entity. */
  readonly isBusy?: boolean;
  readonly connection?: (database: Database, prefix: string) => object;
}

type Decorators = Record<string, PropertyDecorator | PropertyDecorator[]>;

const column = (options: orm.ColumnOptions): PropertyDecorator => orm.Column(options);
const text = (): PropertyDecorator => column({ type: 'varchar', nullable: true });

function entity(name: string, base: Loose, decorators: Decorators, methods: object = {}): Loose {
  const made = Object.defineProperty(class extends base {}, 'name', { value: name });
  Object.assign(made.prototype, methods);
  for (const [property, each] of Object.entries({
    title: text(),
    ...decorators,
  })) {
    for (const decorator of [each].flat()) decorator(made.prototype, property);
  }
  orm.Entity(name.toLowerCase())(made);
  return made;
}

function plainColumns(dialect: Dialect, actor: () => Loose): Decorators {
  const instant = { postgres: 'timestamptz', mysql: 'datetime', sqlite: 'datetime' } as const;
  return {
    status: column({ type: 'int', default: 0 }),
    roles: column({ type: 'int', default: 0 }),
    skills: column({ type: 'varchar', default: '' }),
    billable: column({ type: 'boolean', default: true }),
    tag: text(),
    dueAt: column({ type: instant[dialect], nullable: true }),
    approvedById: column({ type: 'int', nullable: true }),
    approvedBy: [orm.ManyToOne(actor), orm.JoinColumn({ name: 'approvedById' })],
    passwordHash: text(),
  };
}

function oddColumns(): Decorators {
  class Place {}
  text()(Place.prototype, 'city');
  return {
    loud: column({
      type: 'varchar',
      nullable: true,
      generatedType: 'STORED',
      asExpression: 'UPPER(title)',
      insert: false,
      update: false,
    }),
    origin: column({ type: 'varchar', default: 'here', update: false }),
    answer: orm.VirtualColumn('int', { query: () => 'SELECT 42' }),
    place: orm.Column(() => Place),
  };
}

const trackingColumns = (): Decorators => ({
  createdAt: orm.CreateDateColumn(),
  updatedAt: orm.UpdateDateColumn(),
  deletedAt: orm.DeleteDateColumn(),
  version: orm.VersionColumn({ default: 1 }),
});

function watcher(Project: Loose, twin: Pick<Twin, 'hasMacros' | 'seen'>, shape: Shape): object {
  const events = ['Insert', 'Update', 'Remove', 'SoftRemove', 'Recover'].flatMap((each) => [
    `before${each}`,
    `after${each}`,
  ]);
  const see = (name: string) => (event: Loose) => {
    // TypeORM goes on listing a column whose edit a listener took back, and macros do not.
    const isKept = (path: string): boolean =>
      !shape.isBusy || !['roles', 'skills', 'billable'].includes(path);
    const updated = namesOf(event.updatedColumns?.map((each: Loose) => each.propertyPath)).filter(isKept);
    // TypeORM puts a row's defaults on the plain object that a builder was given. Macros leave that as it was.
    const shown =
      name === 'afterInsert' && !(event.entity instanceof Project) ? event.entity.title : event.entity;
    // Macros give a partial entity the row's values for what it lacks, where TypeORM gives it NULL or nothing.
    const given = Object.entries(shown ?? {}).filter(([, value]) => value != null);
    const whole = name === 'afterUpdate' ? { ...event.databaseEntity, ...Object.fromEntries(given) } : shown;
    twin.seen.push([name, snapshot(twin, [whole, event.databaseEntity]), updated]);
  };
  return { listenTo: () => Project, ...Object.fromEntries(events.map((name) => [name, see(name)])) };
}

function busySubscriber(Project: Loose, Note: Loose, v: (values: Values) => Values): object {
  return {
    listenTo: () => Project,
    async beforeInsert({ entity: row }: Loose) {
      await null;
      if (row.tag === 'b') Object.assign(row, v({ tag: 'c', roles: ['editor'] }));
    },
    beforeUpdate: ({ entity: row }: Loose) =>
      void (row && Object.assign(row, v({ billable: false, password: 'again' }))),
    afterUpdate: ({ entity: row, manager }: Loose) => manager.insert(Note, { title: row?.title ?? 'none' }),
  };
}

async function twinOf(database: Database, shape: Shape, hasMacros: boolean): Promise<Twin> {
  const { dialect } = database;
  const v = (values: Values): Values => (hasMacros ? values : toPlain(values));
  const given = { id: orm.PrimaryColumn('int') };
  // TypeORM leaves a serial id out of inserts on PostgreSQL.
  const generated =
    dialect === 'postgres'
      ? orm.PrimaryGeneratedColumn('identity', { generatedIdentity: 'BY DEFAULT' })
      : orm.PrimaryGeneratedColumn();
  let codes = 0;

  const User = entity('User', Object, {
    ...given,
    approvals: orm.OneToMany(() => Project, 'approvedBy', { cascade: true }),
  });
  const Team = entity('Team', Object, {
    ...given,
    projects: orm.OneToMany(() => Project, 'team', { cascade: true }),
  });
  const Note = entity('Note', Object, { id: orm.PrimaryGeneratedColumn() });
  const columns = {
    ...(shape.hasCode ? { code: orm.PrimaryColumn('varchar', { length: 20 }) } : { id: generated }),
    team: orm.ManyToOne(() => Team, 'projects', { cascade: ['insert'] }),
    ...(!hasMacros && plainColumns(dialect, () => User)),
    ...(shape.isTracked && trackingColumns()),
    ...(shape.hasOddColumns && oddColumns()),
    ...(shape.isBusy && { promote: orm.BeforeUpdate() }),
  };
  const base = hasMacros
    ? withMacros(
        twinMacros(() => User),
        orm.BaseEntity,
      )
    : orm.BaseEntity;
  const Project: Loose = entity('Project', base, columns, {
    promote(this: Values) {
      Object.assign(this, v({ roles: ['admin'], skills: ['sql'] }));
    },
  });

  const prefix = hasMacros ? 'ours' : 'plain';
  const source = new orm.DataSource({
    ...connectionOf(database),
    entities: [User, Team, Note, Project],
    entityPrefix: `${prefix}_`,
    ...shape.connection?.(database, prefix),
  });
  await source.initialize();
  onTestFinished(() => source.destroy());
  if (Reflect.get(source.options, 'schema')) {
    await source.query(`CREATE SCHEMA ${prefix}`);
    onTestFinished(() => source.query(`DROP SCHEMA ${prefix} CASCADE`));
  }
  await source.synchronize();
  const twin = { hasMacros, seen: [] };
  const coder = {
    listenTo: () => Project,
    beforeInsert({ entity: row }: Loose) {
      row.code ??= `new ${++codes}`;
    },
  };
  if (shape.hasCode) source.subscribers.push(coder);
  source.subscribers.push(watcher(Project, twin, shape));
  if (shape.isBusy) source.subscribers.push(busySubscriber(Project, Note, v));

  const [projects, users, teams, notes] = [Project, User, Team, Note].map((each) =>
    source.getRepository<Loose>(each),
  ) as Loose[];
  const key = (n: number): Values => (shape.hasCode ? { code: `c${n}` } : { id: idOf(n) });
  const keyName = shape.hasCode ? 'code' : 'id';
  const order = { [keyName]: 'ASC' };
  return {
    ...twin,
    tools: {
      ...{ source, Project, projects, users, teams, key, keyName, order, isTracked: shape.isTracked },
      load: (n: number, more?: object) => projects.findOneOrFail({ where: key(n), ...more }),
      active: () => (hasMacros ? Project.where.active() : { status: 1 }),
    },
    async reset() {
      codes = 0;
      for (const each of [projects, notes, teams, users]) await each.createQueryBuilder().delete().execute();
      await users.insert([{ id: 1 }, { id: 2 }]);
      await teams.insert({ id: 1000 });
      const old = { createdAt: new Date(0), updatedAt: new Date(0) };
      const rows = seeds.map((seed, at) => ({
        ...key(at + 1),
        ...v(seed),
        ...old,
        team: at < 2 ? { id: 1000 } : null,
      }));
      await projects
        .createQueryBuilder()
        .insert()
        .values(rows)
        .callListeners(false)
        .updateEntity(false)
        .execute();
    },
    rows: async () => [
      await projects.find({ order, withDeleted: true, relations: { team: true } }),
      await notes.find({ order: { title: 'ASC' }, select: { title: true } }),
    ],
  };
}

/** An entity with macros and its plain twin, in one database. */
export async function typeormTwins(shape: Shape): Promise<Twin[]> {
  const database = await emptyDatabase();
  return [await twinOf(database, shape, true), await twinOf(database, shape, false)];
}
