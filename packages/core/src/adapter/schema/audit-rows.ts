import type { Condition, Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { partnersOf } from '../model/definition.js';
import type { Table } from '../model/table.js';
import { noneOfSql } from '../queries/array-sql.js';
import { comparedIn, conditionSql } from '../queries/condition-sql.js';
import { joinTableSql } from '../queries/join-table.js';
import { type Compared, exactSql, integerSql, maskedSql, matchSql } from '../queries/match-sql.js';
import { columnSql, joinSql, type Sql, type SqlPart, sql } from '../queries/sql.js';
import { isFreeText, oddBytesSql, oddTextIdSql, oddUuidSql, unlikeSql } from './audit-text.js';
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
  const { name, dialect } = compared;
  const integer = integerSql(compared);
  const hasOthers = sql`${maskedSql(integer, bits, dialect)} <> ${dialect === 'mysql' ? integer : name}`;
  return dialect === 'mysql' && isFreeText(compared)
    ? sql`(${unlikeSql(compared, '[0-9]+')} OR ${hasOthers})`
    : hasOthers;
}

/** SQLite compares times as they are written, so each must be written as the ORM does. */
function oddTextTimeSql({ name, attribute }: Compared): Sql {
  const stored = (time: number): Sql => sql`${{ kind: 'value', value: new Date(time), attribute }}`;
  const sample = stored(1e12 + 1);
  const oddNumber = sql`${name} <> CAST(${name} AS integer) OR ${name} < ${stored(Date.UTC(1000, 0))} OR ${name} >= ${stored(Date.UTC(10_000, 0) - 1)} + 1`;
  const shape = (time: Sql): Sql => sql`length(${time}) || substr(${time}, 11, 1) || substr(${time}, 24)`;
  const oddText = sql`julianday(${name}) IS NULL OR ${name} < '1000' OR ${shape(name)} <> ${shape(sample)}`;
  const odd = sql`CASE WHEN typeof(${sample}) = 'text' THEN typeof(${name}) <> 'text' OR ${oddText} ELSE ${oddNumber} END`;
  return sql`(${name} IS NOT NULL AND ${odd})`;
}

const leapYear = '[1-9][0-9](0[48]|[2468][048]|[13579][26])|([2468][048]|[13579][26])00';
const dayOfAnyYear = '(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31';
const dayPattern = `[1-9][0-9]{3}-(${dayOfAnyYear})|(${leapYear})-02-29`;

/** Text that is no day, nor `--MM-DD` where the year is optional. */
function oddTextDaySql(compared: Compared): Sql | undefined {
  const { name, column, dialect } = compared;
  const mayLackYear = column?.form === 'optional-year';
  if (dialect === 'sqlite') {
    const day = mayLackYear
      ? sql`(CASE WHEN ${name} GLOB '--*' THEN '2000' || substr(${name}, 2) ELSE ${name} END)`
      : name;
    return sql`(date(${day}, '+0 days') IS NOT ${day} OR ${day} < '1000')`;
  }
  const pattern = mayLackYear ? `${dayPattern}|--(${dayOfAnyYear}|02-29)` : dayPattern;
  return isFreeText(compared) ? unlikeSql(compared, pattern) : undefined;
}

/** Zero and infinite dates, years that drivers misread, and text that is no date. */
function oddTimeSql(compared: Compared): Sql | undefined {
  const { name, column, dialect, type } = compared;
  if (dialect === 'sqlite' && column?.type === 'instant') return oddTextTimeSql(compared);
  if (dialect === 'sqlite' || (type?.kind !== 'day' && type?.kind !== 'time')) return oddTextDaySql(compared);
  return dialect === 'mysql'
    ? sql`(CAST(${name} AS CHAR) < '1000' OR (TO_DAYS(${name}) IS NULL AND CAST(${name} AS CHAR) IS NOT NULL))`
    : sql`(${name} < '1000-01-01 00:00Z' OR ${name} >= '10000-01-01 00:00Z')`;
}

/** A fraction, text that is not how an integer is written, an id that its type lacks, or an integer that SQLite's drivers round. */
function oddIntegerSql(compared: Compared): Sql | undefined {
  const { name, column, dialect, type } = compared;
  const most = 2n ** (column?.type === 'bigint' ? 63n : 31n);
  const isOutside = (number: Sql): Sql =>
    column?.form === 'id' ? sql`${number} NOT BETWEEN ${`${-most}`} AND ${`${most - 1n}`}` : sql`1 = 0`;
  if (dialect === 'sqlite') {
    const integer = sql`CAST(${name} AS integer)`;
    const isRounded = sql`typeof(${name}) = 'integer' AND ${name} NOT BETWEEN -9007199254740991 AND 9007199254740991`;
    return sql`(typeof(${name}) = 'blob' OR CAST(${name} AS text) <> CAST(${integer} AS text) OR ${isRounded} OR ${isOutside(integer)})`;
  }
  if (type?.kind === 'decimal') return sql`(${name} <> FLOOR(${name}) OR ${isOutside(name)})`;
  if (type?.kind === 'integer' || (type?.kind === 'bit' && dialect === 'mysql')) return isOutside(name);
  if (!isFreeText(compared)) return undefined;
  const text = dialect === 'postgres' && type?.kind === 'binary' ? sql`encode(${name}, 'escape')` : name;
  const number = sql`CAST(${text} AS ${dialect === 'mysql' ? 'DECIMAL(65)' : 'numeric'})`;
  return sql`CASE WHEN ${unlikeSql(compared, '0|-?[1-9][0-9]*')} THEN TRUE ELSE ${isOutside(number)} END`;
}

function oddSql(compared: Compared, column: MacroColumn): Sql | undefined {
  if (column.allowed)
    return unknownSql(
      compared,
      column.allowed().filter((value) => value !== null),
    );
  if (column.bits !== undefined) return oddBitsSql(compared, column.bits);
  if (column.type === 'boolean') return oddBooleanSql(compared);
  if (compared.isConverted) return undefined;
  if (column.type === 'instant' || column.type === 'date') return oddTimeSql(compared);
  if (column.type === 'integer' || column.type === 'bigint') return oddIntegerSql(compared);
  if (column.type === 'uuid') return oddUuidSql(compared);
  if (column.form === 'id') return oddTextIdSql(compared);
  if (column.form === 'optional-year') return oddTextDaySql(compared);
  return column.hidden ? undefined : oddBytesSql(compared);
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
