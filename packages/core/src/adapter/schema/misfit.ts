import type { Stored } from '../../condition.js';
import type { MacroColumn } from '../../macro.js';
import { pascalCase } from '../../names.js';
import { quote } from '../../refuse.js';
import { holdsText } from '../queries/match-sql.js';
import type { Dialect } from '../queries/sql.js';
import type { SqlType } from './sql-type.js';

type Values = readonly Stored[] | undefined;

const isIntegerText = (value: unknown): boolean => /^(0|-?[1-9]\d*)$/.test(String(value));

const holdsDates = 'holds dates; use stringifyTime';

const isDayText = (value: unknown): boolean => /^\d{4}-\d\d-\d\d$/.test(String(value));

function ofInstant({ kind }: SqlType, dialect: Dialect): string | undefined {
  if (kind === 'time') return undefined;
  if (kind === 'day') return 'holds days and no times; use `dateOnly`, or make it a column of times';
  return `holds no times; make it ${dialect === 'postgres' ? 'timestamptz(3)' : 'datetime(3)'}`;
}

function ofDay({ kind }: SqlType, dialect: Dialect): string | undefined {
  if (kind === 'time') return 'holds times and not days; leave `dateOnly` out, or make it a date';
  return kind === 'day' || kind === 'text' || kind === 'binary' || dialect === 'sqlite'
    ? undefined
    : 'holds no days; make it a date';
}

function ofBoolean({ kind, labels, length }: SqlType, dialect: Dialect): string | undefined {
  if ((kind === 'enum' || kind === 'set') && !(labels.includes('1') && labels.includes('0'))) {
    return "lacks '1' and '0'; name its values for true and for false in booleanize's `stored`";
  }
  const isBitString = kind === 'bit' && dialect === 'postgres' && (length ?? 1) !== 1;
  return isBitString || /binary|day|time/.test(kind) ? 'holds no booleans; make it a boolean' : undefined;
}

/** A SET holds a bitmask by position, so a member that it names must have that name's bit. */
function ofPositions({ bits, decode, encode }: MacroColumn, { labels }: SqlType): string | undefined {
  const keys = decode?.(bits);
  const folded = (name: unknown): string => pascalCase(String(name)).toLowerCase();
  for (const key of Array.isArray(keys) ? keys : []) {
    const alike = labels.filter((label) => folded(label) && folded(label) === folded(key));
    const at = labels.indexOf(labels.includes(key) || alike.length !== 1 ? key : alike[0]);
    if (at < 0 || encode?.([key]) === 2 ** at) continue;
    return `has another bit for ${quote(key)} than the macro; list the members in its order, so that this one has the value ${at}, or as a flag ${2 ** at}`;
  }
  return undefined;
}

function ofBits(column: MacroColumn, type: SqlType, dialect: Dialect): string | undefined {
  const { kind } = type;
  if (kind === 'set' && dialect === 'mysql') return ofPositions(column, type);
  const takers = dialect === 'postgres' ? /integer|decimal/ : /integer|decimal|boolean|bit|text|binary/;
  return takers.test(kind) ? undefined : 'holds no bitmask; make it an integer';
}

/** A list that lacks a value refuses it aloud, but MySQL would store a label in another case, or at that position. */
function ofLabels({ labels }: SqlType, dialect: Dialect, values: readonly Stored[]): string | undefined {
  const missing = values.map(String).filter((value) => !labels.includes(value));
  const { compare } = new Intl.Collator('en', { sensitivity: 'base' });
  const isMistaken = (value: string): boolean =>
    /^\d+$/.test(value) || labels.some((label) => compare(label, value.trimEnd()) === 0);
  const value =
    missing.length === values.length
      ? missing[0]
      : missing.find((each) => dialect === 'mysql' && isMistaken(each));
  return value === undefined ? undefined : lacks(value);
}

const lacks = (value: unknown): string =>
  `lacks ${quote(value)}; give each member the value that the column lists, or add this one to it`;

/** Whether an SQLite column of this type turns text that looks like a number into one. */
export function convertsText({ text }: SqlType): boolean {
  return /int/i.test(text) || !/char|clob|text|blob|enum|^$/i.test(text);
}

function ofAffinity(type: SqlType, values: Values): string | undefined {
  const isChanged = (value: Stored): boolean =>
    /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i.test(`${value}`) && String(Number(value)) !== `${value}`;
  const value = convertsText(type) ? values?.find(isChanged) : undefined;
  return value === undefined ? undefined : `turns ${quote(value)} into a number; make it a column of text`;
}

