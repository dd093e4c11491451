import type { Values } from '@x/core';
import { actorValue, captureActor } from '@x/core/adapter';
import type { Subject, UpdateBuilder } from '../model/internals.js';
import { builderTable, columnOf } from '../model/table.js';
import { actorOf } from './actors.js';
import { isUpdatable, settle } from './rows.js';

/** The entities of `softRemove` and `recover`, by the key that their statement is given. */
const removals = /* @__PURE__ */ new WeakMap<object, Subject>();

export function noteRemoval(subject: Subject): void {
  if (subject.identifier) removals.set(subject.identifier, subject);
}

/** A soft delete or a restore. Its builder takes no values, so the columns that follow the actor go into its text. */
export async function softDelete<Result extends { affected?: number }>(
  builder: UpdateBuilder,
  execute: (builder: UpdateBuilder) => Promise<Result>,
): Promise<Result> {
  const table = builderTable(builder);
  const columns = table?.model.definition.actorColumns.filter(
    ({ attribute, byActor }) => byActor?.on === 'write' && isUpdatable(table, attribute),
  );
  if (!table || !columns?.length) return execute(builder);

  const { driver } = table.dataSource;
  const subject = removals.get(builder.expressionMap.whereEntities[0] ?? {});
  const actor = actorOf(subject) ?? captureActor();
  const values: Values = {};
  for (const column of columns) values[column.attribute] = actorValue(table.model, column, actor);
  const copy = builder.clone();
  const assignments = Object.entries(values).map(([attribute, value]) => {
    const column = columnOf(table, attribute);
    return `${driver.escape(column.databaseName)} = ${copy.createParameter(driver.preparePersistentValue(value, column))}, `;
  });
  const first = ` SET ${driver.escape(table.metadata.deleteDateColumn?.databaseName ?? '')} = `;
  const getQuery = copy.getQuery.bind(copy);
  copy.getQuery = () => getQuery().replace(first, () => ` SET ${assignments.join('')}${first.slice(5)}`);
  const result = await execute(copy);
  if (subject?.entity && result.affected !== 0) settle(table, builder.queryRunner, subject.entity, values);
  return result;
}
