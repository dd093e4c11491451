import { DefinitionError, type Macro } from '@x/core';
import { checkName } from './check-name.js';
import { typeable } from './typeable.js';

/** What `alias` gives. */
export interface AliasMacro<Name extends string, Value = unknown>
  extends Macro<{ inputs: { [Key in Name]: Value } }> {
  /** States the attribute's type, which a macro cannot see from outside its model. */
  as<Stated>(): AliasMacro<Name, Stated>;
}

/**
 * A second name for an attribute, to read and write.
 *
 * @example alias('key', 'kee').as<string | null>()
 */
export function alias<const Name extends string>(name: Name, attribute: string): AliasMacro<Name> {
  checkName('alias', name);
  checkName('alias', attribute);
  if (name === attribute) throw new DefinitionError(`alias: "${name}" cannot stand for itself`);
  return typeable({
    inputs: [
      {
        name,
        writes: [attribute],
        aliasOf: attribute,
        parse: (input) => ({ changes: { [attribute]: input } }),
        get: (record) => record[attribute],
      },
    ],
  });
}
