import type { Values } from '@x/core';
import { type BoundModel, declaredType, forColumn, holdsOf, type Query, type Sql } from '@x/core/adapter';
import { QueryTypes, type Transaction } from 'sequelize';
import type { Attribute, Options } from '../model/internals.js';
import { attributeOf, type ModelTable, tableName } from '../model/table.js';
import { preciseInstant } from '../schema/precise-instant.js';

const textTypes = ['STRING', 'CHAR', 'TEXT', 'CITEXT', 'ENUM'];

/** Where SQL stands: the table or alias before its columns, and the statement's function for parameters. */
export interface Place {
  readonly prefix?: unknown;
  readonly bindParam?: unknown;
}

/** A stored value as an attribute's column takes it. */
export function forAttribute(model: BoundModel, { type, fieldName }: Attribute, stored: unknown): unknown {
  const hasEscape = typeof stored === 'string' && stored.includes('\\');
  if (typeof stored !== 'boolean' && typeof stored !== 'number' && !hasEscape) return stored;
  const { definition, host } = model;
  const column = typeof type === 'string' && definition.columns.get(fieldName);
  const declared = column && declaredType(host, fieldName);
  if (declared && host.dialect) return forColumn(stored, holdsOf(column, declared, host.dialect));
  const { key } = type as { key?: string };
  return forColumn(stored, key === 'BOOLEAN' ? 'boolean' : textTypes.includes(key ?? '') ? 'text' : 'other');
}

export function render(table: ModelTable, sql: Sql, { prefix, bindParam }: Place = {}): string {
  const { generator } = table;
  return sql.render((part) => {
    switch (part.kind) {
      case 'name':
        return generator.quoteIdentifier(part.name);
      case 'table':
        return generator.quoteTable(tableName(table, part.attribute));
      case 'column':
        return generator._prefixKey(
          generator.quoteIdentifier(attributeOf(table, part.attribute).field),
          !part.bare && prefix,
        );
      default: {
        const field = part.attribute ? attributeOf(table, part.attribute) : undefined;
        const value = field ? forAttribute(table.model, field, part.value) : part.value;
        // On MySQL, a DATE with no precision would cut the milliseconds off a condition's bound.
        const isCut =
          table.dialect === 'mysql' && value instanceof Date && table.model.accepts(part.attribute ?? '');
        const typed = field && isCut ? { ...field, type: preciseInstant(table.sequelize) } : field;
        return bindParam ? generator.format(value, typed, {}, bindParam) : generator.escape(value, typed);
      }
    }
  });
}

/** The options that a further statement shares with the caller's. */
export function connectionOptions({
  transaction,
  logging,
  benchmark,
  searchPath,
  useMaster,
}: Options): Values {
  const entries = Object.entries({ transaction, logging, benchmark, searchPath, useMaster });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export async function run({ sequelize }: ModelTable, text: string, options: Options): Promise<Values[]> {
  const isSelect = text.startsWith('SELECT');
  const type = isSelect ? QueryTypes.SELECT : QueryTypes.RAW;
  const rows = await sequelize.query(text, { useMaster: true, ...connectionOptions(options), type });
  return isSelect ? (rows as Values[]) : [];
}

export function queryOn(table: ModelTable, options: Options): Query {
  return (sql) => run(table, render(table, sql), options);
}

/** The caller's transaction: the one in the options, or else the one from CLS. */
export function transactionOf(
  { sequelize }: ModelTable,
  { transaction }: Options,
): Transaction | null | undefined {
  return transaction === undefined
    ? Reflect.get(sequelize.constructor, '_cls')?.get('transaction')
    : transaction;
}
