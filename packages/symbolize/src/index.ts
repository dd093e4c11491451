export type { Macro } from '@x/core';
export type { Enum, EnumMember } from '@x/enum-core';
export { symbolize } from './symbolize.js';
export type {
  BooleanSymbolOptions,
  BooleanSymbolTypes,
  OpenSymbolOptions,
  OpenSymbolTypes,
  SymbolDefinition,
  SymbolizeOptions,
  SymbolizeTypes,
  SymbolList,
} from './symbolize.types.js';
