import { parseTime } from '@x/stringify-time/natural';
import * as booleans from './booleanize.js';
import * as enums from './enum-core.js';
import * as times from './stringify-time.js';
import * as symbols from './symbolize.js';
import * as machines from './transitions.js';
import * as virtuals from './virtuals.js';
import * as stamps from './workflow-stamps.js';

export const tomorrow = parseTime('tomorrow 5pm');
if (!tomorrow.ok) throw new Error(tomorrow.message);

export const macros = [
  ...enums.macros,
  ...symbols.macros,
  ...booleans.macros,
  ...times.macros,
  ...stamps.macros,
  ...machines.macros,
  ...virtuals.macros,
] as const;
export const input = {
  ...enums.input,
  ...symbols.input,
  ...booleans.input,
  ...times.input,
  ...stamps.input,
  ...machines.input,
  ...virtuals.input,
};
export const expected = {
  ...enums.expected,
  ...symbols.expected,
  ...booleans.expected,
  ...times.expected,
  ...stamps.expected,
  ...machines.expected,
  ...virtuals.expected,
};
