import type { Values } from '@x/core';
import { type Awaitable, ownTableName, type Sql, type SqlPart } from '@x/core/adapter';
import { aliasedTableColumn, and, eq, type SQL, type SQLChunk, sql } from 'drizzle-orm';
import { columnOf, type ModelTable, schemaOf } from '../model/table.js';
import { after, type Db } from './database.js';

function chunkOf(table: ModelTable, part: Exclude<SqlPart, string>): SQLChunk {
  switch (part.kind) {
    case 'name':
      return sql.identifier(part.name);
    case 'table': {
      if (!part.attribute) return table.own;
      const name = sql.identifier(ownTableName(table, part.attribute));
      const schema = schemaOf(table.own);
      return schema ? sql`${sql.identifier(schema)}.${name}` : name;
    }
    case 'column': {
      const column = columnOf(table, part.attribute);
      // Only the database object knows a column's name under `casing`, so `excluded` must be an alias.
      return part.bare && table.dialect !== 'mysql' ? aliasedTableColumn(column, 'excluded') : column;
    }
    default:
      return part.attribute ? sql.param(part.value, columnOf(table, part.attribute)) : sql.param(part.value);
  }
}

export function toSql(table: ModelTable, { parts }: Sql): SQL {
  return sql.join(
    parts.map((part) =>
      typeof part === 'string' ? sql.raw(part.replace(/EXCLUDED\.$/, '')) : chunkOf(table, part),
    ),
  );
}

export function run({ dialect }: ModelTable, db: Db, statement: SQL, isSelect: boolean): Awaitable<Values[]> {
  if (dialect === 'sqlite') return isSelect ? db.all(statement) : after(db.run(statement), () => []);
  // Drivers give the rows themselves, an object that holds them, or on MySQL a pair of rows and fields.
  return after(db.execute(statement) as PromiseLike<Values[] & { rows?: Values[] }>, (result) =>
    isSelect ? (result.rows ?? (dialect === 'mysql' ? (result[0] as unknown as Values[]) : result)) : [],
  );
}

export function queryOn(table: ModelTable, db: Db, statement: Sql): Awaitable<Values[]> {
  return run(table, db, toSql(table, statement), String(statement.parts[0]).startsWith('SELECT'));
}

export function keySql(table: ModelTable, key: Values): SQL | undefined {
  return and(...Object.entries(key).map(([attribute, value]) => eq(columnOf(table, attribute), value)));
}
