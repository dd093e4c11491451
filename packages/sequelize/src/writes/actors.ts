import type { Values } from '@x/core';
import {
  actorValue,
  type CapturedActor,
  captureActor,
  hasActorSetting,
  type Original,
  wrapMethod,
} from '@x/core/adapter';
import type { Options } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { forAttribute } from '../queries/query.js';

// Sequelize waits for hooks before it writes, so the actor of a call travels in its options.

/** The actor of each record's `save`, for the records that it creates beside itself. */
const savers = /* @__PURE__ */ new WeakMap<object, CapturedActor>();

/** The actor of the call that these options came from. */
export function actorIn(options: Options | undefined): CapturedActor | undefined {
  return (options?.macroActor as CapturedActor | undefined) ?? savers.get(options?.parentRecord as object);
}

/** Hands the actor of a `bulkCreate` to its includes, which become the options of their own inserts. */
export function passToIncludes({ include, macroActor }: Options): void {
  for (const each of macroActor ? ((include ?? []) as Options[]) : [])
    passToIncludes(Object.assign(each, { macroActor }));
}

/** The methods that write, each with the place of its options among its arguments. */
const writers = {
  model: {
    update: 1,
    upsert: 1,
    bulkCreate: 1,
    destroy: 0,
    restore: 0,
    increment: 1,
    findOrCreate: 0,
    findCreateFind: 0,
  },
  record: { save: 0, destroy: 0, restore: 0 },
};

function carrying(place: number): (self: object, original: Original, ...args: unknown[]) => unknown {
  return (self, original, ...args) => {
    const options = args[place] as Options | undefined;
    if (!hasActorSetting() || (options && typeof options !== 'object')) return original(self, ...args);
    const macroActor = actorIn(options) ?? captureActor();
    if (typeof self === 'object') savers.set(self, macroActor);
    return original(self, ...Object.assign([...args], { [place]: { ...options, macroActor } }));
  };
}

/** Makes each write of a `withMacros` class read the actor as it is called. */
export function carryActors(target: { prototype: object }): void {
  for (const [name, place] of Object.entries(writers.model)) wrapMethod(target, name, carrying(place));
  for (const [name, place] of Object.entries(writers.record))
    wrapMethod(target.prototype, name, carrying(place));
}

/** Values by column for an update that core does not run, with the columns that take the actor of every write. */
export function withActor(table: ModelTable, row: Values, options: Options): Values {
  const { model } = table;
  const signed = { ...row };
  for (const column of model.definition.actorColumns.filter(({ byActor }) => byActor?.on === 'write')) {
    const attribute = attributeOf(table, column.attribute);
    if (row[attribute.field] !== undefined) continue;
    const value = actorValue(model, column, actorIn(options) ?? captureActor());
    signed[attribute.field] = forAttribute(model, attribute, model.encode(column, value));
  }
  return signed;
}
