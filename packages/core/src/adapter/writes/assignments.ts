import { deltaOf } from '../../delta.js';
import type { MacroColumn, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { mayRound } from '../model/declared-type.js';
import type { Definition } from '../model/definition.js';
import type { Table } from '../model/table.js';
import { arrayLessSql, arraySql, itemTextSql } from '../queries/array-sql.js';
import { comparedIn, conditionSql } from '../queries/condition-sql.js';
import { integerSql, maskedSql } from '../queries/match-sql.js';
import { columnSql, type Sql, sql } from '../queries/sql.js';
import { type ListEdit, listEditOf } from './list-edit.js';

/** `bits`, with those of the column's old bits that lie outside `mask`. */
export function keepingOtherBits(column: MacroColumn, bits: Sql, table: Table, mask = column.bits ?? 0): Sql {
  const old = integerSql(comparedIn(table, column.attribute));
  return sql`${old} - ${maskedSql(old, mask, table.dialect)} + ${bits}`;
}

/** An array after an edit, in the order of the definition, so that equal sets are equal arrays. */
function editedArray(column: MacroColumn, { wanted, touched }: ListEdit): Sql {
  if (!touched) return arraySql(wanted);
  const items = sql`array_cat(${arraySql(wanted)}, ${arrayLessSql(columnSql(column.attribute), touched)})`;
  const all = column.allowed?.() ?? [];
  const place = sql`array_position(CAST(${arraySql(all)} AS text[]), ${itemTextSql(sql`macro_item`, all)})`;
  return sql`ARRAY(SELECT macro_item FROM unnest(${items}) AS macro_item ORDER BY ${place})`;
}

function followerSql(table: Table, column: MacroColumn, values: Values): Sql | undefined {
  const { model } = table;
  const { attribute, follows } = column;
  const leader = follows && model.definition.columns.get(follows.attribute);
  if (!leader || model.host.isExpression(values[attribute])) return undefined;
  const [lead, own] = [values[leader.attribute], values[attribute]];
  if (lead === null || own === null || (lead === undefined) === (own === undefined)) return undefined;

  // With a new leader alone, rows where it differs change. With a value alone, rows that have a leader do.
  const stays = lead === undefined ? null : model.encode(leader, lead);
  const changes = conditionSql(table, {
    op: 'not',
    condition: { op: 'in', attribute: leader.attribute, values: [stays] },
  });
  const value = model.encode(column, own ?? follows.value());
  return sql`CASE WHEN ${changes} THEN ${{ kind: 'value', value, attribute }} ELSE ${columnSql(attribute)} END`;
}

/** Whether a row holds a value that is not allowed, in a column where that loads as NULL. Writing NULL keeps it. */
export function hidesBehindNull(
  table: Table,
  { allowed, attribute, fallback }: MacroColumn,
): Sql | undefined {
  if (fallback !== null || !allowed) return undefined;
  return conditionSql(table, { op: 'not', condition: { op: 'in', attribute, values: allowed() } });
}

/** What an UPDATE sets a macro column to: its value, or `Sql` where the database must decide. */
export function assignment(table: Table, column: MacroColumn, values: Values): unknown {
  const value = followerSql(table, column, values) ?? values[column.attribute];
  const { model } = table;
  if (value === undefined || model.host.isExpression(value)) return value;
  const isUnknown = value === null && hidesBehindNull(table, column);
  if (isUnknown) return sql`CASE WHEN ${isUnknown} THEN ${columnSql(column.attribute)} END`;
  if (column.array) return editedArray(column, listEditOf(model, column, value));
  if (column.bits === undefined) return value;
  const delta = deltaOf(value);
  const bits = model.encode(column, delta?.add ?? value);
  if (typeof bits !== 'number') return value;
  const mask = delta && bits | Number(model.encode(column, delta.remove));
  return keepingOtherBits(column, sql`${bits & column.bits}`, table, mask);
}

/** The macro columns to set where a SET list names one: those that follow it, and then itself. */
export function setTogether({ followers }: Definition, column: MacroColumn): MacroColumn[] {
  return [...followers.filter(({ follows }) => follows.attribute === column.attribute), column];
}

/**
 * The SET list of an UPDATE for resolved values: the model's own attributes as given, and each macro
 * column as its value, or as `Sql` where the database must decide. Keep the order, since MySQL
 * evaluates SET from left to right.
 */
export function updateAssignments(table: Table, values: Values): Values {
  const { definition } = table.model;
  const assignments: Values = {};
  for (const name of Object.keys(values)) {
    const named = definition.columns.get(name);
    if (!named) assignments[name] = values[name];
    if (!named || named.through) continue;
    for (const column of setTogether(definition, named)) {
      const value = assignment(table, column, values);
      if (value !== undefined) assignments[column.attribute] = value;
    }
  }
  return assignments;
}

/** The attributes whose values only the database knows after an update, and must be read back. */
export function undecided(model: BoundModel, values: Values): string[] {
  const { followers, tableColumns } = model.definition;
  const names = new Set<string>();
  for (const { attribute, follows } of followers) {
    if ((values[attribute] === undefined) !== (values[follows.attribute] === undefined))
      names.add(attribute).add(follows.attribute);
  }
  for (const name in values) if (model.host.isExpression(values[name])) names.add(name);
  for (const { array, attribute } of tableColumns) {
    const value = values[attribute];
    if (value !== undefined && (array || deltaOf(value) || mayRound(model.host, attribute, value)))
      names.add(attribute);
  }
  return [...names];
}
