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
