import { createRequire } from 'node:module';
import * as orm from 'drizzle-orm';
import type { Dialect, Loose } from '../driver.js';
import { adapters, type Link, type Schema } from './drizzle-schema.js';

// Drizzle 1 has a new way to declare relations, and its drizzle-kit a new interface.
const api: Loose = orm;
export const isVersionOne: boolean = 'defineRelations' in orm;

function newRelations({ tables, links }: Schema): object {
  return api.defineRelations(tables, (r: Loose) => {
    const relation = (name: string, { other, isMany, foreignKey }: Link): unknown =>
      isMany
        ? r.many[other]({ from: r[name].id, to: r[other][foreignKey] })
        : r.one[other]({ from: r[name][foreignKey], to: r[other].id });
    const entries = Object.entries(links).map(([name, own]) => [
      name,
      Object.fromEntries(Object.entries(own).map(([as, link]) => [as, relation(name, link)])),
    ]);
    return Object.fromEntries(entries);
  });
}

function oldRelations({ tables, links, macros }: Schema, dialect: Dialect): object {
  const nameOf = (owner: string, foreignKey: string): string =>
    Object.entries(links[owner] ?? {}).find(
      ([, link]) => link.isReference && link.foreignKey === foreignKey,
    )?.[0] ?? `${owner}.${foreignKey}`;
  const entries = Object.entries(tables).map(([name, table]) => [
    `${name}Relations`,
    api.relations(table, ({ one, many }: Loose) => {
      const owning = (other: string, foreignKey: string): unknown =>
        one(tables[other], {
          fields: [table[foreignKey]],
          references: [tables[other].id],
          relationName: nameOf(name, foreignKey),
        });
      const own = Object.entries(links[name] ?? {}).filter(([, link]) => !link.isReference);
      const declared = own.map(([as, { other, isMany, foreignKey }]) => [
        as,
        isMany ? many(tables[other], { relationName: nameOf(other, foreignKey) }) : owning(other, foreignKey),
      ]);
      // A `many` needs a `one` on its other side.
      const missing = Object.entries(links).flatMap(([other, each]) =>
        Object.values(each)
          .filter((link) => link.isMany && link.other === name)
          .filter(
            (link) =>
              !Object.values(links[name] ?? {}).some(
                (mine) => !mine.isMany && mine.foreignKey === link.foreignKey,
              ),
          )
          .map((link) => [`${link.foreignKey}Owner`, owning(other, link.foreignKey)]),
      );
      return {
        ...Object.fromEntries([...declared, ...missing]),
        ...adapters[dialect].references(macros[name], table, one),
      };
    }),
  ]);
  return { ...tables, ...Object.fromEntries(entries) };
}

/** The options that give a database object its relational queries. */
export function relationOptions(schema: Schema, dialect: Dialect): object {
  return isVersionOne
    ? { relations: newRelations(schema) }
    : { schema: oldRelations(schema, dialect), mode: 'default' };
}

async function kitFor(dialect: Dialect): Promise<[snapshot: Loose, migrate: Loose]> {
  if (isVersionOne) {
    const kit = await import(/* @vite-ignore */ `drizzle-kit/payload/${dialect}`);
    return [kit.generateDrizzleJson, kit.generateMigration];
  }
  // Its ESM build cannot load the Node modules that it needs.
  const kit = createRequire(import.meta.url)('drizzle-kit/api');
  const infix = { postgres: '', mysql: 'MySQL', sqlite: 'SQLite' }[dialect];
  return [kit[`generate${infix}DrizzleJson`], kit[`generate${infix}Migration`]];
}

/** The migration that drizzle-kit generates between two schema files. */
export async function generateMigration(
  dialect: Dialect,
  before: object,
  after: object,
  casing?: string,
): Promise<string[]> {
  const [snapshot, migrate] = await kitFor(dialect);
  const rest = dialect === 'postgres' ? [undefined, undefined, casing] : [undefined, casing];
  const snapshots = [await snapshot(before, ...rest), await snapshot(after, ...rest)];
  return migrate(...snapshots).catch((error: Loose) => {
    if (!error.missingHints) throw error;
    // drizzle-kit 1 asks whether a new constraint is a renamed one. It is new.
    const hints = error.missingHints.map(({ kind, entity }: Loose) => ({ type: 'create', kind, entity }));
    return migrate(...snapshots, { hints });
  });
}
