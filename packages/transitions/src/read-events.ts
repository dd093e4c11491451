import { checkOptions, DefinitionError, pascalCase, quote } from '@x/core';
import type { EventDefinition } from './transitions.types.js';

/** An event's definition, with its lists as lists. */
export interface Declared extends EventDefinition {
  readonly event: string;
  readonly from: readonly string[];
  readonly requires: readonly string[];
}

export function mistake(problem: string): Error {
  return new DefinitionError(`transitions: ${problem}`);
}

export function checkStates(events: readonly Declared[], known: readonly unknown[]): void {
  for (const { event, from, to } of events) {
    for (const state of [...from, to]) {
      if (!known.includes(state))
        throw mistake(`${event}: ${quote(state)} is not one of ${known.join(', ')}`);
    }
  }
}

/** The events in declared order. It throws a `DefinitionError` for a mistake that shows without the model. */
export function readEvents(states: object, definitions: Record<string, EventDefinition>): Declared[] {
  if (Object(states) !== states || '~lookup' in states) throw mistake('give a fixed enum or list of states');
  const events = Object.entries(definitions ?? {}).map(([event, definition]): Declared => {
    checkOptions(`transitions: ${event}`, definition, ['from', 'to', 'requires', 'stamp', 'label']);
    const from = [...new Set([definition.from].flat())];
    if (!pascalCase(event) || event.length > 255 || from.length === 0)
      throw mistake(`${quote(event)} needs a name and a state to start from`);
    return { ...definition, event, from, requires: [definition.requires ?? []].flat() };
  });
  if (events.length === 0) throw mistake('give at least one event');
  checkStates(
    events,
    Symbol.iterator in states
      ? Array.from(states as Iterable<string | { key: string }>, (each) => Object(each).key ?? each)
      : Object.keys(states),
  );
  return events;
}
