export { checkbox } from './forms/checkbox.js';
export type {
  CheckboxField,
  CheckboxOptions,
  Choice,
  ChoiceField,
  ChoiceFieldOptions,
  FieldOptions,
} from './forms/field.types.js';
export { radios } from './forms/radios.js';
export { select } from './forms/select.js';
