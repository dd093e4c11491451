import type { Values } from '@x/core';
import { type Original, writtenBy } from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';
import { modelFor } from '../model/model-for.js';
import { type ModelTable, tableOf } from '../model/table.js';
import { applyAssignedScopes, inputOf } from '../records/given.js';
import { verify } from '../records/record-methods.js';
import { noteOptions, whileSaving } from './saving.js';
import { update } from './update.js';

function isSet({ model }: ModelTable, name: string): boolean {
  return !!model.definition.columns.get(name)?.through;
}

function refuseInput({ model }: ModelTable, record: Instance): void {
  const issues = model.edits.issues(record);
  if (issues.length > 0) throw model.error(issues);
}

function fieldsFor(table: ModelTable, record: Instance, given: readonly string[]): string[] {
  const fields = writtenBy(table.model.definition, given);
  // Sequelize inserts no row for virtual attributes alone, and a set in a join table is one.
  const needsColumn = record.isNewRecord && fields.length > 0 && fields.every((name) => isSet(table, name));
  return needsColumn ? [...fields, ...table.primaryKey] : fields;
}

/** Ends a `save` that had no column to write, and so made no query and called no after-hook. */
async function saveSets(table: ModelTable, record: Instance, given: Options): Promise<void> {
  const { model, target } = table;
  const fields = model.edits
    .changed(record)
    .filter((name) => isSet(table, name) && given.fields?.includes(name) !== false);
  if (fields.length === 0) return;
  const options = { hooks: true, ...given, fields };
  const where = record.where() as Values;
  await update(table, record, {}, options, (row, each) =>
    table.queries.update(record, target.getTableName(), row, where, each),
  );
  if (options.hooks !== false) await target.runHooks('afterUpdate', record, options);
  for (const name of fields) model.host.store(record, name, model.host.read(record, name), false);
}

/** `record.save`. */
export async function save(self: Instance, original: Original, given?: Options | null): Promise<unknown> {
  verify(self);
  const table = tableOf(self.constructor);
  applyAssignedScopes(table.model, self);
  const options = given?.fields ? { ...given, fields: fieldsFor(table, self, given.fields) } : (given ?? {});
  // Refused input changes no attribute, so Sequelize would find nothing to do.
  if (options.validate === false) refuseInput(table, self);

  const { result, isWritten, options: hooked } = await whileSaving(self, () => original(self, options));
  if (isWritten) return result;
  refuseInput(table, self);
  if (!self.isNewRecord) await saveSets(table, self, hooked ?? options);
  return result;
}

/** `record.update`. */
export async function updateRecord(
  self: Instance,
  original: Original,
  given: Values,
  options: unknown,
): Promise<unknown> {
  const model = modelFor(self.constructor);
  const values = inputOf(model, given ?? {});
  // Sequelize saves what `values` name and what they newly change, and so would miss what an input changes again.
  const again = writtenBy(model.definition, Object.keys(values)).filter(
    (name) => !(name in values) && self._changed.delete(name),
  );
  try {
    return await original(self, values, options);
  } finally {
    for (const name of model.edits.changed(self)) if (again.includes(name)) self._changed.add(name);
  }
}

/** Runs the `beforeUpdate` hooks of a `save`. Sequelize goes by values, and would miss a column that waits for one. */
export async function beforeUpdate(
  { model }: ModelTable,
  record: Instance,
  options: Options,
  runHooks: () => unknown,
): Promise<void> {
  const before = model.edits.changed(record);
  await runHooks();
  noteOptions(record, options);
  if (!options.defaultFields || !options.fields) return;
  const isMissed = (name: string): boolean => !before.includes(name) && record.dataValues[name] === undefined;
  options.fields = [...new Set([...options.fields, ...model.edits.changed(record).filter(isMissed)])];
}
