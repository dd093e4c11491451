import { DefinitionError } from './errors.js';

/** Throws a `DefinitionError` if `options` holds a name that is not in `known`. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new DefinitionError(`${owner}: the options must be an object`);
  }
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) {
      throw new DefinitionError(`${owner}: unknown option "${name}"; the options are ${known.join(', ')}`);
    }
  }
}

/** The type of an option that does not exist. No value has it, so the compiler's message shows the name. */
export interface UnknownOption<Name> {
  readonly 'there is no such option': Name;
}
