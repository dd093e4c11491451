import type { Condition, Stored } from '../../condition.js';
import { declaredType } from '../model/declared-type.js';
import type { Table } from '../model/table.js';
import { arraySql } from './array-sql.js';
import { joinTableSql, soleKey } from './join-table.js';
import { type Compared, integerSql, matchSql, operandSql, truthSql } from './match-sql.js';
import { columnSql, joinSql, type Sql, sql } from './sql.js';

const opposites = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

function either(items: readonly Sql[], operator: 'AND' | 'OR'): Sql {
  const [first] = items;
  if (!first) return operator === 'AND' ? sql`1 = 1` : sql`1 = 0`;
  return items.length === 1 ? first : sql`(${joinSql(items, ` ${operator} `)})`;
}

/** An attribute's column, with the type that the model declares for it. */
export function comparedIn({ dialect, model }: Table, attribute: string): Compared {
  const column = model.definition.columns.get(attribute);
  const type = declaredType(model.host, attribute, dialect);
  const isConverted = !type && !!model.host.dialect && model.host.declared.has(attribute);
  return { name: columnSql(attribute), attribute, column, dialect, type, isConverted };
}

function inSql(table: Table, attribute: string, values: readonly Stored[], negated: boolean): Sql {
  const compared = comparedIn(table, attribute);
  const { name, column } = compared;
  const present = [...new Set(values)].filter((value) => value !== null);
  const takesNull = values.includes(null) !== negated;
  if (column?.array) {
    const overlaps = sql`${name} && ${arraySql(present)}`;
    return negated ? sql`(${overlaps}) IS NOT TRUE` : overlaps;
  }
  if (column?.through) {
    if (present.length === 0) return either([], negated ? 'AND' : 'OR');
    const { from, owner, value } = joinTableSql(table, column);
    const key = columnSql(soleKey(table.primaryKey, table.model.name));
    const holds = matchSql({ ...compared, name: value }, present);
    return sql`${key} ${negated ? 'NOT IN' : 'IN'} (SELECT ${owner} FROM ${from} WHERE ${holds})`;
  }

  let test: Sql | boolean;
  if (present.length === 0) test = negated;
  else if (column?.type !== 'boolean') test = matchSql(compared, present, negated);
  else test = present.length > 1 ? !negated : truthSql(compared, present.includes(true) !== negated);

  if (test === true) return takesNull ? sql`1 = 1` : sql`${name} IS NOT NULL`;
  return either([...(test ? [test] : []), ...(takesNull ? [sql`${name} IS NULL`] : [])], 'OR');
}

type Comparison = Extract<Condition, { value: unknown }>;

const lastInstant = 253_402_300_799_999;

/** The comparison that gives the rows whose loaded time meets this one. A `Date` drops a column's microseconds. */
function onLoaded(
  { op, value }: Comparison,
  { dialect, type, isConverted }: Compared,
): Pick<Comparison, 'op' | 'value'> {
  // The model's own conversion may round a bound that was moved.
  if (!(value instanceof Date) || isConverted) return { op, value };
  const isUpper = op === '<=' || op === '>';
  if (dialect === 'sqlite') {
    // The ORM would cut the bound to the whole seconds that its column holds.
    const isCut = type?.digits === 0 && !isUpper;
    return { op, value: isCut ? new Date(Math.ceil(value.getTime() / 1000) * 1000) : value };
  }
  if (!isUpper || value.getTime() >= lastInstant) return { op, value };
  return { op: op === '>' ? '>=' : '<', value: new Date(value.getTime() + 1) };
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
      const integer = integerSql(comparedIn(table, condition.attribute));
      return sql`(${integer} & ${Number(condition.mask)}) ${negated ? '=' : '<>'} 0`;
    }
    default: {
      if (!opposites[condition.op])
        throw new TypeError(`"${condition.op}" is not an operator of a condition`);
      const compared = comparedIn(table, condition.attribute);
      const { op, value } = onLoaded(condition, compared);
      const [name, operand, opposite] = [compared.name, operandSql(value, compared), opposites[op]];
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
