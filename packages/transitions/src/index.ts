export type { Macro } from '@x/core';
export { transitions } from './transitions.js';
export type {
  EventDefinition,
  PermittedEvent,
  TransitionsOptions,
  TransitionsTypes,
} from './transitions.types.js';
