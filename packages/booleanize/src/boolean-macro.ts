import {
  type Macro,
  type MacroMember,
  type MacroModel,
  type MacroScope,
  translateLabel,
  UsageError,
  type Values,
} from '@x/core';
import { booleanNames } from './boolean-names.js';
import { booleanStorage } from './boolean-storage.js';
import type { BooleanizeOptions } from './booleanize.types.js';
import { checkBooleanOptions } from './check-boolean-options.js';
import { type Labels, parseBoolean, type State } from './parse-boolean.js';

/** The column, members and scopes of one attribute. */
export function booleanMacro(
  attribute: string,
  options: BooleanizeOptions,
): Required<Pick<Macro, 'columns' | 'members' | 'scopes'>> {
  checkBooleanOptions(attribute, options);
  const { labels: [whenTrue, whenFalse] = ['True', 'False'], unknown = false, translate = true } = options;
  const { predicate, stem } = booleanNames(attribute, options);
  const storage = booleanStorage(attribute, options.stored);
  const hasThird = unknown !== false;
  const states: State[] = hasThird ? [true, false, null] : [true, false];

  function stateOf(record: Values): State {
    const value = record[attribute];
    return value == null && hasThird ? null : value === true;
  }

  function written(state: State): string {
    if (state === null) return typeof unknown === 'string' ? unknown : 'Unknown';
    return state ? whenTrue : whenFalse;
  }

  function label(state: State, model: MacroModel): string {
    const translated = translate ? translateLabel(`${state}`, { model: model.name, attribute }) : undefined;
    return translated ?? written(state);
  }

  function labelsOf(model: MacroModel): Labels {
    return () => states.flatMap((state) => [[state, written(state)] as const, [state, label(state, model)]]);
  }

  function toggle(record: Values, model: MacroModel): Values {
    if (record[attribute] === undefined && model.identify(record)?.some((key) => key != null)) {
      throw new UsageError(`${model.name}.${attribute} was not selected, so it cannot be toggled`);
    }
    record[attribute] = !stateOf(record);
    return record;
  }

  const members: MacroMember[] = [
    { name: `${attribute}Label`, get: (record, model) => label(stateOf(record), model) },
    { name: `toggle${stem}`, call: toggle },
  ];
  const scopes: MacroScope[] = [];
  for (const state of hasThird ? states : [true]) {
    const ending = state ? '' : state === null ? 'Unknown' : 'False';
    const name = stem + ending;
    const condition = storage.holding(state);
    if (predicate + ending !== attribute) {
      members.push({ name: predicate + ending, get: (record) => stateOf(record) === state });
    }
    scopes.push(
      { name: name.charAt(0).toLowerCase() + name.slice(1), condition: () => condition },
      { name: `not${name}`, condition: () => ({ op: 'not', condition }) },
    );
  }

  return {
    columns: [
      {
        ...storage.column,
        attribute,
        name: options.column,
        check: options.check,
        choices: (model) => [true, false].map((value) => ({ value, label: label(value, model) })),
        nullable: options.nullable ?? hasThird,
        default: options.default,
        parse: (input, { model }) => parseBoolean(...storage.spelt(input, labelsOf(model))),
      },
    ],
    members,
    scopes,
  };
}
