export type { Macro } from '@x/core';
export type { TimeErrorCode } from './fault.js';
export { formatTime } from './format-time.js';
export type {
  Disambiguation,
  FormatTimeOptions,
  ParseTimeOptions,
  ParseTimeResult,
  PlaceOptions,
  TimeFormat,
} from './options.types.js';
export { parseTime } from './parse-time.js';
export { stringifyTime } from './stringify-time.js';
export type {
  StringifyTimeOptions,
  StringifyTimeTypes,
  TimeBound,
  TimeParts,
} from './stringify-time.types.js';
export { weekday } from './weekday.js';
export type { DateAttribute, WeekdayOptions } from './weekday.types.js';
