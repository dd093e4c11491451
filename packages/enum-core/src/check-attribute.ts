import { checkOptions, DefinitionError, quote } from '@x/core';

/** Checks the name of an enum attribute, and that its options are the shared ones or in `own`. */
export function checkAttribute(attribute: unknown, options: object, own: readonly string[]): void {
  if (typeof attribute !== 'string' || !attribute) {
    throw new DefinitionError(`${quote(attribute)} is not an attribute's name`);
  }
  checkOptions(attribute, options, [
    'default',
    'prefix',
    'suffix',
    'predicates',
    'scopes',
    'translate',
    'locale',
    ...own,
  ]);
}
