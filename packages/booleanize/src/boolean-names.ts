import { pascalCase } from '@x/core';
import type { BooleanizeOptions } from './booleanize.types.js';

export interface BooleanNames {
  /** `isActive`, `hasAvatar`. */
  readonly predicate: string;
  /** What follows `toggle` and `not`: `Active`, `HasAvatar`. */
  readonly stem: string;
}

/** The names for an attribute, which may start with a verb of its own. Mirrors `Names` in the types. */
export function booleanNames(attribute: string, options: BooleanizeOptions): BooleanNames {
  const name = pascalCase(attribute);
  const own = /^(?:Is|Has|Can|Should)(?=\P{Ll})/u.exec(name)?.[0] ?? '';
  const noun = pascalCase(options.prefix ?? '') + name.slice(own.length) + pascalCase(options.suffix ?? '');
  const verb = own || 'Is';
  return { predicate: verb.toLowerCase() + noun, stem: verb === 'Is' ? noun : verb + noun };
}
