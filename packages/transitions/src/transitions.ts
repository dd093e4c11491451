import {
  type ActorIdType,
  camelCase,
  checkOptions,
  type Macro,
  type MacroAction,
  type MacroColumn,
  type MacroLog,
  type MacroModel,
  meets,
  noActor,
  pascalCase,
  quote,
  type Refusal,
  refuse,
  ValidationError,
  type Values,
} from '@x/core';
import { bindEvents, stateColumn, type Transition } from './bind-events.js';
import { diagram } from './diagram.js';
import { mistake, readEvents } from './read-events.js';
import { needsEvent, obstacles } from './reasons.js';
import type {
  CheckedEvents,
  EventDefinition,
  StateOf,
  TransitionsOptions,
  TransitionsTypes,
} from './transitions.types.js';

function fail(model: MacroModel, attribute: string, { issue }: Refusal): never {
  throw new ValidationError(model.name, [{ attribute, ...issue }]);
}

function eventOf(model: MacroModel, machine: readonly Transition[], name: unknown): Transition {
  return (
    machine.find(({ event }) => event === name) ??
    fail(
      model,
      'event',
      refuse('not-an-event', '{value} is not one of {allowed}', {
        value: quote(name),
        allowed: machine.map(({ event }) => event).join(', '),
      }),
    )
  );
}

function planner(attribute: string, machine: readonly Transition[]): MacroAction['plan'] {
  return (model, name, { actor, at }) => {
    const { event, from, to, stamped, condition, holding } = eventOf(model, machine, name);
    const stamp = stamped && { [stamped.by]: actor ?? fail(model, stamped.by, noActor()), [stamped.at]: at };
    return {
      condition: condition(model),
      changes: { [attribute]: to, ...stamp },
      mayRepeat: from.includes(to),
      cases: from.map((state) => ({ when: holding([state]), fields: { event, from: state, to } })),
    };
  };
}

/** The history knows its actors as the model's stamps do. */
function actorKind(columns: readonly MacroColumn[], idType: ActorIdType | undefined): MacroLog['actor'] {
  const stamp = columns.find(
    ({ attribute, byActor }) =>
      byActor ??
      (attribute.endsWith('ById') && columns.some(({ follows }) => follows?.attribute === attribute)),
  );
  return idType ? { idType } : { idType: stamp?.type as ActorIdType, actor: stamp?.reference?.target };
}

/**
 * Lets an `enumerate` or `symbolize` attribute change only through events, each of which is one conditional UPDATE.
 *
 * @example
 * transitions('status', Status, { submit: { from: 'draft', to: 'review' } }, { history: true });
 * // project.canSubmit, Project.where.canSubmit(), Project.fire(…, project, 'submit')
 */
export function transitions<
  const States extends object,
  const Events extends Record<string, EventDefinition<StateOf<States>>>,
  const History extends boolean | { readonly table: string } = false,
  Prefix extends string = '',
  Type extends ActorIdType = never,
>(
  attribute: string,
  states: States,
  events: Events & CheckedEvents<Events>,
  options?: TransitionsOptions<History, Prefix, Type>,
): Macro<NoInfer<TransitionsTypes<StateOf<States>, keyof Events & string, History, Prefix, Type>>>;
export function transitions(
  attribute: string,
  states: object,
  definitions: Record<string, EventDefinition>,
  options: TransitionsOptions = {},
): Macro {
  checkOptions('transitions', options, ['history', 'idType', 'prefix']);
  const { history, idType, prefix = '' } = options;
  const table = typeof history === 'object' ? history : {};
  checkOptions('transitions: history', table, ['table']);
  if (idType && !/^(integer|bigint|uuid|string)$/.test(idType))
    throw mistake(`${quote(idType)} is no idType`);
  const events = readEvents(states, definitions);
  const named = (name: string): string => camelCase(`${prefix} ${name}`);
  const stemOf = ({ event }: Transition): string => pascalCase(prefix) + pascalCase(event);

  return {
    derive(others) {
      const column = stateColumn(attribute, others);
      const machine = bindEvents(attribute, events, others);
      const may = ({ condition }: Transition, record: Values, model: MacroModel): boolean =>
        meets(model, condition(model), record);
      const fields = { event: 'event', from: 'from_state', to: 'to_state' };
      const log = {
        name: named('history'),
        attribute,
        ...table,
        fields,
        actor: actorKind(others.columns, idType),
      };
      return {
        members: [
          ...machine.map((each) => ({ name: `can${stemOf(each)}`, get: may.bind(null, each) })),
          {
            name: named('events'),
            get: (record, model) =>
              machine
                .filter((each) => may(each, record, model))
                .map(({ event, labelIn, to }) => ({ event, label: labelIn(model), to })),
          },
          {
            name: named('whyNot'),
            call: (record, model, name) => obstacles(model, attribute, eventOf(model, machine, name), record),
          },
        ],
        scopes: machine.flatMap((each) => [
          { name: `can${stemOf(each)}`, condition: each.condition },
          {
            name: `notCan${stemOf(each)}`,
            condition: (model) => ({ op: 'not', condition: each.condition(model) }),
          },
        ]),
        statics: [{ name: named('diagram'), get: () => diagram(column.keys, column.default, events) }],
        locks: [{ attribute, refuse: (state, model) => needsEvent(model, machine, state) }],
        actions: [
          {
            name: named('fire'),
            bulkName: named('fireAll'),
            log: history ? log : undefined,
            plan: planner(attribute, machine),
          },
        ],
      };
    },
  };
}
