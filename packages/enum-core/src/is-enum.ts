import type { AnyEnum } from './enum.types.js';

/** Whether this is an enum of this package, from its ESM or its CJS build. */
export function isEnum(value: unknown): value is AnyEnum {
  return (value as Partial<AnyEnum> | null | undefined)?.['~standard']?.vendor === '@x/enum-core';
}
