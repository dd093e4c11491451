import { type Condition, type MacroColumn, UsageError, type Values } from '@x/core';
import { type BoundModel, checkScopeOwner, conditionSql } from '@x/core/adapter';
import { literal, Op } from 'sequelize';
import type { Attribute, Include, ModelClass, Options } from '../model/internals.js';
import { definitionOf, modelFor } from '../model/model-for.js';
import { tableOf } from '../model/table.js';
import { forAttribute, type Place, render } from './query.js';

/** What Sequelize knows where it writes one item of a `where`. */
export interface WherePlace extends Place {
  readonly model?: ModelClass;
}

const scopeKey = /* @__PURE__ */ Symbol.for('@x/sequelize.scope');
const targets = new WeakMap<BoundModel, object>();

export function noteTarget(target: object): void {
  targets.set(modelFor(target), target);
}

/** A condition of a model. `target` is the class that it is asked of, where Sequelize will not tell. */
export interface Scope {
  readonly condition: Condition;
  readonly model: BoundModel;
  readonly target?: ModelClass;
}

function literalFor(scope: Scope): object {
  return Object.assign(literal(`(a scope of ${scope.model.name} belongs in a where object)`), {
    [scopeKey]: scope,
  });
}

/**
 * A condition as a `where` object. Sequelize merges those by key, so its key spells it out. Its SQL
 * waits for the query, which knows the alias.
 */
export function toWhere(condition: Condition, model: BoundModel): Values {
  // Sequelize gives a dot and a dollar sign in a key meanings of their own.
  const spelt = JSON.stringify(condition).replace(/[.$%]/g, (mark) => `%${mark.charCodeAt(0)}`);
  return { [`${model.name} scope ${spelt}`]: literalFor({ condition, model }) };
}

export function scopeIn(value: unknown): Scope | undefined {
  return typeof value === 'object' && value ? Reflect.get(value, scopeKey) : undefined;
}

/** The SQL of a scope, or `undefined` for any other value. */
export function scopeSql(value: unknown, place: WherePlace): string | undefined {
  const scope = scopeIn(value);
  if (!scope) return undefined;
  const { condition, model } = scope;
  const target = scope.target ?? place.model ?? targets.get(model);
  if (!target) throw new UsageError(`Call ${model.name}.init(…) before using its scopes`);
  checkScopeOwner(condition, model, definitionOf(target) && modelFor(target));
  const table = tableOf(target);
  return render(table, conditionSql(table, condition), place);
}

function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function mapEntries(
  where: Record<PropertyKey, unknown>,
  map: (key: PropertyKey, value: unknown) => unknown,
): object {
  return Object.fromEntries(Reflect.ownKeys(where).map((key) => [key, map(key, where[key])]));
}

// These take a pattern or a column's name, and no value of the attribute.
const textOperators: readonly PropertyKey[] = [
  ...[Op.like, Op.notLike, Op.iLike, Op.notILike, Op.startsWith, Op.endsWith, Op.substring],
  ...[Op.regexp, Op.notRegexp, Op.iRegexp, Op.notIRegexp, Op.col, Op.is],
];

function mapOperand(model: BoundModel, column: MacroColumn, field: Attribute, operand: unknown): unknown {
  const map = (item: unknown): unknown => mapOperand(model, column, field, item);
  if (isPlain(operand))
    return mapEntries(operand, (key, item) => (textOperators.includes(key) ? item : map(item)));
  // A list of keys is one value of a bitmask or an array.
  const isSet =
    Array.isArray(operand) &&
    (column.array
      ? !operand.some(Array.isArray)
      : column.bits !== undefined && operand.every((item) => typeof item === 'string'));
  if (Array.isArray(operand) && !isSet) return operand.map(map);
  return forAttribute(model, field, model.encode(column, operand));
}

/** The value under a key such as `$users.Seat.role$`, with the model that the query's includes lead to. */
class Included {
  constructor(
    readonly target: ModelClass,
    readonly name: string,
    readonly value: unknown,
  ) {}
}

function withIncluded(where: unknown, includes: readonly Include[]): unknown {
  if (Array.isArray(where)) return where.map((item) => withIncluded(item, includes));
  if (!isPlain(where)) return where;
  return mapEntries(where, (key, value) => {
    if (typeof key !== 'string') return withIncluded(value, includes);
    const steps = /^\$.+\$$/.test(key) ? key.slice(1, -1).split(/\.|->/) : [];
    const name = steps.pop() ?? '';
    const found = steps.reduce<Partial<Include> | undefined>(
      (from, step) => from?.include?.find(({ as }) => as === step),
      { include: includes },
    );
    return found?.model && definitionOf(found.model) ? new Included(found.model, name, value) : value;
  });
}

/** A find's options, in whose conditions each key that names an included model's column knows that model. */
export function locateKeys(options: Options, includes = options.include as Include[] | undefined): Options {
  const hasMacros = (each: Include): boolean => !!definitionOf(each.model) || !!each.include?.some(hasMacros);
  if (!includes?.some(hasMacros)) return options;
  const located = { ...options };
  for (const name of ['where', 'having', 'on'])
    if (options[name]) located[name] = withIncluded(options[name], includes);
  if (options.include)
    located.include = (options.include as Options[]).map((each) => locateKeys(each, includes));
  return located;
}

/** The value under one key of a `where`, with a macro column's values in their stored form. */
export function mapItem(owner: ModelClass | undefined, key: unknown, value: unknown): unknown {
  if (value instanceof Included) return mapItem(value.target, value.name, value.value);
  if (typeof key !== 'string' || !owner) return value;
  const steps = /^\$.+\$$/.test(key) ? key.slice(1, -1).split('.') : [key];
  const name = steps.pop() as string;
  const target = steps.reduce<ModelClass | undefined>(
    (from, step) =>
      (from?.associations[step]?.target as ModelClass) ?? (from?.name === step ? from : undefined),
    owner,
  );
  const definition = definitionOf(target);
  const field = definition && (target?.fieldRawAttributesMap[name] ?? target?.rawAttributes[name]);
  const column = field && definition?.columns.get((field as Attribute).fieldName);
  if (!target || !column) return value;
  const model = modelFor(target);
  if (column.through)
    throw new UsageError(`${model.name}.${name} lives in a join table; query it with its scopes`);
  return mapOperand(model, column, field as Attribute, value);
}

/** A whole `where` in stored form, for the statements in which Sequelize does not pass the model along. */
export function mapWhere(owner: ModelClass, where: unknown): unknown {
  if (Array.isArray(where)) return where.map((item) => mapWhere(owner, item));
  if (!isPlain(where)) return where;
  return mapEntries(where, (key, value) => {
    const scope = scopeIn(value);
    if (scope) return literalFor({ ...scope, target: owner });
    return typeof key === 'string' ? mapItem(owner, key, value) : mapWhere(owner, value);
  });
}
