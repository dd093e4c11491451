import { DefinitionError } from '@x/core';
import { wrapMethod } from '@x/core/adapter';
import type { ModelClass } from './internals.js';
import { modelFor } from './model-for.js';

type Init = Parameters<typeof wrapMethod<ModelClass, never>>[2];

/** Whether a class extends the `Model` of sequelize-typescript. */
export function isDecorated(target: object): boolean {
  return 'initialize' in target && 'isInitialized' in target;
}

/** Wraps the methods by which sequelize-typescript's `addModels` sets a model up. */
export function installDecoratedMethods(target: object, init: Init): void {
  // It calls the `init` of Sequelize's own class, past any override.
  wrapMethod(target, 'initialize', init);
  // `@Scopes` adds each scope with `override`, which would replace a macro's unnoticed.
  wrapMethod(target, 'addScope', (self: ModelClass, addScope, name: string, ...rest: unknown[]) => {
    const model = modelFor(self);
    if (model.definition.scopes.some((scope) => scope.name === name)) throw scopeClash(model.name, name);
    return addScope(self, name, ...rest);
  });
}

export function scopeClash(model: string, name: string): Error {
  return new DefinitionError(
    `${model} has a scope "${name}" of its own; rename it, or give the macro a prefix or suffix`,
  );
}
