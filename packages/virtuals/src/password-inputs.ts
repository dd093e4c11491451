import {
  isBlank,
  type MacroInput,
  type MacroModel,
  type Refusal,
  refuse,
  UsageError,
  ValidationError,
  type Values,
} from '@x/core';
import { bcryptBytes, type GuardedHasher } from './guard-hasher.js';

export const textLimit = 1024;
export const hashLimit = 255;

// The messages never quote the input.
export function checkText(input: unknown, limit: number): Refusal | undefined {
  if (typeof input !== 'string') return refuse('not-a-secret', 'must be text');
  // A character is at most two code units, so huge input is refused without being walked.
  const tooLong = input.length > 2 * limit || [...input].length > limit;
  return tooLong ? refuse('too-long', 'is longer than {limit} characters', { limit }) : undefined;
}

/** The text behind each piece of slow work, where neither JSON nor `inspect` can reach it. */
const texts = /* @__PURE__ */ new WeakMap<object, string>();

function secretInput(
  name: string,
  attribute: string,
  work: (text: string, model: MacroModel) => Promise<Values>,
  check?: (text: string) => Refusal | undefined,
): MacroInput {
  return {
    name,
    writes: [attribute],
    secret: true,
    jsonSchema: { type: 'string', format: 'password', maxLength: textLimit },
    get: () => '',
    parse(input, { model }) {
      if (isBlank(input)) return undefined;
      const refusal = checkText(input, textLimit) ?? check?.(input as string);
      if (refusal) return refusal;
      const later = (): Promise<Values> => work(input as string, model);
      texts.set(later, input as string);
      return { later };
    },
  };
}

/** `password`. */
export function passwordInput(name: string, attribute: string, hasher: GuardedHasher): MacroInput {
  const tooMany = (): Refusal =>
    refuse('too-many-bytes', 'is longer than {limit} bytes', { limit: bcryptBytes });

  async function work(text: string, model: MacroModel): Promise<Values> {
    const hash = await hasher.hash(text);
    if (isBlank(hash) || hash === text || checkText(hash, hashLimit)) {
      throw new UsageError(`${name}: the hasher must give a hash of 1 to ${hashLimit} characters`);
    }
    const { length = hashLimit } = model.column(attribute) ?? {};
    if (hash.length > length) {
      throw new UsageError(
        `${model.name}.${attribute} holds ${length} characters, and the new hash has ${hash.length}; widen it to varchar(${hashLimit})`,
      );
    }
    if (!(await hasher.isCutShort(text, hash))) return { [attribute]: hash };
    throw new ValidationError(model.name, [{ attribute: name, ...tooMany().issue }]);
  }

  return secretInput(name, attribute, work, (text) => (hasher.isTooLong(text) ? tooMany() : undefined));
}

/** `passwordConfirmation`. */
export function confirmationInput(confirmed: string, attribute: string): MacroInput {
  const name = `${confirmed}Confirmation`;
  return {
    ...secretInput(name, attribute, async () => ({})),
    checkPending(pending) {
      const [text, repeated] = [confirmed, name].map((each) => texts.get(pending.get(each) ?? {}));
      if (text === repeated) return undefined;
      return repeated === undefined
        ? refuse('required', 'is required')
        : refuse('mismatch', 'does not match');
    },
  };
}
