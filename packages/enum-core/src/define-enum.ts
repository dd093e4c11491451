import { checkOptions, DefinitionError } from '@x/core';
import { createCatalog } from './create-catalog.js';
import { createEnum } from './create-enum.js';
import { createMembers, ownLabel } from './create-members.js';
import type { CheckedDefinition, Enum, EnumDefinition, MemberDefinition, MemberOf } from './enum.types.js';

/** What `defineEnum` takes beside the definition. */
export interface EnumOptions {
  /** Names the enum in errors, and translates its labels under `labels.<name>.<key>`. */
  readonly name?: string | undefined;
  /** The value of the first key in a list. The default is 0. */
  readonly startAt?: number | undefined;
}

type Entry = [key: string, definition: MemberDefinition];

function entriesOf(definition: EnumDefinition, startAt = 0): Entry[] {
  if (Array.isArray(definition)) {
    // symbolize passes ready entries, since an object would move keys such as "10" to the front.
    return definition.map(
      (key, index) => (Array.isArray(key) ? key : [key, { value: startAt + index }]) as Entry,
    );
  }
  const byKey = Object(definition) === definition ? (definition as Record<string, unknown>) : {};
  return (
    Object.entries(byKey)
      // A numeric TypeScript enum also maps each value back to its key.
      .filter(([key, entry]) => typeof entry !== 'string' || byKey[entry] !== +key)
      .map(([key, value]) => [key, (Object(value) === value ? value : { value }) as MemberDefinition])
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
  checkOptions(name ?? 'enum', options, Array.isArray(definition) ? ['name', 'startAt'] : ['name']);
  const members = createMembers(entriesOf(definition, options.startAt), name);
  if (!members[0]) throw new DefinitionError(`${name ?? 'enum'}: has no members`);
  return createEnum(createCatalog(members, ownLabel), name);
}
