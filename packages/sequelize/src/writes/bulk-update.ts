import type { Values } from '@x/core';
import { parseValues, updateRows, writtenBy } from '@x/core/adapter';
import { Utils } from 'sequelize';
import type { Options } from '../model/internals.js';
import type { ModelTable } from '../model/table.js';
import { mapWhere } from '../queries/conditions.js';
import { decodeRows, loadSets } from '../queries/select.js';
import { inputOf, probeKey, withImplied } from '../records/given.js';
import { withActor } from './actors.js';
import { BulkUpdate, ChangeUpdate, type Send } from './bulk-port.js';
import { BulkWrite } from './bulk-write.js';

/** `Model.update`. */
export async function updateMany(
  table: ModelTable,
  input: Values,
  given: Options,
  native: (values: Values, options: Options) => unknown,
): Promise<unknown> {
  const { model } = table;
  // Copied before the first wait, since `belongsToMany` reuses one object of options for all its updates.
  const options: Options = Utils.cloneDeep(given);
  const { fields, macroWrite } = options;
  let stored = input;
  // `change` has parsed its values. A hook that hands its options on to another update has not.
  if (!(macroWrite instanceof BulkWrite) || macroWrite.isStarted) {
    const write = new BulkWrite(table);
    const listed = Object.entries(inputOf(model, input ?? {})).filter(
      ([name]) => !fields || fields.includes(name),
    );
    stored = await write.show(parseValues(model, withImplied(model, Object.fromEntries(listed))), {});
    Object.assign(options, { macroWrite: write }, fields && { fields: writtenBy(model.definition, fields) });
  }
  const isProbed = options.validate === undefined || options.validate;
  return native(isProbed ? { ...stored, [probeKey]: true } : stored, options);
}

/** A bulk update, where it reaches the query interface. A soft delete and a restore have no macro values. */
export async function bulkUpdate(
  table: ModelTable,
  name: unknown,
  native: Values,
  condition: unknown,
  given: Options,
  attributes: unknown,
): Promise<unknown> {
  const { queries, target, dialect } = table;
  const send: Send = (row, where, options) => queries.bulkUpdate(name, row, where, options, attributes);
  const write = BulkWrite.of(given);
  if (!write && !given.model) return send(native, condition, given);
  if (!write) return send(withActor(table, native, given), mapWhere(target, condition), given);

  write.isSent = true;
  const port = new (write.record ? ChangeUpdate : BulkUpdate)(
    write,
    given,
    native,
    mapWhere(target, condition),
    send,
  );
  const count = await updateRows(port, port.draft);
  const { rows } = port;
  if (!given.returning || dialect !== 'postgres') return count;
  if (given.raw ?? Reflect.get(table.sequelize, 'options').query?.raw) decodeRows(target, rows);
  else if (given.returning === true || (given.returning as string[]).includes('*'))
    await loadSets(target, rows, [], { ...given, useMaster: true });
  return port.result;
}
