import {
  checkOptions,
  DefinitionError,
  isBlank,
  type Macro,
  type MacroModel,
  type ParsedInput,
  pascalCase,
  type Refusal,
  refuse,
  UsageError,
  type Values,
} from '@x/core';
import { checkName } from './check-name.js';
import type { PasswordOptions, PasswordTypes } from './password-macro.types.js';
import { scryptHasher } from './scrypt-hasher.js';

const textLimit = 1024;
const hashLimit = 255;

// The messages never quote the input.
function checkText(input: unknown, limit: number): Refusal | undefined {
  if (typeof input !== 'string') return refuse('not-a-secret', 'must be text');
  // A character is at most two code units, so huge input is refused without being walked.
  const tooLong = input.length > 2 * limit || [...input].length > limit;
  return tooLong ? refuse('too-long', 'is longer than {limit} characters', { limit }) : undefined;
}

/**
 * A write-only `password`. It reads as `''`, and what is assigned is hashed into `passwordHash` when
 * the row is written. Blank keeps the old hash.
 *
 * @example
 * const userMacros = [password()] as const;
 * await user.verifyPassword(text);
 */
export function password<const Name extends string = 'password', const Nullable extends boolean = false>(
  options: PasswordOptions<Name, Nullable> = {},
): Macro<PasswordTypes<NoInfer<Name>, NoInfer<Nullable>>> {
  checkOptions('password', options, ['name', 'column', 'nullable', 'hasher']);
  const { name = 'password', column, nullable = false, hasher = scryptHasher() } = options;
  checkName('password', name);
  if (typeof nullable !== 'boolean') throw new DefinitionError('password: nullable must be true or false');
  if (typeof hasher?.hash !== 'function' || typeof hasher.verify !== 'function') {
    throw new DefinitionError('password: a hasher needs the functions hash and verify');
  }
  const attribute = `${name}Hash`;

  function parse(input: unknown): ParsedInput {
    if (isBlank(input)) return undefined;
    // The text lives in this closure alone, where neither JSON nor `inspect` can reach it.
    const later = async (): Promise<Values> => {
      const hash = await hasher.hash(input as string);
      if (isBlank(hash) || hash === input || checkText(hash, hashLimit)) {
        throw new UsageError(`${name}: the hasher must give a hash of 1 to ${hashLimit} characters`);
      }
      return { [attribute]: hash };
    };
    return checkText(input, textLimit) ?? { later };
  }

  function storedHash(record: Values, model: MacroModel): string | undefined {
    const hash = record[attribute];
    if (hash === undefined && model.identify(record)?.some((key) => key != null)) {
      throw new UsageError(`${model.name}.${attribute} was not selected`);
    }
    return isBlank(hash) ? undefined : String(hash);
  }

  async function verify(record: Values, model: MacroModel, text: unknown): Promise<boolean> {
    const hash = storedHash(record, model);
    if (checkText(text, textLimit) || isBlank(text)) return false;
    if (hash !== undefined) return (await hasher.verify(text as string, hash)) === true;
    // An instant answer would tell a stranger which accounts have no password.
    await hasher.hash(text as string);
    return false;
  }

  function needsRehash(record: Values, model: MacroModel): boolean {
    const hash = storedHash(record, model);
    return hash !== undefined && (hasher.needsRehash?.(hash) ?? false);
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
        parse: (hash) => (isBlank(hash) ? { value: null } : (checkText(hash, hashLimit) ?? { value: hash })),
      },
    ],
    inputs: [{ name, writes: [attribute], secret: true, parse, get: () => '' }],
    members: [
      { name: `verify${pascalCase(name)}`, call: verify },
      { name: name === 'password' ? 'needsRehash' : `${name}NeedsRehash`, get: needsRehash },
    ],
  };
}
