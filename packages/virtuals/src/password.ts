export type { Macro } from '@x/core';
export { password } from './password-macro.js';
export type { Hasher, PasswordOptions, PasswordTypes } from './password-macro.types.js';
export { type ScryptCost, scryptHasher } from './scrypt-hasher.js';
