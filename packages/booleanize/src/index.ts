export type { Macro } from '@x/core';
export { booleanize } from './booleanize.js';
export type {
  BooleanAttributes,
  BooleanizeOptions,
  BooleanizeTypes,
  BooleanLabels,
} from './booleanize.types.js';
