import { UsageError } from '../../errors.js';
import type { MacroColumn, MacroInput, Values } from '../../macro.js';
import { modelOf } from '../../model-of.js';
import { isBlank } from '../../text.js';
import { same } from '../model/codec.js';
import type { ParsingModel } from '../model/parsing-model.js';
import { isRelated } from './related.js';

function namesIn({ definition }: ParsingModel, source: Values): string[] {
  const own = Object.keys(source);
  const prototype = Object.getPrototypeOf(source);
  if (!prototype || (prototype === Object.prototype && !modelOf(source))) return own;
  // A class may give values through getters. Those of a record's inputs only repeat its columns.
  const inputs = modelOf(source) ? [] : definition.inputs.keys();
  const names = [...definition.columns.keys(), ...definition.relations.keys(), ...inputs];
  return [...new Set([...own, ...names.filter((name) => name in source)])];
}

function losesToRelation(
  model: ParsingModel,
  column: MacroColumn,
  source: Values,
  record?: object,
): string[] {
  const { attribute, reference } = column;
  const name = reference?.name ?? '';
  const [id, related] = [source[attribute], source[name]];
  if (id === undefined || related === undefined || isRelated(model, related, id, column)) return [];
  if (related === '') return [name];
  const original = record && model.original(record, attribute);
  if (original !== undefined && isRelated(model, id, original, column)) return [attribute];
  if (original !== undefined && isRelated(model, related, original, column)) return [name];
  return isBlank(id) || (related !== null && model.host.prefersRelation) ? [attribute] : [name];
}

function losesToInput(model: ParsingModel, input: MacroInput, source: Values, record?: object): string[] {
  const { name, writes, secret } = input;
  if (source[name] === undefined || writes.some((attribute) => source[attribute] === undefined)) return [];
  const repeats = (holder: object): boolean => !secret && input.get(holder as Values, model) === source[name];
  if (!modelOf(source) && repeats(source)) return [name];
  if (!record) return [];
  const unchanged = writes.filter((attribute) => same(source[attribute], model.original(record, attribute)));
  if (unchanged.length === writes.length) return isBlank(source[name]) && secret ? [] : unchanged;
  return repeats(record) ? [name] : [];
}

/**
 * The names that an object gives a write, in order. A copy of a row holds some things twice, as a relation
 * and its id or as an input and its column, and then the one that differs from `record` counts.
 */
export function givenNames(model: ParsingModel, given: object, record?: object): string[] {
  if (model.host.isExpression(given)) {
    throw new UsageError(
      `${model.name} was given a condition in place of values; write { attribute: value }`,
    );
  }
  const source = given as Values;
  const names = namesIn(model, source);
  const { inputs, relations } = model.definition;
  let losers: string[] = [];
  for (const name of names) {
    const column = relations.get(name);
    const input = inputs.get(name);
    if (column) losers = losers.concat(losesToRelation(model, column, source, record));
    else if (input) losers = losers.concat(losesToInput(model, input, source, record));
  }
  return losers.length > 0 ? names.filter((name) => !losers.includes(name)) : names;
}
