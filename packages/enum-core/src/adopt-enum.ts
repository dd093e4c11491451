import { checkOptions, DefinitionError, humanize } from '@x/core';
import { defineEnum, type EnumOptions } from './define-enum.js';
import type { DefinedMember, Enum } from './enum.types.js';

type Adopted<Value> = Value extends string ? DefinedMember<Value, Value> : never;

/**
 * An enum over a TypeScript string enum, whose values are both its keys and what is stored. Records then hold the
 * TypeScript enum's own members, so their JSON and their comparisons stay as they are.
 *
 * @example
 * enum Status { Draft = 'draft', InReview = 'in_review' }
 * enumerate('status', adoptEnum(Status)); // project.status === Status.Draft
 */
export function adoptEnum<const Source extends Readonly<Record<string, string>>>(
  source: Source,
  options?: Pick<EnumOptions, 'name'>,
): Enum<Adopted<Source[keyof Source]>>;
export function adoptEnum(
  source: Readonly<Record<string, string>>,
  options: Pick<EnumOptions, 'name'> = {},
): unknown {
  checkOptions('adoptEnum', options, ['name']);
  const entries = Array.isArray(source) ? [] : Object.entries(source ?? {});
  if (!entries[0] || entries.some(([, value]) => typeof value !== 'string')) {
    throw new DefinitionError('adoptEnum: give an enum of strings; a numeric one goes to defineEnum');
  }
  const blank = entries.find(([, value]) => !value.trim());
  if (blank)
    throw new DefinitionError(`adoptEnum: ${blank[0]} is blank, which no key can be; use defineEnum`);
  // TypeScript lets a second name stand for the same value.
  const own = entries.filter(([, value], at) => entries.findIndex(([, each]) => each === value) === at);
  const members = own.map(([name, value]) => [value, { value, label: humanize(name) }]);
  return defineEnum(members as unknown as string[], options);
}
