import type { Condition, Stored } from '../../condition.js';
import type { Table } from '../model/table.js';
import { arraySql } from './array-sql.js';
import { joinTableSql, soleKey } from './join-table.js';
import { columnSql, joinSql, operandSql, type Sql, sql } from './sql.js';

const opposites = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

function either(items: readonly Sql[], operator: 'AND' | 'OR'): Sql {
  const [first] = items;
  if (!first) return operator === 'AND' ? sql`1 = 1` : sql`1 = 0`;
  return items.length === 1 ? first : sql`(${joinSql(items, ` ${operator} `)})`;
}

function inSql(table: Table, attribute: string, values: readonly Stored[], negated: boolean): Sql {
  const { dialect, model } = table;
  const column = model.definition.columns.get(attribute);
  const name = columnSql(attribute);
  const present = [...new Set(values)].filter((value) => value !== null);
  const takesNull = values.includes(null) !== negated;
  const not = negated ? 'NOT ' : '';
  if (column?.array) {
    const overlaps = sql`${name} && ${arraySql(present)}`;
    return negated ? sql`(${overlaps}) IS NOT TRUE` : overlaps;
  }
  const operands = present.map((value) => operandSql(value, attribute, column, dialect));
  const list = joinSql(operands, ', ');

  if (column?.through) {
    if (present.length === 0) return either([], negated ? 'AND' : 'OR');
    const { from, owner, value } = joinTableSql(table, column);
    const key = columnSql(soleKey(table.primaryKey, model.name));
    return sql`${key} ${not}IN (SELECT ${owner} FROM ${from} WHERE ${value} IN (${list}))`;
  }

  let test: Sql | boolean = sql`${name} ${not}IN (${list})`;
  if (present.length === 0) {
    test = negated;
  } else if (column?.type === 'boolean') {
    // Any number but 0 loads as true. PostgreSQL reads '0' as false or as 0, by the column's type.
    const operator = present.includes(true) !== negated ? '<>' : '=';
    test = present.length > 1 ? !negated : sql`${name} ${operator} ${dialect === 'postgres' ? "'0'" : '0'}`;
  } else if (present.length === 1) {
    test = sql`${name} ${negated ? '<>' : '='} ${list}`;
  }

  if (test === true) return takesNull ? sql`1 = 1` : sql`${name} IS NOT NULL`;
  return either([...(test ? [test] : []), ...(takesNull ? [sql`${name} IS NULL`] : [])], 'OR');
}

// SQL's NOT leaves NULL rows out of both sides, so negation is pushed down to each comparison.
function build(table: Table, condition: Condition, negated: boolean): Sql {
  switch (condition.op) {
    case 'not':
      return build(table, condition.condition, !negated);
    case 'and':
    case 'or':
      return either(
        condition.conditions.map((each) => build(table, each, negated)),
        (condition.op === 'and') !== negated ? 'AND' : 'OR',
      );
    case 'in':
      return inSql(table, condition.attribute, condition.values, negated);
    case 'bits': {
      const name = columnSql(condition.attribute);
      return sql`(COALESCE(${name}, 0) & ${Number(condition.mask)}) ${negated ? '=' : '<>'} 0`;
    }
    default: {
      const { op, attribute, value } = condition;
      const name = columnSql(attribute);
      const operand = operandSql(
        value,
        attribute,
        table.model.definition.columns.get(attribute),
        table.dialect,
      );
      const opposite = opposites[op];
      if (!opposite) throw new TypeError(`"${op}" is not an operator of a condition`);
      return negated
        ? sql`(${name} ${opposite} ${operand} OR ${name} IS NULL)`
        : sql`${name} ${op} ${operand}`;
    }
  }
}

/** A condition as SQL that needs no brackets around it. */
export function conditionSql(table: Table, condition: Condition): Sql {
  return build(table, condition, false);
}

/** The first attribute that a condition names. */
export function firstAttribute(condition: Condition): string | undefined {
  if ('attribute' in condition) return condition.attribute;
  if (condition.op === 'not') return firstAttribute(condition.condition);
  return condition.conditions.map(firstAttribute).find(Boolean);
}
