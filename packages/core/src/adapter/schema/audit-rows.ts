import type { Condition, Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { partnersOf } from '../model/definition.js';
import type { Table } from '../model/table.js';
import { noneOfSql } from '../queries/array-sql.js';
import { comparedIn, conditionSql } from '../queries/condition-sql.js';
import { joinTableSql } from '../queries/join-table.js';
import { type Compared, exactSql, integerSql, maskedSql, matchSql } from '../queries/match-sql.js';
import { columnSql, type Dialect, joinSql, type Sql, type SqlPart, sql } from '../queries/sql.js';
import { isTextual, type SqlType } from './sql-type.js';

/** Where an attribute's stored values are. */
export interface Source {
  readonly value: Sql;
  readonly from: Sql;
}

export function sourceOf(table: Table, column: MacroColumn): Source {
  if (column.through) return joinTableSql(table, column);
  const [own, name] = [sql`${{ kind: 'table' }}`, columnSql(column.attribute)];
  return column.array
    ? { value: sql`macro_item`, from: sql`${own}, unnest(${name}) AS macro_item` }
    : { value: name, from: own };
}

const isNull = (attribute: string): Condition => ({ op: 'in', attribute, values: [null] });
const not = (condition: Condition): Condition => ({ op: 'not', condition });
const plain = (value: unknown): SqlPart => ({ kind: 'value', value });

/** The column holds none of these values. It goes by the real type, so no collation or conversion hides a row. */
function unknownSql(compared: Compared, values: readonly Stored[]): Sql {
  const { name, dialect, type } = compared;
  if (values.length === 0) return sql`${name} IS NOT NULL`;
  if (dialect !== 'sqlite' && (isTextual(type) || (type?.kind === 'binary' && dialect === 'mysql'))) {
    const texts = values.map((value) => sql`${plain(String(value))}`);
    const list = dialect === 'mysql' ? texts.map((text) => exactSql(text, dialect)) : texts;
    return sql`${exactSql(name, dialect)} NOT IN (${joinSql(list, ', ')})`;
  }
  if (type?.kind === 'binary' && dialect === 'postgres') {
    const bytes = values.map((value) => sql`convert_to(${plain(String(value))}, 'UTF8')`);
    return sql`${name} NOT IN (${joinSql(bytes, ', ')})`;
  }
  if (dialect === 'sqlite')
    return matchSql({ ...compared, name: exactSql(name, dialect), type: undefined }, values, true);
  return matchSql(compared, values, true);
}

function unlikeSql(name: Sql, pattern: string, dialect: Dialect): Sql {
  return dialect === 'mysql'
    ? sql`${name} NOT REGEXP ${plain(pattern)}`
    : sql`${exactSql(name, dialect)} !~ ${plain(pattern)}`;
}

/** Text that a boolean's writes would not store. */
function oddBooleanSql(compared: Compared): Sql | undefined {
  const { name, dialect, type } = compared;
  if (compared.isConverted) return matchSql(compared, [true, false], true);
  if (dialect === 'sqlite') return sql`(typeof(${name}) IN ('text', 'blob') AND ${name} NOT IN ('0', '1'))`;
  const isCast = dialect === 'postgres' && (type?.kind === 'bit' || type?.kind === 'json');
  if (isCast) return sql`CAST(${name} AS text) NOT IN ('0', '1')`;
  return isTextual(type) ? unknownSql(compared, [0, 1]) : undefined;
}

function oddBitsSql(compared: Compared, bits: number): Sql {
  const { name, dialect, type } = compared;
  const integer = integerSql(compared);
  const hasOthers = sql`${maskedSql(integer, bits, dialect)} <> ${dialect === 'mysql' ? integer : name}`;
  return dialect === 'mysql' && type?.kind === 'text'
    ? sql`(${unlikeSql(name, '^[0-9]+$', dialect)} OR ${hasOthers})`
    : hasOthers;
}

/** SQLite compares times as they are written, so each must be written as the ORM does. */
function oddTextTimeSql({ name, attribute }: Compared): Sql {
  const sample = sql`${{ kind: 'value', value: new Date(1e12 + 1), attribute }}`;
  const shape = (time: Sql): Sql => sql`length(${time}) || substr(${time}, 11, 1) || substr(${time}, 24)`;
  const oddText = sql`julianday(${name}) IS NULL OR ${name} < '1000' OR ${shape(name)} <> ${shape(sample)}`;
  const odd = sql`CASE WHEN typeof(${sample}) = 'text' THEN typeof(${name}) <> 'text' OR ${oddText} ELSE ${name} <> CAST(${name} AS integer) END`;
  return sql`(${name} IS NOT NULL AND ${odd})`;
}

const leapYear = '[1-9][0-9](0[48]|[2468][048]|[13579][26])|([2468][048]|[13579][26])00';
const dayOfAnyYear = '(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31';
const dayPattern = `^([1-9][0-9]{3}-(${dayOfAnyYear})|(${leapYear})-02-29)$`;

/** Zero and infinite dates, years that drivers misread, and text that is no date. */
function oddTimeSql(compared: Compared): Sql | undefined {
  const { name, column, dialect, type } = compared;
  const isDay = column?.type === 'date';
  if (dialect === 'sqlite') {
    return isDay
      ? sql`(date(${name}, '+0 days') IS NOT ${name} OR ${name} < '1000')`
      : oddTextTimeSql(compared);
  }
  if (type?.kind === 'text' && isDay) {
    return unlikeSql(name, dayPattern, dialect);
  }
  if (type?.kind !== 'day' && type?.kind !== 'time') return undefined;
  return dialect === 'mysql'
    ? sql`(CAST(${name} AS CHAR) < '1000' OR (TO_DAYS(${name}) IS NULL AND CAST(${name} AS CHAR) IS NOT NULL))`
    : sql`(${name} < '1000-01-01 00:00Z' OR ${name} >= '10000-01-01 00:00Z')`;
}

/** A fraction, text that is not how an integer is written, or an integer that SQLite's drivers round. */
function oddIdSql({ name, dialect, type }: Compared): Sql | undefined {
  if (dialect === 'sqlite') {
    const isRounded = sql`typeof(${name}) = 'integer' AND ${name} NOT BETWEEN -9007199254740991 AND 9007199254740991`;
    return sql`(CAST(${name} AS text) <> CAST(CAST(${name} AS integer) AS text) OR ${isRounded})`;
  }
  if (type?.kind === 'decimal') return sql`${name} <> FLOOR(${name})`;
  return type?.kind === 'text' ? unlikeSql(name, '^(0|-?[1-9][0-9]*)$', dialect) : undefined;
}

function oddSql(compared: Compared, column: MacroColumn): Sql | undefined {
  const { name, dialect, type } = compared;
  if (column.allowed)
    return unknownSql(
      compared,
      column.allowed().filter((value) => value !== null),
    );
  if (column.bits !== undefined) return oddBitsSql(compared, column.bits);
  if (column.type === 'boolean') return oddBooleanSql(compared);
  if (compared.isConverted) return undefined;
  if (column.type === 'instant' || column.type === 'date') return oddTimeSql(compared);
  if (column.type === 'integer' || column.type === 'bigint') return oddIdSql(compared);
  const isText = dialect === 'sqlite' || type?.kind === 'text';
  if (column.type !== 'uuid' || !isText) return undefined;
  return sql`${exactSql(name, dialect)} <> ${exactSql(sql`lower(${name})`, dialect)}`;
}

/** The tests for rows that the definitions do not allow. `type` is the one that the values are compared as. */
export function rowTests(table: Table, column: MacroColumn, type: SqlType | undefined): Sql[] {
  const { model } = table;
  const { attribute, allowed } = column;
  const { value: name } = sourceOf(table, column);
  if (column.array) return allowed ? [noneOfSql(name, allowed())] : [];
  const odd = oddSql({ ...comparedIn(table, attribute), name, type }, column);
  if (column.through) return allowed && odd ? [odd] : [];
  const conditions = [
    column.whenNull === undefined && model.isRefusedNull(column, null) ? isNull(attribute) : undefined,
    column.invalid?.(),
    ...partnersOf(model.definition, attribute).map(
      (other): Condition => ({ op: 'and', conditions: [isNull(attribute), not(isNull(other))] }),
    ),
  ];
  return [...(odd ? [odd] : []), ...conditions.flatMap((each) => (each ? [conditionSql(table, each)] : []))];
}
