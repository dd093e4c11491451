import { checkOptions, DefinitionError } from '@x/core';
import { createCatalog } from './create-catalog.js';
import { createEnum } from './create-enum.js';
import { createMembers, ownLabel } from './create-members.js';
import type {
  CheckedDefinition,
  Enum,
  EnumDefinition,
  MemberDefinition,
  MemberEntry,
  MemberOf,
} from './enum.types.js';

/** What `defineEnum` takes beside the definition. */
export interface EnumOptions {
  /** Names the enum in errors, and translates its labels under `labels.<name>.<key>`. */
  readonly name?: string | undefined;
  /** The value of the first member that is not NULL, where that has none. The default is 0. */
  readonly startAt?: number | undefined;
}

type Entry = [key: string, definition: MemberEntry];

function entriesOf(definition: EnumDefinition): Entry[] {
  // symbolize passes ready entries, since an object would move keys such as "10" to the front.
  if (Array.isArray(definition))
    return definition.map((key) => (Array.isArray(key) ? key : [key, {}]) as Entry);
  const byKey = Object(definition) === definition ? (definition as Record<string, unknown>) : {};
  return (
    Object.entries(byKey)
      // A numeric TypeScript enum also maps each value back to its key.
      .filter(([key, entry]) => typeof entry !== 'string' || byKey[entry] !== +key)
      .map(([key, value]) => [key, (Object(value) === value ? value : { value }) as MemberEntry])
  );
}

/**
 * Defines a closed set of keys, each with a stored value and a label.
 *
 * @example
 * const Status = defineEnum({ draft: 0, active: 1, archived: { value: 2, label: 'Filed away' } });
 * Status.parse('filed away'); // 'archived'
 */
export function defineEnum<const Definition extends EnumDefinition>(
  definition: Definition & CheckedDefinition<Definition>,
  options?: EnumOptions,
): Enum<MemberOf<Definition>>;
export function defineEnum(definition: EnumDefinition, options: EnumOptions = {}): unknown {
  const { name } = options;
  const owner = name ?? 'enum';
  const entries = entriesOf(definition);
  if (!entries[0]) throw new DefinitionError(`${owner}: has no members`);
  checkOptions(
    owner,
    options,
    entries.find((entry) => entry[1].value !== null)?.[1].value === undefined
      ? ['name', 'startAt']
      : ['name'],
  );
  if (
    !Array.isArray(definition) &&
    entries.some((entry) => entry[1].value === undefined) &&
    entries.some((entry) => /^\d+$/.test(entry[0]))
  ) {
    throw new DefinitionError(`${owner}: a key of digits changes the order; each member needs a value`);
  }
  // A member with no value has the previous one's plus one. After a string there is none, which is a mistake.
  let next: number | undefined = options.startAt ?? 0;
  const numbered = entries.map(([key, given]): [string, MemberDefinition] => {
    const member = Array.isArray(given) ? (given as never) : { value: next, ...given };
    if (member.value !== null) next = typeof member.value === 'number' ? member.value + 1 : undefined;
    return [key, member as MemberDefinition];
  });
  return createEnum(createCatalog(createMembers(numbered, name), ownLabel), name);
}
