import { DefinitionError, quote } from '@x/core';
import type { Binding } from './bind-enum.js';
import type { OwnMember } from './create-members.js';

/** The member that the `default` or `fallback` option names. */
export function optionMember(
  attribute: string,
  { fixed }: Binding,
  option: 'default' | 'fallback',
  key: unknown,
): OwnMember {
  const member = fixed.find((each) => each.key === key);
  if (member && !(member.retired && option === 'default')) return member;
  throw new DefinitionError(
    `${attribute}: the ${option} ${quote(key)} ${member ? 'is retired' : `is not one of ${fixed.map((each) => each.key).join(', ')}`}`,
  );
}
