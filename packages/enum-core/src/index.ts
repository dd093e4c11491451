export type { Macro } from '@x/core';
export { adoptEnum } from './adopt-enum.js';
export { defineEnum, type EnumOptions } from './define-enum.js';
export { defineEnums } from './define-enums.js';
export { type Diffable, diffEnums, type EnumChange } from './diff-enums.js';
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
  MemberEntry,
  MemberOf,
} from './enum.types.js';
export { enumerate } from './enumerate.js';
export type { EnumerateOptions, EnumerateTypes } from './enumerate.types.js';
export { enumerateMany } from './enumerate-many.js';
export type { EnumerateManyOptions, EnumerateManyTypes } from './enumerate-many.types.js';
export { lookupEnum } from './lookup-enum.js';
export type { LookupEnum, LookupMember, LookupOptions } from './lookup-enum.types.js';
