import { DefinitionError, type Reference } from '@x/core';
import { type BoundModel, type Definition, soleKey } from '@x/core/adapter';
import { Model, type ModelStatic } from 'sequelize';
import type { Instance } from '../model/internals.js';
import { assignedRelations, modelFor } from '../model/model-for.js';
import { repositoryOf } from '../model/repository-of.js';
import { attributeOf, type ModelTable } from '../model/table.js';

function initializedTarget(
  { model, sequelize }: ModelTable,
  reference: Reference,
): ModelStatic<Model> | undefined {
  let target: unknown;
  try {
    target = reference.target();
  } catch (error) {
    // The variable that holds the other model is not set yet.
    if (error instanceof ReferenceError) return undefined;
    throw error;
  }
  if (target === undefined) return undefined;
  if (typeof target !== 'function' || !(target.prototype instanceof Model)) {
    throw new DefinitionError(`${model.name}.${reference.name} must lead to a Sequelize model`);
  }
  const other = repositoryOf(target, sequelize);
  return other && Object.hasOwn(other, 'rawAttributes') ? other : undefined;
}

/** Makes each reference a `belongsTo` as soon as its target is defined, which may be after this model. */
export function associateReferences(table: ModelTable): void {
  const { model, sequelize, target } = table;
  const pending = new Map(model.definition.relations);
  if (pending.size === 0) return;
  const { associations } = target;

  function associate(): void {
    for (const [as, { attribute, reference }] of pending) {
      const other = reference && initializedTarget(table, reference);
      if (!other) continue;
      pending.delete(as);
      const key = other.getAttributes()[soleKey(other.primaryKeyAttributes, other.name)];
      if (key && !model.host.declared.has(attribute)) attributeOf(table, attribute).type = key.type;
      // SET NULL would leave a following column behind.
      target.belongsTo(other, { as, foreignKey: attribute, onDelete: 'NO ACTION' });
    }
  }

  Object.defineProperty(target, 'associations', {
    configurable: true,
    get() {
      associate();
      return associations;
    },
    // `init` assigns it, on this model or on one that extends it.
    set(value: unknown) {
      pending.clear();
      Object.defineProperty(this, 'associations', { configurable: true, writable: true, value });
    },
  });
  sequelize.addHook('afterDefine', associate);
  sequelize.addHook('beforeBulkSync', associate);
  associate();
}

/** Assigns a record to a reference. */
export function assignRelation(model: BoundModel, record: Instance, name: string, related: unknown): void {
  model.edits.assign(record, name, related);
  if (typeof related !== 'object' || model.edits.rejected(record, name)) return;
  assignedRelations.set(record, (assignedRelations.get(record) ?? new Map()).set(name, related));
}

/** Puts an accessor for each reference on the prototype of a `withMacros` class. */
export function installRelations(prototype: object, { relations }: Definition): void {
  for (const name of relations.keys()) {
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: Instance) {
        const assigned = assignedRelations.get(this);
        return assigned?.has(name) ? assigned.get(name) : this.dataValues[name];
      },
      set(this: Instance, related: unknown) {
        // Sequelize puts an included record in `dataValues` and then assigns it.
        if (related === this.dataValues[name]) assignedRelations.get(this)?.delete(name);
        else assignRelation(modelFor(this.constructor), this, name, related);
      },
    });
  }
}
