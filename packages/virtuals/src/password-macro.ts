import {
  checkOptions,
  DefinitionError,
  isBlank,
  type Macro,
  type MacroModel,
  pascalCase,
  UsageError,
  type Values,
} from '@x/core';
import { checkName } from './check-name.js';
import { guardHasher } from './guard-hasher.js';
import { checkText, confirmationInput, hashLimit, passwordInput, textLimit } from './password-inputs.js';
import type { PasswordOptions, PasswordTypes } from './password-macro.types.js';
import { scryptHasher } from './scrypt-hasher.js';

/**
 * A write-only `password`. It reads as `''`, and what is assigned is hashed into `passwordHash` when
 * the row is written. Blank keeps the old hash.
 *
 * @example
 * const userMacros = [password()] as const;
 * await user.verifyPassword(text);
 */
export function password<
  const Name extends string = 'password',
  const Nullable extends boolean = false,
  const Confirm extends boolean = false,
>(
  options: PasswordOptions<Name, Nullable, Confirm> = {},
): Macro<PasswordTypes<NoInfer<Name>, NoInfer<Nullable>, NoInfer<Confirm>>> {
  checkOptions('password', options, ['name', 'column', 'nullable', 'hasher', 'confirm']);
  const {
    name = 'password',
    column,
    nullable = false,
    confirm = false,
    hasher: given = scryptHasher(),
  } = options;
  checkName('password', name);
  for (const [option, value] of Object.entries({ nullable, confirm })) {
    if (typeof value !== 'boolean') throw new DefinitionError(`password: ${option} must be true or false`);
  }
  const hasher = guardHasher(given);
  const attribute = `${name}Hash`;

  function storedHash(record: Values, model: MacroModel): string | undefined {
    const hash = record[attribute];
    if (hash === undefined && model.identify(record)?.some((key) => key != null)) {
      throw new UsageError(`${model.name}.${attribute} was not selected`);
    }
    // A column of fixed length pads it.
    return isBlank(hash) ? undefined : String(hash).replace(/[ \0]+$/, '');
  }

  async function verify(record: Values, model: MacroModel, text: unknown): Promise<boolean> {
    const hash = storedHash(record, model);
    // An imported hash may be one of spaces alone.
    if (checkText(text, textLimit) || text === '') return false;
    if (hash !== undefined) return hasher.verify(text as string, hash);
    // An instant answer would tell a stranger which accounts have no password.
    await hasher.hash(text as string);
    return false;
  }

  function needsRehash(record: Values, model: MacroModel): boolean {
    const hash = storedHash(record, model);
    return hash !== undefined && hasher.needsRehash(hash);
  }

  return {
    columns: [
      {
        attribute,
        name: column,
        type: 'string',
        length: hashLimit,
        nullable,
        hidden: true,
        longest: () => hasher.hash('sample'),
        parse: (hash, { model }) =>
          isBlank(hash)
            ? { value: null }
            : (checkText(hash, model.column(attribute)?.length ?? hashLimit) ?? { value: hash }),
      },
    ],
    inputs: [
      passwordInput(name, attribute, hasher),
      ...(confirm ? [confirmationInput(name, attribute)] : []),
    ],
    members: [
      { name: `verify${pascalCase(name)}`, call: verify },
      { name: name === 'password' ? 'needsRehash' : `${name}NeedsRehash`, get: needsRehash },
    ],
  };
}
