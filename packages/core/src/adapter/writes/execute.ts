import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { Table } from '../model/table.js';
import { batches, checkOwnerKey, keyText, soleKey } from '../queries/join-table.js';
import type { Sql } from '../queries/sql.js';
import type { Port } from './port.js';
import { run, type Steps, wait } from './steps.js';

/** Runs steps in a transaction if one is `needed`. They call `wrote` once their first write has succeeded. */
export function* atomically<Result>(
  port: Port,
  needed: boolean,
  steps: (wrote: () => void) => Steps<Result>,
): Steps<Result> {
  let hasWritten = false;
  const work = steps(() => {
    hasWritten = true;
  });
  return needed
    ? yield* wait(
        port.transaction(
          () => run(work),
          () => hasWritten,
        ),
      )
    : yield* work;
}

export function* send(port: Pick<Port, 'query'>, statements: readonly Sql[]): Steps<void> {
  for (const statement of statements) yield* wait(port.query(statement));
}

/** A row's primary key, if the first of `sources` to give each part gives a value and no SQL. */
export function keyIn({ model, primaryKey }: Table, ...sources: readonly Values[]): Values | undefined {
  const key: Values = {};
  for (const name of primaryKey) {
    key[name] = sources.find((source) => source[name] != null)?.[name];
    if (key[name] === undefined || model.host.isExpression(key[name])) return undefined;
  }
  return primaryKey.length > 0 ? key : undefined;
}

/** What other tables point at. It throws, and so rolls the write back, where that is not known. */
export function idOf(table: Table, key: Values | undefined): unknown {
  const name = soleKey(table.primaryKey, table.model.name);
  if (key) {
    checkOwnerKey(table, key[name]);
    return key[name];
  }
  throw new UsageError(
    `${table.model.name} has rows in other tables, and this write does not tell its key; give "${name}" a value`,
  );
}

/** A written row, with the attributes that only the database knows. */
export interface Written {
  readonly key: Values | undefined;
  readonly unknown: readonly string[];
  /** What is known of it so far. */
  readonly saved: Values;
}

/** Reads into each `saved` what the statement did not give back. What stays unknown is left `undefined`. */
export function* readBack(port: Port, rows: readonly Written[]): Steps<void> {
  const { primaryKey } = port.table;
  const missing = ({ unknown, saved }: Written): string[] =>
    unknown.filter((name) => saved[name] === undefined);
  const textOf = (row: Values = {}): string => JSON.stringify(primaryKey.map((name) => keyText(row[name])));

  // SQLite nests the ORs of a list of keys, to a depth of 1,000 at most.
  for (const batch of batches(
    rows.filter((row) => row.key && missing(row).length > 0),
    500,
  )) {
    const names = [...new Set([...primaryKey, ...batch.flatMap(missing)])];
    const found = yield* wait(
      port.read(
        batch.map(({ key }) => key as Values),
        names,
      ),
    );
    const byKey = new Map(found.map((row) => [textOf(row), row]));
    for (const each of batch) {
      const row = batch.length === 1 ? found[0] : byKey.get(textOf(each.key));
      for (const name of missing(each)) each.saved[name] = row?.[name];
    }
  }
}
