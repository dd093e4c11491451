import { DefinitionError, quote } from '@x/core';
import type { Binding } from './bind-enum.js';
import type { OwnMember } from './create-members.js';

/** The member that the `default` or `fallback` option names. */
export function optionMember(
  attribute: string,
  { fixed, lookup }: Binding,
  option: 'default' | 'fallback',
  key: unknown,
): OwnMember {
  const member = fixed.find((each) => each.key === key);
  if (member && !(member.retired && option === 'default')) return member;
  const mistake = lookup
    ? 'is not known until the lookup is loaded'
    : member
      ? 'is retired'
      : `is not one of ${fixed.map((each) => each.key).join(', ')}`;
  throw new DefinitionError(`${attribute}: the ${option} ${quote(key)} ${mistake}`);
}
