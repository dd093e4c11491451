import type { Condition } from '../../condition.js';
import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import { modelKey } from '../../model-of.js';
import { modelSchema } from '../forms/model-schema.js';
import type { BaseModel } from './base-model.js';
import type { BoundModel } from './bound-model.js';
import type { Definition } from './definition.js';
import type { JsonOptions } from './model.types.js';

function put(target: object, name: PropertyKey, descriptor: ThisType<Values> & PropertyDescriptor): void {
  Object.defineProperty(target, name, { configurable: true, ...descriptor });
}

/** Puts the members and inputs on a prototype. `modelFor` gives the model of a record. */
export function installMembers(
  prototype: object,
  definition: Definition,
  modelFor: (record: object) => BaseModel,
): void {
  // V8 copies all of a class's properties for each one that is added, unless one has been deleted.
  put(prototype, modelKey, {});
  Reflect.deleteProperty(prototype, modelKey);
  put(prototype, modelKey, {
    get() {
      return modelFor(this);
    },
  });
  for (const member of definition.members) {
    if ('get' in member) {
      put(prototype, member.name, {
        get() {
          return member.get(this, modelFor(this));
        },
      });
    } else {
      put(prototype, member.name, {
        writable: true,
        value(this: Values, ...args: unknown[]) {
          const model = modelFor(this);
          return model.guard(() => member.call(this, model, ...args));
        },
      });
    }
  }
  for (const input of definition.inputs.values()) {
    put(prototype, input.name, {
      get() {
        return input.get(this, modelFor(this));
      },
      set(value: unknown) {
        modelFor(this).edits.assign(this, input.name, value);
      },
    });
  }
}

const shared = /* @__PURE__ */ new WeakSet<object>();

/**
 * Repeats the members' getters on the prototype of a record's own class. class-transformer skips a getter only
 * there, and would throw for a member in its input.
 */
export function shareGetters(prototype: object, base: object, { members }: Definition): void {
  if (shared.has(prototype)) return;
  shared.add(prototype);
  for (const { name } of members) {
    let owner = prototype;
    while (owner !== base && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
    const descriptor = Object.getOwnPropertyDescriptor(owner, name);
    if (!descriptor?.get || !(owner === base || shared.has(descriptor.get))) continue;
    shared.add(descriptor.get);
    Reflect.defineProperty(prototype, name, descriptor);
  }
}

/** Whether a class's prototype has a member of its own by this name, and not one that `shareGetters` repeated. */
export function isOwnMember(prototype: object, name: string): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  return !!descriptor && !(descriptor.get && shared.has(descriptor.get));
}

/** The scopes as functions that give the ORM's own conditions. */
export function bindScopes<Native, Model extends BaseModel = BoundModel>(
  model: Model,
  toNative: (condition: Condition, model: Model) => Native,
): Record<string, (...args: unknown[]) => Native> {
  const entries = model.definition.scopes.map((scope) => [
    scope.name,
    (...args: unknown[]) => model.guard(() => toNative(scope.condition(model, ...args), model)),
  ]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

function bindEnums(model: BaseModel): object {
  const columns = [...model.definition.columns.values()].filter((column) => column.enum);
  return Object.fromEntries(columns.map((column) => [column.attribute, column.enum?.(model)]));
}

type ModelFor<Model> = (owner: object) => Model;

function putGetter<Model>(
  target: object,
  name: PropertyKey,
  modelFor: ModelFor<Model>,
  get: (model: Model) => unknown,
): void {
  put(target, name, {
    get() {
      return get(modelFor(this));
    },
  });
}

function cached<Model extends object>(make: (model: Model) => object): (model: Model) => unknown {
  const made = new WeakMap<Model, object>();
  return (model) => made.get(model) ?? made.set(model, Object.freeze(make(model))).get(model);
}

/** Puts `enums`, `schema` and the macros' statics on a model class or object. */
export function installPlainStatics(
  target: object,
  definition: Definition,
  modelFor: ModelFor<BaseModel>,
): void {
  putGetter(target, modelKey, modelFor, (model) => model);
  putGetter(target, 'enums', modelFor, cached(bindEnums));
  putGetter(
    target,
    'schema',
    modelFor,
    cached(
      (model) =>
        (...names: string[]) =>
          modelSchema(model, names),
    ),
  );
  for (const each of definition.statics) putGetter(target, each.name, modelFor, (model) => each.get(model));
}

/** Puts `where`, `enums`, `schema` and the macros' statics on a model class or object. `where` needs `toNative`. */
export function installStatics<Model extends BaseModel = BoundModel>(
  target: object,
  definition: Definition,
  modelFor: (owner: object) => Model,
  toNative?: (condition: Condition, model: Model) => unknown,
): void {
  if (toNative)
    putGetter(
      target,
      'where',
      modelFor,
      cached((model) => bindScopes(model, toNative)),
    );
  installPlainStatics(target, definition, modelFor);
}

/** Takes the hidden attributes out of a record's JSON, and adds the members that were asked for. */
export function finishJson(model: BaseModel, record: object, json: Values, options: unknown): Values {
  for (const attribute of model.definition.hidden) delete json[attribute];
  // JSON.stringify passes the property's name here.
  if (typeof options !== 'object' || !options) return json;
  const { include = [] }: JsonOptions = options;
  for (const name of include) {
    if (!(name in record) || model.definition.columns.get(name)?.hidden) {
      throw new UsageError(`${model.name}.toJSON: "${name}" is not a member that it can include`);
    }
    json[name] = Reflect.get(record, name);
  }
  return json;
}
