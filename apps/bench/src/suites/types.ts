import { strictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type TypeScript from 'typescript';
import { overhead } from '../compare.js';
import { interleave, type Side } from '../interleave.js';
import type { Result } from '../result.js';

// The workspace's own compiler, which an import would copy into the bundle.
const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');

const MODELS = 50;
const ROUNDS = 5;

/** The text of one model's file. Its number is in each key and attribute, so no two models share a type. */
type Source = (n: number) => string;

interface Orm {
  readonly name: string;
  /** The extra instantiations of these programs in the first release. The target is half. */
  readonly baseline: number;
  readonly macros: Source;
  readonly plain: Source;
}

/** The macros of projects.ts. */
const macroList: Source = (n) => `
  import { booleanize } from '@x/booleanize';
  import { defineEnum, enumerate } from '@x/enum-core';
  import { stringifyTime } from '@x/stringify-time';
  import { symbolize } from '@x/symbolize';
  import { workflowStamps } from '@x/workflow-stamps';

  const Status = defineEnum({ draft${n}: 0, active${n}: 1, archived${n}: { value: 2, label: 'Filed away ${n}' } });
  const macros = [
    enumerate('status${n}', Status, { default: 'draft${n}' }),
    symbolize('kind${n}', ['bug${n}', 'feature${n}'], { nullable: true }),
    booleanize('billable${n}', { labels: ['Billable ${n}', 'Internal ${n}'] }),
    stringifyTime('due${n}At', { zone: 'America/New_York' }),
    workflowStamps(['started${n}', 'approved${n}']),
  ] as const;`;

const plainEnums: Source = (n) => `
  type Kind = 'bug${n}' | 'feature${n}';
  const labels = ['Draft', 'Active', 'Filed away ${n}'];`;

const macroValues: Source = (n) =>
  `{ title${n}: 'a', status${n}: 'active${n}', kind${n}: 'bug${n}', billable${n}: true, due${n}AtString: 'Dec 21' }`;
const plainValues: Source = (n) =>
  `{ title${n}: 'a', status${n}: 1, kind${n}: 'bug${n}', billable${n}: true, due${n}At: new Date() }`;

const macroReads: Source = (n) => `
  const flags: boolean[] = [
    project.isDraft${n}, project.isBug${n}, project.isBillable${n}, project.isDue${n}AtInvalid, project.isStarted${n},
  ];
  const label: string = project.status${n}Label;
  return { count: found.length, flags, label };`;
const plainReads: Source = (n) => `
  const flags: boolean[] = [
    project.status${n} === 0, project.kind${n} === 'bug${n}', project.billable${n}, !project.due${n}At, !!project.started${n}At,
  ];
  const label: string = labels[project.status${n}];
  return { count: found.length, flags, label };`;

const typeorm: Orm = {
  name: 'TypeORM',
  baseline: 374_835,
  macros: (n) => `
    import { withMacros } from '@x/typeorm';
    import { Column, type DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
    ${macroList(n)}

    @Entity()
    export class Project extends withMacros(macros) {
      @PrimaryGeneratedColumn() id!: number;
      @Column({ type: 'text' }) title${n}!: string;
    }

    export async function use(source: DataSource) {
      const projects = source.getRepository(Project);
      const project = await projects.save(projects.create(${macroValues(n)}));
      const found = await projects.find({ where: Project.where.draft${n}() });
      ${macroReads(n)}
    }`,
  plain: (n) => `
    import { Column, type DataSource, Entity, PrimaryGeneratedColumn } from 'typeorm';
    ${plainEnums(n)}

    @Entity()
    export class Project {
      @PrimaryGeneratedColumn() id!: number;
      @Column({ type: 'text' }) title${n}!: string;
      @Column({ type: 'integer', default: 0 }) status${n}!: number;
      @Column({ type: 'varchar', nullable: true }) kind${n}!: Kind | null;
      @Column({ type: 'boolean' }) billable${n}!: boolean;
      @Column({ type: 'timestamptz', nullable: true }) due${n}At!: Date | null;
      @Column({ type: 'timestamptz', nullable: true }) started${n}At!: Date | null;
      @Column({ type: 'integer', nullable: true }) started${n}ById!: number | null;
      @Column({ type: 'timestamptz', nullable: true }) approved${n}At!: Date | null;
      @Column({ type: 'integer', nullable: true }) approved${n}ById!: number | null;
    }

    export async function use(source: DataSource) {
      const projects = source.getRepository(Project);
      const project = await projects.save(projects.create(${plainValues(n)}));
      const found = await projects.find({ where: { status${n}: 0 } });
      ${plainReads(n)}
    }`,
};

const sequelize: Orm = {
  name: 'Sequelize',
  baseline: 615_263,
  macros: (n) => `
    import { withMacros } from '@x/sequelize';
    import { type CreationOptional, DataTypes, type InferAttributes, type InferCreationAttributes, type Sequelize } from 'sequelize';
    ${macroList(n)}

    export class Project extends withMacros(macros)<InferAttributes<Project>, InferCreationAttributes<Project>> {
      declare id: CreationOptional<number>;
      declare title${n}: string;
    }

    export async function use(sequelize: Sequelize) {
      Project.init({ id: { type: DataTypes.INTEGER, primaryKey: true }, title${n}: DataTypes.TEXT, ...Project.columns }, { sequelize });
      const project = await Project.create(${macroValues(n)});
      const found = await Project.findAll({ where: Project.where.draft${n}() });
      ${macroReads(n)}
    }`,
  plain: (n) => `
    import { type CreationOptional, DataTypes, type InferAttributes, type InferCreationAttributes, Model, type Sequelize } from 'sequelize';
    ${plainEnums(n)}

    export class Project extends Model<InferAttributes<Project>, InferCreationAttributes<Project>> {
      declare id: CreationOptional<number>;
      declare title${n}: string;
      declare status${n}: CreationOptional<number>;
      declare kind${n}: Kind | null;
      declare billable${n}: boolean;
      declare due${n}At: Date | null;
      declare started${n}At: Date | null;
      declare started${n}ById: number | null;
      declare approved${n}At: Date | null;
      declare approved${n}ById: number | null;
    }

    export async function use(sequelize: Sequelize) {
      Project.init({
        id: { type: DataTypes.INTEGER, primaryKey: true },
        title${n}: DataTypes.TEXT,
        status${n}: { type: DataTypes.INTEGER, allowNull: false, defaultValue: 0 },
        kind${n}: DataTypes.STRING,
        billable${n}: { type: DataTypes.BOOLEAN, allowNull: false },
        due${n}At: DataTypes.DATE,
        started${n}At: DataTypes.DATE,
        started${n}ById: DataTypes.INTEGER,
        approved${n}At: DataTypes.DATE,
        approved${n}ById: DataTypes.INTEGER,
      }, { sequelize });
      const project = await Project.create(${plainValues(n)});
      const found = await Project.findAll({ where: { status${n}: 0 } });
      ${plainReads(n)}
    }`,
};

const drizzle: Orm = {
  name: 'Drizzle',
  baseline: 519_527,
  macros: (n) => `
    import { columns, withMacros } from '@x/drizzle/pg';
    import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
    import { pgTable, serial, text } from 'drizzle-orm/pg-core';
    ${macroList(n)}

    export const projects = pgTable('projects${n}', { id: serial().primaryKey(), title${n}: text().notNull(), ...columns(macros) });
    export const Project = withMacros(macros, projects);

    export async function use(db: NodePgDatabase) {
      const [row] = await db.insert(projects).values(await Project.forInsert(${macroValues(n)})).returning();
      const project = Project.wrap(row);
      const found = await db.select().from(projects).where(Project.where.draft${n}());
      ${macroReads(n)}
    }`,
  plain: (n) => `
    import { eq } from 'drizzle-orm';
    import type { NodePgDatabase } from 'drizzle-orm/node-postgres';
    import { boolean, integer, pgTable, serial, text, timestamp, varchar } from 'drizzle-orm/pg-core';
    ${plainEnums(n)}

    export const projects = pgTable('projects${n}', {
      id: serial().primaryKey(),
      title${n}: text().notNull(),
      status${n}: integer().notNull().default(0),
      kind${n}: varchar().$type<Kind>(),
      billable${n}: boolean().notNull(),
      due${n}At: timestamp({ withTimezone: true }),
      started${n}At: timestamp({ withTimezone: true }),
      started${n}ById: integer(),
      approved${n}At: timestamp({ withTimezone: true }),
      approved${n}ById: integer(),
    });

    export async function use(db: NodePgDatabase) {
      const [project] = await db.insert(projects).values(${plainValues(n)}).returning();
      const found = await db.select().from(projects).where(eq(projects.status${n}, 0));
      ${plainReads(n)}
    }`,
};

const orms: readonly Orm[] = [typeorm, sequelize, drizzle];

// With no `paths`, each import leads to a package's built declarations.
const options: TypeScript.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  strict: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

/** A program of all the models. Its files are in memory, as if they lay in this folder. */
function programOf(source: Source): TypeScript.Program {
  const folder = fileURLToPath(new URL('.', import.meta.url)).replaceAll('\\', '/');
  const files = new Map(Array.from({ length: MODELS }, (_, n) => [`${folder}model-${n}.ts`, source(n)]));
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => folder;
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  return ts.createProgram([...files.keys()], options, host);
}

/** Times the check alone, with a new checker each round. The files are parsed and bound before it. */
function checking(source: Source): Side<readonly TypeScript.Diagnostic[]> & { count(): number } {
  const parsed = programOf(source);
  const host = ts.createCompilerHost(options);
  host.getCurrentDirectory = () => parsed.getCurrentDirectory();
  host.getSourceFile = (name) => parsed.getSourceFile(name);
  let program = parsed;
  return {
    prepare() {
      program = ts.createProgram(parsed.getRootFileNames(), options, host, program);
      program.getTypeChecker();
    },
    run: () => ts.getPreEmitDiagnostics(program),
    check: (diagnostics) => strictEqual(ts.formatDiagnostics(diagnostics.slice(0, 5), host), ''),
    count: () => program.getInstantiationCount(),
  };
}

export async function* measure(): AsyncIterable<Result> {
  for (const { name, baseline, ...sources } of orms) {
    const sides = { macros: checking(sources.macros), plain: checking(sources.plain) };
    const times = await interleave(ROUNDS, sides);
    const [macros, plain] = [sides.macros.count(), sides.plain.count()];
    yield {
      work: `extra instantiations of ${MODELS} models on ${name}`,
      figure: macros - plain,
      unit: '',
      target: { atMost: Math.floor(baseline / 2) },
      detail: `${macros}, plain ${plain}; ${baseline} extra in the first release`,
    };
    yield overhead(`time to check ${MODELS} models on ${name}`, times);
  }
}
