import { checkOptions } from '../../check-options.js';
import type { Condition } from '../../condition.js';
import { UsageError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { normalize } from '../model/codec.js';
import { partnersOf } from '../model/definition.js';
import type { Query, Table } from '../model/table.js';
import { noneOfSql } from '../queries/array-sql.js';
import { conditionSql } from '../queries/condition-sql.js';
import { joinTableSql } from '../queries/join-table.js';
import {
  cellsOf,
  columnSql,
  exactSql,
  joinSql,
  maskedSql,
  operandSql,
  type Sql,
  sql,
} from '../queries/sql.js';

/** A stored value that the definitions do not allow. A missing value is `null`. */
export interface AuditFinding {
  readonly attribute: string;
  readonly value: unknown;
  /** How many rows hold it. */
  readonly count: number;
}

export interface AuditOptions {
  /** The most values to list for each attribute, most frequent first. The default is 100. */
  readonly limit?: number;
}

const isNull = (attribute: string): Condition => ({ op: 'in', attribute, values: [null] });
const not = (condition: Condition): Condition => ({ op: 'not', condition });

function faults(table: Table, column: MacroColumn): Sql[] {
  const { model, dialect } = table;
  const { attribute, allowed, bits } = column;
  const partners = partnersOf(model.definition, attribute);
  const conditions: (Condition | undefined)[] = [
    allowed && not({ op: 'in', attribute, values: [...allowed(), null] }),
    model.isRefusedNull(column, null) ? isNull(attribute) : undefined,
    column.invalid?.(),
    ...partners.map(
      (other): Condition => ({ op: 'and', conditions: [isNull(attribute), not(isNull(other))] }),
    ),
  ];
  const name = columnSql(attribute);
  return [
    ...conditions.flatMap((condition) => (condition ? [conditionSql(table, condition)] : [])),
    ...(bits === undefined ? [] : [sql`${maskedSql(name, bits, dialect)} <> ${name}`]),
  ];
}

function source(table: Table, column: MacroColumn): { value: Sql; from: Sql; tests: Sql[] } {
  if (column.array) {
    const from = sql`${{ kind: 'table' }}, unnest(${columnSql(column.attribute)}) AS macro_item`;
    return {
      value: sql`macro_item`,
      from,
      tests: column.allowed ? [noneOfSql(sql`macro_item`, column.allowed())] : [],
    };
  }
  if (!column.through) {
    return {
      value: columnSql(column.attribute),
      from: sql`${{ kind: 'table' }}`,
      tests: faults(table, column),
    };
  }
  const { from, value } = joinTableSql(table, column);
  const known = column.allowed?.().map((item) => operandSql(item, column.attribute, column, table.dialect));
  const test = known?.length ? sql`${value} NOT IN (${joinSql(known, ', ')})` : sql`1 = 1`;
  return { value, from, tests: known ? [test] : [] };
}

// Drivers read dates in their own zones, so these are selected as text.
function selected(value: Sql, column: MacroColumn, { dialect }: Table): Sql {
  if (column.type === 'date') return sql`CAST(${value} AS ${dialect === 'mysql' ? 'CHAR' : 'TEXT'})`;
  return column.type === 'instant' && dialect === 'mysql' ? sql`CAST(${value} AS CHAR)` : value;
}

function reported(column: MacroColumn, raw: unknown): unknown {
  if (raw === null || column.hidden) return null;
  if (column.type === 'integer' && Number.isSafeInteger(Number(raw)) && String(Number(raw)) === String(raw)) {
    return Number(raw);
  }
  if (column.type !== 'instant') return normalize({ ...column, array: false }, raw);
  const isZoneless = typeof raw === 'string' && /^[\d-]+ [\d:.]+$/.test(raw);
  return new Date(isZoneless ? `${raw}Z` : (raw as string | number));
}

/** Counts, in SQL, the stored values that a model's definitions do not allow. */
export async function audit(table: Table, query: Query, options: AuditOptions = {}): Promise<AuditFinding[]> {
  checkOptions('audit', options, ['limit']);
  const { limit = 100 } = options;
  if (!Number.isSafeInteger(limit) || limit < 1) throw new UsageError('audit: limit must be 1 or more');
  const findings: AuditFinding[] = [];
  for (const column of table.model.definition.columns.values()) {
    const { value, from, tests } = source(table, column);
    if (tests.length === 0) continue;
    const isMysql = table.dialect === 'mysql';
    const group = isMysql ? sql`${value}, ${exactSql(value, column, 'mysql')}` : value;
    const rows = await query(
      joinSql(
        [
          sql`SELECT ${selected(value, column, table)} AS stored_value, COUNT(*) AS row_count FROM ${from}`,
          sql`WHERE ${joinSql(tests, ' OR ')} GROUP BY ${group} ORDER BY 2 DESC, 1 LIMIT ${limit}`,
        ],
        ' ',
      ),
    );
    for (const [stored, count] of rows.map(cellsOf)) {
      findings.push({ attribute: column.attribute, value: reported(column, stored), count: Number(count) });
    }
  }
  return findings;
}
