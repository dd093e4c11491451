import type { PascalCase } from '@x/core';

/** Makes and checks stored hashes. It should do its work off the event loop. */
export interface Hasher {
  /** A salted hash of at most 255 characters. */
  hash(text: string): Promise<string>;
  verify(text: string, hash: string): Promise<boolean>;
  /** Whether a hash is weaker than a new one would be. Without it, none is. */
  needsRehash?(hash: string): boolean;
}

/** What `password` takes. */
export interface PasswordOptions<
  Name extends string = string,
  Nullable extends boolean = boolean,
  Confirm extends boolean = false,
> {
  /** The default is `password`. `pin` gives `pin`, `pinHash`, `verifyPin` and `pinNeedsRehash`. */
  readonly name?: Name | undefined;
  /** The name of the hash's column, where it is not the attribute's. */
  readonly column?: string | undefined;
  /** Allows rows with no password. */
  readonly nullable?: Nullable | undefined;
  /** Adds the input `passwordConfirmation`, which must match wherever a password is given. */
  readonly confirm?: Confirm | undefined;
  /** The default is `scryptHasher()`. */
  readonly hasher?: Hasher | undefined;
}

/** What `password` adds to a model's types. */
export type PasswordTypes<Name extends string, Nullable extends boolean, Confirm extends boolean = false> = {
  fields: { [Key in `${Name}Hash`]: true extends Nullable ? string | null : string };
  hidden: { [Key in `${Name}Hash`]: true };
  inputs: { [Key in Name | (Confirm extends true ? `${Name}Confirmation` : never)]: string };
  members: { [Key in `verify${PascalCase<Name>}`]: (text: unknown) => Promise<boolean> } & {
    readonly [Key in Name extends 'password' ? 'needsRehash' : `${Name}NeedsRehash`]: boolean;
  };
};
