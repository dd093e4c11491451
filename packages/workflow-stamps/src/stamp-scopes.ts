import { type Condition, type MacroModel, type MacroScope, parseActor } from '@x/core';
import { accepted } from './accepted.js';
import { parseStage } from './parse-stage.js';
import { parseTime } from './parse-time.js';
import type { Step, Workflow } from './workflow.js';

const not = (condition: Condition): Condition => ({ op: 'not', condition });
const all = (...conditions: Condition[]): Condition => ({ op: 'and', conditions });
const isNull = (attribute: string): Condition => ({ op: 'in', attribute, values: [null] });
const unstamped = ({ by, at }: Step): Condition => all(isNull(by), isNull(at));

// Only `null` leaves an end open: a variable that is `undefined` by mistake must not widen the query.
function bound(model: MacroModel, attribute: string, op: '>=' | '<=', time: unknown): Condition {
  if (time === null) return not(isNull(attribute));
  return { op, attribute, value: accepted(model, attribute, parseTime(time)) };
}

/** Each stage's scopes, and those of the current stage. */
export function stampScopes({ steps, options }: Workflow): MacroScope[] {
  function scopesOf(step: Step): MacroScope[] {
    const { stem, by, at } = step;
    const name = stem.charAt(0).toLowerCase() + stem.slice(1);
    return [
      { name, condition: () => not(unstamped(step)) },
      { name: `not${stem}`, condition: () => unstamped(step) },
      {
        name: `${name}By`,
        condition: (model, actor) => ({
          op: 'in',
          attribute: by,
          values: [accepted(model, by, parseActor(actor, model, options))],
        }),
      },
      {
        name: `${name}Between`,
        condition: (model, from, to) => all(bound(model, at, '>=', from), bound(model, at, '<=', to)),
      },
    ];
  }

  function isAt(model: MacroModel, stage: unknown): Condition {
    if (stage === null) return all(...steps.map(unstamped));
    const step = accepted(model, 'currentStage', parseStage(stage, steps));
    return all(not(unstamped(step)), ...steps.slice(steps.indexOf(step) + 1).map(unstamped));
  }

  function isAtAny(model: MacroModel, ...stages: unknown[]): Condition {
    return { op: 'or', conditions: stages.map((stage) => isAt(model, stage)) };
  }

  return [
    ...steps.flatMap(scopesOf),
    { name: 'currentStage', takesArguments: true, condition: isAtAny },
    {
      name: 'notCurrentStage',
      takesArguments: true,
      condition: (model, ...stages) => not(isAtAny(model, ...stages)),
    },
  ];
}
