export type { Macro } from '@x/core';
export { type Bcrypt, type BcryptCost, bcryptHasher } from './bcrypt-hasher.js';
export { password } from './password-macro.js';
export type { Hasher, PasswordOptions, PasswordTypes } from './password-macro.types.js';
export { type ScryptCost, scryptHasher } from './scrypt-hasher.js';
