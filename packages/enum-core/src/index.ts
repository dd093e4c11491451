export { defineEnum, type EnumOptions } from './define-enum.js';
export type {
  AnyEnum,
  ChoiceOptions,
  Enum,
  EnumDefinition,
  EnumMember,
  EnumSnapshot,
  EnumSource,
  EnumValue,
  KeyOf,
  MemberDefinition,
  MemberOf,
} from './enum.types.js';
export { enumerate } from './enumerate.js';
export type { EnumerateOptions, EnumerateTypes } from './enumerate.types.js';