function ofValues(column: MacroColumn, type: SqlType, dialect: Dialect, values: Values): string | undefined {
  const { kind } = type;
  if (dialect === 'postgres' && (kind === 'boolean' || kind === 'bit')) {
    return 'holds booleans; use booleanize with no `stored`, or symbolize with [true, false]';
  }
  if (
    kind === 'binary' &&
    type.isPadded &&
    !column.hidden &&
    !values?.every((value) => String(value).length === type.length)
  ) {
    return 'pads its values with zeros; make it a varchar';
  }
  if (kind === 'bit' && holdsText(column)) return 'holds numbers and no text; give the macro integers';
  if (column.array && !holdsText(column) && (kind === 'text' || kind === 'enum')) {
    return 'is an array that holds text, where the members have numbers; give each the text that is stored';
  }
  const isDays = kind === 'day' && holdsText(column) && !column.hidden && (values ?? []).every(isDayText);
  if ((kind === 'day' || kind === 'time') && !isDays) return holdsDates;
  if (column.hidden && !/text|binary|json/.test(kind)) return 'holds no text; make it a varchar';
  if (values && (kind === 'enum' || kind === 'set')) return ofLabels(type, dialect, values);
  const text = /integer|decimal|boolean|bit/.test(kind)
    ? values?.find((value) => !isIntegerText(value))
    : undefined;
  if (text === undefined) return undefined;
  return `holds numbers and not ${quote(text)}; give each member the number that is stored`;
}

/**
 * Why a macro cannot work on a column of this type, and the way out. `values` are the allowed ones, if known.
 * A type that serves some of them is no misfit, but has a shortfall.
 */
export function misfitOf(
  column: MacroColumn,
  type: SqlType,
  dialect: Dialect,
  values: Values,
): string | undefined {
  if (type.kind === 'other') return undefined;
  if (type.kind === 'quantity' && dialect !== 'sqlite' && (column.allowed || !holdsText(column))) {
    return 'gives back other values than a macro writes; make it the type that the macro would';
  }
  if (type.isArray !== !!column.array) {
    return type.isArray
      ? 'holds lists; use enumerateMany with `array: true`'
      : 'is no array; use enumerate, or enumerateMany with `bitmask`';
  }
  if (column.type === 'instant') return ofInstant(type, dialect);
  if (column.type === 'date') return ofDay(type, dialect);
  // Its columns hold any value, but ORMs convert those of times.
  if (dialect === 'sqlite') return type.kind === 'time' ? holdsDates : ofAffinity(type, values);
  if (column.type === 'boolean') return ofBoolean(type, dialect);
  return column.bits === undefined ? ofValues(column, type, dialect, values) : ofBits(column, type, dialect);
}

/** What a column of this type would round or cut with no error. */
function lossOf(column: MacroColumn, type: SqlType, values: readonly Stored[]): string | undefined {
  const { cutsAt, isFloat, range } = type;
  const most = column.allowed ? 0 : { integer: 2 ** 31, bigint: 2 ** 63 }[column.type as string];
  if (isFloat && range && most && most > range[1])
    return `rounds integers past ${range[1]}; make it a column of integers`;
  if (cutsAt === undefined) return undefined;
  const isListed = column.allowed || column.longest;
  const isCut = isListed
    ? values.some((value) => new TextEncoder().encode(String(value)).length > cutsAt)
    : (holdsText(column) ? (column.length ?? 255) * 4 : 36) > cutsAt;
  return isCut ? `cuts text after byte ${cutsAt}; make it a varchar` : undefined;
}

/** Which of a macro's values a column of this type cannot hold, and the way out. */
export function shortfallOf(
  column: MacroColumn,
  type: SqlType,
  values: readonly Stored[],
): string | undefined {
  const { kind, labels, length, range } = type;
  const isYear = /^year\b/i.test(type.text);
  if (isYear && !column.allowed && !holdsText(column)) return 'turns 1 into 2001; make it an integer';
  if (column.bits !== undefined) {
    if (kind === 'binary' && type.isPadded && length !== 1)
      return 'pads its values with zeros; make it an integer';
    const most = kind === 'set' ? 2 ** labels.length - 1 : (range?.[1] ?? (length && 10 ** length - 1));
    return most !== undefined && column.bits > most
      ? 'has too few bits for the members; widen it'
      : undefined;
  }
  const loss = lossOf(column, type, values);
  if (loss) return loss;
  if (column.array && kind === 'binary') return 'holds bytes; make it an array of text';
  if (
    !column.allowed &&
    (holdsText(column) || column.type === 'uuid') &&
    /integer|decimal|bit|day|time|quantity/.test(kind)
  ) {
    return 'holds no text; make it a column of text';
  }
  if (!column.allowed && column.type !== 'boolean' && (kind === 'enum' || kind === 'set')) {
    return 'holds only the values that it lists; give the macro that list, or make it a varchar';
  }
  const shape = column.form === 'optional-year' ? 'date' : column.type;
  const sample = { date: '2026-12-31', uuid: '00000000-0000-0000-0000-000000000000' }[shape as string];
  for (const value of sample ? [sample] : values) {
    const text = String(value);
    const shown = column.hidden ? `${text.length} characters` : quote(value);
    if ((kind === 'enum' || kind === 'set') && !labels.includes(text)) return lacks(text);
    // A YEAR keeps the number 0, and takes the text '0' for 2000.
    if (isYear && value === 0) continue;
    if (range && (Number(value) < range[0] || Number(value) > range[1]))
      return `cannot hold ${shown}; widen it`;
    if (kind === 'bit' || length === undefined) continue;
    if ([...text].length > length) return `is too short for ${shown}; widen it`;
    if (/^(n?char|bpchar)(?!.*varying)/i.test(type.text) && text.endsWith(' ')) {
      return `drops the last spaces of ${shown}; give the macro ${quote(text.replace(/ +$/, ''))} in its place`;
    }
  }
  return undefined;
}
