import { DefinitionError, type Macro, type MacroModel, UsageError, type Values } from '@x/core';
import { checkName } from './check-name.js';
import { readStep, splitPath } from './path.js';
import { typeable } from './typeable.js';

/** What `delegate` gives. */
export interface DelegateMacro<Name extends string, Value = unknown>
  extends Macro<{ members: { readonly [Key in Name]: Value | null } }> {
  /** States the type of the related record's attribute. */
  as<Stated>(): DelegateMacro<Name, Stated>;
}

/**
 * An attribute of a related record, or `null` where there is no such record. Reading it throws a
 * `UsageError` if a step of the path was not loaded.
 *
 * @example delegate('country', 'composer.country').as<string>()
 */
export function delegate<const Name extends string>(
  name: Name,
  path: `${string}.${string}`,
): DelegateMacro<Name> {
  checkName('delegate', name);
  const steps = splitPath(`delegate("${name}")`, name, path);
  if (steps.length < 2) {
    throw new DefinitionError(`delegate("${name}"): name the attribute too, as in "${path}.${name}"`);
  }

  function get(record: Values, model: MacroModel): unknown {
    const owner = `${model.name}.${name}`;
    let value: unknown = record;
    for (let index = 0; index < steps.length && value !== null; index++) {
      if (Array.isArray(value)) {
        throw new UsageError(`${owner}: "${steps.slice(0, index).join('.')}" is a list; use collect`);
      }
      value = readStep(owner, value, steps, index);
    }
    return value;
  }

  return typeable({ members: [{ name, get }] });
}
