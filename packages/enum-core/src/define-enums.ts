import { defineEnum } from './define-enum.js';
import type { AnyEnum, CheckedDefinition, Enum, EnumSource, MemberOf } from './enum.types.js';
import { isEnum } from './is-enum.js';

/**
 * Defines several enums, each with its key as its `name`. An entry that is an enum already stays as it is.
 * `Object.entries` lists the result, and `JSON.stringify` makes a snapshot of it for `diffEnums`.
 *
 * @example const enums = defineEnums({ status: { draft: 0, active: 1 }, role: Role });
 */
export function defineEnums<const Sources extends { readonly [name: string]: EnumSource }>(
  sources: Sources & { readonly [Name in keyof Sources]: CheckedDefinition<Sources[Name]> },
): {
  readonly [Name in keyof Sources]: Sources[Name] extends AnyEnum
    ? Sources[Name]
    : Enum<MemberOf<Sources[Name]>>;
};
export function defineEnums(sources: { readonly [name: string]: EnumSource }): object {
  const entries = Object.entries(sources).map(([name, source]) => [
    name,
    isEnum(source) ? source : defineEnum(source, { name }),
  ]);
  return Object.freeze(Object.fromEntries(entries));
}
