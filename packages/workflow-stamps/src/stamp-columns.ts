import { currentTime, isBlank, type MacroColumn } from '@x/core';
import { parseActor } from './parse-actor.js';
import { parseTime } from './parse-time.js';
import { stageColumns } from './stage-columns.js';
import type { Workflow } from './workflow.js';

type Parse = NonNullable<MacroColumn['parse']>;

// A form sends blank for a stage that nobody touched, so only `null` clears one.
function unlessBlank(parse: Parse): Parse {
  return (input, context) => {
    if (input === null) return { value: null };
    return isBlank(input) ? undefined : parse(input, context);
  };
}

/** Each stage's time and actor. */
export function stampColumns({ steps, options }: Workflow): MacroColumn[] {
  const { actor, idType = 'integer' } = options;
  return steps.flatMap(({ stage, by, at, relation }): MacroColumn[] => {
    const names = stageColumns(stage, options);
    return [
      {
        attribute: at,
        name: names.at,
        type: 'instant',
        nullable: true,
        parse: unlessBlank(parseTime),
        follows: { attribute: by, value: currentTime },
      },
      {
        attribute: by,
        name: names.by,
        type: idType,
        nullable: true,
        parse: unlessBlank((input, { model }) => parseActor(input, model, options)),
        reference: actor && { name: relation, target: actor },
      },
    ];
  });
}
