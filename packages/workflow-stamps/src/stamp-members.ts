import {
  currentActor,
  isBlank,
  type MacroMember,
  type MacroModel,
  noActor,
  parseActor,
  type Values,
} from '@x/core';
import { accepted } from './accepted.js';
import { parseStage } from './parse-stage.js';
import { parseTime } from './parse-time.js';
import type { Step, Workflow } from './workflow.js';
import type { Stamp } from './workflow-stamps.types.js';

type Id = string | number;

// Half a stamp counts: deleting an actor, or not knowing when, does not undo a stage.
function isStamped(record: Values, { by, at }: Step): boolean {
  return record[by] != null || record[at] != null;
}

function sortKey({ at }: Stamp<string, Id>): number {
  return at ? Number(at) : Number.MIN_SAFE_INTEGER;
}

/** The predicates, `stamp`, `unstamp`, `stamps` and `currentStage`. */
export function stampMembers({ steps, options }: Workflow): MacroMember[] {
  function unstamp(record: Values, model: MacroModel, stage: unknown): Values {
    const { by, at } = accepted(model, 'unstamp', parseStage(stage, steps));
    record[by] = null;
    record[at] = null;
    return record;
  }

  function stamp(record: Values, model: MacroModel, stage: unknown, ...given: unknown[]): Values {
    const { by, at } = accepted(model, 'stamp', parseStage(stage, steps));
    // An actor that is `undefined` comes from a form that left the stage alone, and is not the current one.
    const [actor, time] = given.length > 0 ? given : [currentActor() ?? accepted(model, by, noActor())];
    if (actor === null) return unstamp(record, model, stage);
    if (isBlank(actor)) return record;
    // Both are parsed before either is assigned, so that a bad one leaves the record as it was.
    const id = accepted(model, by, parseActor(actor, model, options));
    const instant = isBlank(time) ? undefined : accepted(model, at, parseTime(time));
    record[by] = id;
    if (instant) record[at] = instant;
    return record;
  }

  function stamps(record: Values, model: MacroModel): Stamp<string, Id>[] {
    return steps
      .filter((step) => isStamped(record, step))
      .map(({ stage, label, by, at }) => ({
        stage,
        label: label(model),
        actorId: (record[by] ?? null) as Id | null,
        at: (record[at] ?? null) as Date | null,
      }))
      .sort((a, b) => sortKey(a) - sortKey(b));
  }

  return [
    ...steps.map((step) => ({ name: `is${step.stem}`, get: (record: Values) => isStamped(record, step) })),
    { name: 'stamp', call: stamp },
    { name: 'unstamp', call: unstamp },
    { name: 'stamps', get: stamps },
    {
      name: 'currentStage',
      get: (record) => steps.filter((step) => isStamped(record, step)).pop()?.stage ?? null,
    },
  ];
}
