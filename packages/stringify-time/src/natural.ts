export type { Macro } from '@x/core';
export type { TimeErrorCode } from './fault.js';
export { parseTime } from './natural/parse-time.js';
export { stringifyTime } from './natural/stringify-time.js';
export type { ParseTimeResult } from './options.types.js';
export type { StringifyTimeTypes, TimeParts } from './stringify-time.types.js';
