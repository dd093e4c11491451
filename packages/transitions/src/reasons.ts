import {
  humanize,
  type Issue,
  type MacroModel,
  meets,
  type Refusal,
  refuse,
  translateLabel,
  translateMessage,
  type Values,
} from '@x/core';
import type { Transition } from './bind-events.js';

function stateLabel(model: MacroModel, attribute: string, state: string): string {
  return (
    model
      .column(attribute)
      ?.choices?.(model)
      ?.find(({ value }) => value === state)?.label ?? humanize(state)
  );
}

/** What keeps an event from firing on a record. */
export function obstacles(
  model: MacroModel,
  attribute: string,
  { from, guards, holding }: Transition,
  record: Values,
): Issue[] {
  const refusals = guards
    .filter((guard) => !meets(model, guard.condition(model), record))
    .map(({ name }) =>
      refuse('requires', 'requires: {requirement}', {
        requirement:
          translateLabel(name, { model: model.name, attribute: 'requires' }) ?? humanize(name).toLowerCase(),
        scope: name,
      }),
    );
  if (!meets(model, holding(from), record)) {
    const allowed = from.map((state) => stateLabel(model, attribute, state)).join(', ');
    refusals.unshift(refuse('wrong-state', 'is possible only from: {allowed}', { allowed }));
  }
  return refusals.map(({ issue }) => ({ attribute, ...issue }));
}

/** Why a plain write cannot set a state. */
export function needsEvent(model: MacroModel, machine: readonly Transition[], state: unknown): Refusal {
  const leading = machine.filter(({ to }) => to === state);
  const message = leading[0]
    ? translateMessage('needs-event', 'changes only through an event: {events}', {
        events: leading.map(({ event }) => event).join(', '),
        labels: leading.map((each) => each.labelIn(model)).join(', '),
      })
    : translateMessage('no-event', 'changes only through an event, and none leads there');
  return { issue: { code: 'needs-event', message } };
}
