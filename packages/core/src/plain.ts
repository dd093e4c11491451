export type { ModelSchema } from './adapter/forms/model-schema.types.js';
export type {
  Json,
  JsonOptions,
  JsonRow,
  Merged,
  OwnFields,
  OwnJsonOptions,
  Writable,
} from './adapter/model/model.types.js';
export { withMacros } from './plain/with-macros.js';
export type { PlainModel, PlainOptions, PlainRecord } from './plain/with-macros.types.js';
