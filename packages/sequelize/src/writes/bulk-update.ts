import type { Values } from '@x/core';
import {
  Draft,
  joinedIn,
  parseInto,
  parseValues,
  resolve,
  same,
  soleKey,
  writeJoined,
  writtenBy,
} from '@x/core/adapter';
import { Utils } from 'sequelize';
import type { Options } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { mapWhere } from '../queries/conditions.js';
import { connectionOptions, inTransaction, queryOn, run } from '../queries/query.js';
import { updateRow } from './rows.js';

/** The resolved values of a `Model.update`. It travels in the options, which Sequelize copies but for classes. */
export class BulkWrite {
  /** What was written to the model's own columns, by column. */
  written: Values = {};

  constructor(
    readonly values: Values,
    /** Whether the count must be of the rows that matched. On MySQL Sequelize counts those that changed. */
    readonly countsMatches = false,
  ) {}
}

let isProbing = false;

/** Whether `Model.update` is building the throwaway instance that it validates, from stored values. */
export function buildsProbe(): boolean {
  return isProbing;
}

type NativeUpdate = (values: Values, options: Options) => Promise<unknown[]>;

function updateColumns(
  table: ModelTable,
  write: BulkWrite,
  options: Options,
  native: NativeUpdate,
): Promise<unknown[]> {
  const { model } = table;
  // A set in a join table is virtual, and stays among them so that Sequelize moves `updatedAt`.
  const stored = Object.entries(write.values).map(([name, value]) => {
    const column = model.definition.columns.get(name);
    return [name, column ? model.encode(column, value) : value];
  });
  // Sequelize builds its probe before it first waits.
  isProbing = true;
  try {
    return native(Object.fromEntries(stored), { ...options, macroWrite: write });
  } finally {
    isProbing = false;
  }
}

/** Writes resolved values to all rows that meet `given.where`, through Sequelize's own `update`. */
export function writeRows(
  table: ModelTable,
  write: BulkWrite,
  given: Options,
  native: NativeUpdate,
): Promise<unknown[]> {
  const { model, target } = table;
  const { values } = write;
  if (joinedIn(model, values).length === 0 || !given.where) return updateColumns(table, write, given, native);
  return inTransaction(table, given, true, async (options) => {
    const key = soleKey(table.primaryKey, model.name);
    // An update takes a scope's condition, and none of its includes.
    const scoped: Options = Utils.cloneDeep(options);
    target._injectScope(scoped);
    const { where, paranoid, limit } = scoped;
    const find = {
      ...connectionOptions(options),
      where,
      paranoid,
      limit,
      attributes: [key],
      lock: true,
      hooks: false,
    };
    const rows = await target.unscoped().findAll(find as object);
    const writes = rows.map((row) => ({ id: row.dataValues[key], values }));
    const [, ...rest] = await updateColumns(table, write, options, native);
    await writeJoined(table, queryOn(table, options), writes, 'update');
    return [writes.length, ...rest];
  });
}

/** `Model.update`. */
export async function updateMany(
  table: ModelTable,
  input: Values,
  given: Options,
  native: NativeUpdate,
): Promise<unknown[]> {
  const { model } = table;
  // `change` has resolved its values. A hook that hands its options on to another update has not.
  if (given.macroWrite && isProbing) return native(input, given);
  // Copied before the first wait, since `belongsToMany` reuses one object of options for all its updates.
  const options: Options = Utils.cloneDeep(given);
  const { fields } = options;
  const allowed = fields && writtenBy(model.definition, fields);
  const listed = Object.entries(input).filter(([name]) => !fields || fields.includes(name));
  const draft = parseValues(model, Object.fromEntries(listed));
  await resolve(model, [draft], 'update');
  return writeRows(table, new BulkWrite(draft.values), { ...options, fields: allowed }, native);
}

/** The macro values of a bulk update once the model's hooks have had their turn. */
async function afterHooks(table: ModelTable, native: Values, write: BulkWrite | undefined): Promise<Values> {
  const { model } = table;
  const draft = new Draft();
  let isAltered = false;
  for (const column of model.definition.tableColumns) {
    const stored = native[attributeOf(table, column.attribute).field];
    const value = write?.values[column.attribute];
    if (stored === undefined) continue;
    if (value !== undefined && same(model.encode(column, value), stored)) {
      draft.values[column.attribute] = value;
    } else {
      parseInto(model, draft, column.attribute, stored);
      isAltered = true;
    }
  }
  if (isAltered) await resolve(model, [draft], 'update');
  return draft.values;
}

/** A bulk update, where it reaches the query interface. */
export async function bulkUpdate(
  table: ModelTable,
  native: Values,
  condition: unknown,
  given: Options,
  attributes: unknown,
): Promise<unknown> {
  const { queries, generator, target, dialect } = table;
  const write = given.macroWrite as BulkWrite | undefined;
  const row = updateRow(table, native, await afterHooks(table, native, write), given);
  if (write) write.written = native;
  if (Object.keys(row).length === 0) return given.returning ? [] : 0;
  const where = mapWhere(target, condition);
  const send = (options: Options): Promise<unknown> =>
    queries.bulkUpdate(target.getTableName(), row, where, options, attributes);
  const count = await send(given);
  if (count !== 0 || dialect !== 'mysql' || !write?.countsMatches) return count;

  return inTransaction(table, given, true, async (options) => {
    const from = generator.quoteTable(target.getTableName());
    const rows = await run(
      table,
      `SELECT 1 FROM ${from} ${generator.whereQuery(where, { model: target })} FOR UPDATE`,
      options,
    );
    // The row may have come to match since the first statement.
    if (rows.length > 0) await send(options);
    return rows.length;
  });
}
