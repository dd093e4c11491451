import { checkOwnNames, type Original, wrapMethod } from '@x/core/adapter';
import type { Association, BelongsToOptions } from 'sequelize';
import type { Instance, ModelClass } from '../model/internals.js';
import { modelFor } from '../model/model-for.js';

/** A stand-in for a record, whose `get` gives one attribute's stored value. */
function withStored(record: Instance, attribute: string): Instance {
  const get = (name: string, options?: object): unknown =>
    record.get(name, name === attribute ? { raw: true } : options);
  return Object.create(record, { get: { value: get } });
}

/** Lets a `belongsTo` of the model's own, such as a `@BelongsTo`, take the place of the one that a reference brought. */
export function makeWay(
  self: ModelClass,
  other: unknown,
  { as, foreignKey, ...rest }: BelongsToOptions = {},
): void {
  // The first association's accessors and foreign key stay, so other options would have no effect.
  if (Object.keys(rest).length > 0) return;
  const column = typeof as === 'string' && modelFor(self).definition.relations.get(as);
  const key = typeof foreignKey === 'object' ? foreignKey.name : foreignKey;
  const brought = column && column.attribute === key && self.associations[as];
  if (!brought || brought.target !== other) return;
  delete self.associations[as];
}

/** Makes an association. Where its key is a macro's, its methods hand the other table the stored value and not the macro's key. */
export function associate(self: ModelClass, original: Original, ...args: unknown[]): Association {
  const association = original<Association & { sourceKey?: string }>(self, ...args);
  const model = modelFor(self);
  checkOwnNames(model.definition, model.name, (name) => name === association.as);
  const isOwner = association.associationType === 'BelongsTo';
  const key = isOwner ? association.foreignKey : (association.sourceKey ?? self.primaryKeyAttribute);
  if (!model.definition.columns.get(key)?.decode) return association;
  const methods = isOwner ? ['get'] : ['get', 'count', 'has', 'set', 'add', 'remove', 'create'];
  for (const name of methods.filter((each) => each in association)) {
    wrapMethod(association, name, (own: object, method, source: Instance | Instance[], ...rest: unknown[]) =>
      method(
        own,
        Array.isArray(source) ? source.map((each) => withStored(each, key)) : withStored(source, key),
        ...rest,
      ),
    );
  }
  return association;
}
