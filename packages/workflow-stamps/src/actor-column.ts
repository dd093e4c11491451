import { type ActorKind, isBlank, type MacroColumn, parseActor } from '@x/core';

type Parse = NonNullable<MacroColumn['parse']>;

/** A form sends blank for a stamp that nobody touched, so only `null` clears one. */
export function unlessBlank(parse: Parse): Parse {
  return (input, context) => {
    if (input === null) return { value: null };
    return isBlank(input) ? undefined : parse(input, context);
  };
}

/** The column `<relation>Id`, which takes an actor or its id. */
export function actorColumn(relation: string, name: string | undefined, kind: ActorKind): MacroColumn {
  const { actor, idType = 'integer' } = kind;
  return {
    attribute: `${relation}Id`,
    name,
    type: idType,
    form: 'id',
    nullable: true,
    parse: unlessBlank((input, { model }) => parseActor(input, model, kind)),
    reference: actor && { name: relation, target: actor },
  };
}
