import {
  checkOptions,
  currentLocale,
  DefinitionError,
  type Macro,
  type MacroColumn,
  type MacroTypes,
  pascalCase,
} from '@x/core';
import { contextOf } from '../context-of.js';
import type { Reader } from '../moment.js';
import type { PlaceOptions } from '../options.types.js';
import { parseOptions } from '../parse-time.js';
import type { StringifyTimeOptions } from '../stringify-time.types.js';
import { placeKey } from './place-key.js';
import { TimeField } from './time-field.js';
import { partsInput, textInput } from './time-inputs.js';

const flags = ['nullable', 'dateOnly', 'optionalYear'] as const;

function fixed<T>(option: T): Exclude<T, (...args: never[]) => unknown> | undefined {
  return typeof option === 'function' ? undefined : (option as Exclude<T, (...args: never[]) => unknown>);
}

/** Throws on a mistake in the options. Those given as functions can only be checked when they are used. */
function checkValues(read: Reader, options: StringifyTimeOptions): void {
  for (const flag of flags) {
    if (!['boolean', 'undefined'].includes(typeof options[flag]))
      throw new Error(`${flag} must be true or false`);
  }
  if (options.optionalYear && options.dateOnly === false) throw new Error('optionalYear needs dateOnly');
  const given = fixed(options.locale);
  const locale = given && currentLocale(given);
  if (locale && Intl.DateTimeFormat.supportedLocalesOf(locale).length === 0) {
    throw new Error(`Intl has no locale "${locale}"`);
  }
  const { disambiguation, dateOnly, optionalYear } = options;
  const [min, max, format] = [fixed(options.min), fixed(options.max), fixed(options.format)];
  const zone = fixed(options.zone) ?? 'UTC';
  const context = contextOf({ zone, locale: locale ?? 'en', disambiguation, now: new Date() });
  // A limit must mean the same day in whatever locale a request brings.
  const neutral = locale ? context : { ...context, locale: undefined };
  const field = new TimeField(read, { min, max, format, dateOnly, optionalYear });
  if (field.limit('min', neutral) > field.limit('max', neutral)) throw new Error('min is after max');
  field.storage.show(dateOnly || optionalYear ? '2026-12-21' : new Date(0), format, context);
}

function checkDefinition(read: Reader, names: readonly string[], options: StringifyTimeOptions): void {
  const owner = `stringifyTime(${names.map((name) => JSON.stringify(name)).join(', ')})`;
  checkOptions(owner, options, [...parseOptions, ...flags, 'format', 'column', 'min', 'max']);
  try {
    if (names.length === 0 || names.some((name) => typeof name !== 'string' || name === '')) {
      throw new Error('give the name of an attribute, or a list of names');
    }
    if (new Set(names).size < names.length) throw new Error('an attribute is listed twice');
    if (options.column !== undefined && names.length > 1) throw new Error('column names a single attribute');
    checkValues(read, options);
  } catch (cause) {
    throw new DefinitionError(`${owner}: ${(cause as Error).message}`, { cause });
  }
}

/** The macro of both entries, which differ only in how they read text. */
export function timeMacro<Types extends MacroTypes>(
  read: Reader,
  attributes: string | readonly string[],
  options: StringifyTimeOptions,
): Macro<Types> {
  const names = [attributes].flat();
  checkDefinition(read, names, options);
  const field = new TimeField(read, { ...options });
  return {
    columns: names.map((attribute): MacroColumn & { [placeKey]: PlaceOptions } => ({
      ...field.storage.column,
      attribute,
      name: options.column,
      nullable: options.nullable ?? true,
      parse: (input) => field.parse(input, true, field.context()),
      [placeKey]: { zone: options.zone, locale: options.locale },
    })),
    inputs: names.flatMap((attribute) => [textInput(attribute, field), partsInput(attribute, field)]),
    members: names.map((attribute) => ({
      name: `is${pascalCase(attribute)}Invalid`,
      get: (record, model) =>
        ['', 'String', 'Parts'].some((suffix) => model.rejected(record, attribute + suffix) !== undefined),
    })),
  };
}
