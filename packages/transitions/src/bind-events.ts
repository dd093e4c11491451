import {
  type Condition,
  camelCase,
  humanize,
  type Macro,
  type MacroColumn,
  type MacroModel,
  type MacroScope,
  quote,
  type Stored,
  translateLabel,
} from '@x/core';
import { checkStates, type Declared, mistake } from './read-events.js';

type Others = Parameters<NonNullable<Macro['derive']>>[0];

/** An event, joined to its model's attribute, scopes and stamps. */
export interface Transition extends Declared {
  readonly guards: readonly MacroScope[];
  /** The two attributes of its stage. */
  readonly stamped: { readonly by: string; readonly at: string } | undefined;
  /** The rows that are in one of these states. */
  holding(states: readonly string[]): Condition;
  /** The rows on which it may fire. */
  condition(model: MacroModel): Condition;
  labelIn(model: MacroModel): string;
}

/** The column of a machine's attribute. */
export function stateColumn(
  attribute: string,
  { columns }: Others,
): MacroColumn & { readonly keys: readonly string[] } {
  const column = columns.find((each) => each.attribute === attribute);
  if (!column?.keys || column.through || column.array || column.bits !== undefined)
    throw mistake(`${quote(attribute)} needs enumerate or symbolize, with a list of states`);
  return { ...column, keys: column.keys };
}

/** It throws a `DefinitionError` for a state, scope or stage that the model lacks. */
export function bindEvents(attribute: string, events: readonly Declared[], others: Others): Transition[] {
  const { keys, encode, fallback, whenNull } = stateColumn(attribute, others);
  checkStates(events, keys);
  const holding = (states: readonly string[]): Condition => ({
    op: 'in',
    attribute,
    values: states.flatMap((state) => [
      (encode ? encode(state) : state) as Stored,
      ...(state === whenNull ? [null] : []),
    ]),
  });

  return events.map((declared) => {
    const { event, from, requires, stamp, label } = declared;
    if (from.includes(fallback as string))
      throw mistake(
        `${event}: unknown states read as "${fallback}", so nothing can start there; use another fallback`,
      );
    const guards = requires.map((name) => {
      const scope = others.scopes.find((each) => each.name === name);
      if (scope && !scope.takesArguments && scope.condition.length < 2) return scope;
      throw mistake(`${event}: ${quote(name)} is no scope that takes no argument`);
    });
    const by = `${camelCase(String(stamp))}ById`;
    const at = others.columns.find(({ follows }) => follows?.attribute === by)?.attribute;
    if (stamp !== undefined && !at) throw mistake(`${event}: ${quote(stamp)} is no stage of workflowStamps`);
    return {
      ...declared,
      guards,
      stamped: stamp && at ? { by, at } : undefined,
      holding,
      condition: (model) => ({
        op: 'and',
        conditions: [holding(from), ...guards.map((guard) => guard.condition(model))],
      }),
      labelIn: (model) =>
        translateLabel(event, { model: model.name, attribute: 'events' }) ?? label ?? humanize(event),
    };
  });
}
