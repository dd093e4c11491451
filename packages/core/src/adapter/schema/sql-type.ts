import type { Dialect } from '../queries/sql.js';

/** A column's type, as its model declares it or as the database has it. An array is described by its items. */
export interface SqlType {
  /** As it was written. */
  readonly text: string;
  readonly kind: (typeof kinds)[number][0] | 'other';
  readonly isArray: boolean;
  /** The most characters or bytes that it holds, or its number of bits. */
  readonly length?: number | undefined;
  /** The least and the greatest integer that it holds. */
  readonly range?: readonly [number, number] | undefined;
  /** Whether it rounds an integer outside its range, where others refuse it. */
  readonly isFloat: boolean;
  /** How many digits a decimal has after its point. */
  readonly scale?: number | undefined;
  /** The bytes after which it drops text, where others refuse it. */
  readonly cutsAt?: number | undefined;
  /** How many digits of a second it keeps. */
  readonly digits?: number | undefined;
  /** The values of a native enum, or the members of a MySQL SET. */
  readonly labels: readonly string[];
  /** Whether a shorter value comes back filled up to `length`. */
  readonly isPadded: boolean;
  /** Whether it may take two texts for equal that differ in case or accents. On MySQL that is always assumed. */
  readonly isCaseBlind: boolean;
  /** Whether it holds instants, and not the readings of some clock. */
  readonly hasZone: boolean;
}

const kinds = [
  ['boolean', /^bool(ean)?$/],
  ['integer', /^((tiny|small|medium|big)?(int|serial)|integer|int\d|year)$/],
  ['decimal', /^(numeric|dec(imal)?|fixed|real|double|float\d?)$/],
  ['bit', /^(var)?bit$/],
  ['text', /^(n?(var)?char(acter)?|national|bpchar|(tiny|medium|long|ci)?text)$/],
  ['binary', /^((var)?binary|(tiny|medium|long)?blob|bytea)$/],
  ['enum', /^enum$/],
  ['set', /^set$/],
  ['day', /^date$/],
  ['time', /^(datetime|timestamp(tz)?)$/],
  ['json', /^jsonb?$/],
  ['quantity', /^(time(tz)?|interval|money)$/],
] as const;

const quoted = /'((?:[^']|'')*)'/g;

function integerRange(name: string, isUnsigned: boolean): [number, number] {
  if (name === 'year') return [1901, 2155];
  const sizes = { tiny: 8, small: 16, int2: 16, medium: 24, big: 64, int8: 64 };
  const bits = Object.entries(sizes).find(([start]) => name.startsWith(start))?.[1] ?? 32;
  return isUnsigned ? [0, 2 ** bits - 1] : [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1];
}

/** The integers that come back whole. MySQL shows six digits of a FLOAT. */
function floatRange(name: string, dialect: Dialect): [number, number] {
  const isSingle = dialect === 'mysql' ? name === 'float' : name === 'real' || name === 'float4';
  const single = dialect === 'mysql' ? 999_999 : 2 ** 24;
  const most = isSingle ? single : Number.MAX_SAFE_INTEGER;
  return [-most, most];
}

/** Reads a type as SQL writes it. `labels` are those of a native enum or a SET whose text does not list them. */
export function sqlTypeOf(text: string, dialect: Dialect, labels?: readonly unknown[]): SqlType {
  const bare = text.replace(quoted, '').toLowerCase();
  // A name in quotes is the user's own.
  const name = /^\s*(?:[\w"]+\.)?(\w*)/.exec(bare)?.[1] ?? '';
  const [, size, scale = 0] = /\(\s*(\d+)\s*(?:,\s*(\d+)\s*)?\)/.exec(bare) ?? [];
  const length = size === undefined ? undefined : Number(size);
  let kind: SqlType['kind'] = kinds.find(([, pattern]) => pattern.test(name))?.[0] ?? 'other';
  if (labels?.length && kind !== 'set') kind = 'enum';
  const isFixed = /^(n?char(acter)?|bpchar|binary|bit)$/.test(name) && !bare.includes('varying');
  const listed = Array.from(text.matchAll(quoted), ([, label = '']) => label.replace(/(['\\])\1/g, '$1'));
  const all = labels?.length ? labels.map(String) : listed;

  const isFloat = /^(real|double|float\d?)$/.test(name) && dialect !== 'sqlite';
  let range: SqlType['range'];
  if (kind === 'integer') range = integerRange(name, bare.includes('unsigned'));
  else if (kind === 'boolean') range = integerRange('tinyint', false);
  else if (kind === 'bit') range = [0, 2 ** (length ?? 1) - 1];
  else if (isFloat) range = floatRange(name, dialect);
  else if (kind === 'decimal' && length !== undefined && /^(numeric|dec)/.test(name)) {
    const most = 10 ** (length - Number(scale)) - 1;
    range = [bare.includes('unsigned') ? 0 : -most, most];
  }
  // SQLite takes any size for a hint.
  const isSized = dialect !== 'sqlite';
  return {
    text,
    kind,
    isArray: /\[\d*\]|\barray\b/.test(bare),
    length:
      isSized && /text|binary|bit/.test(kind)
        ? (length ?? (isFixed && name !== 'bpchar' ? 1 : undefined))
        : undefined,
    range: isSized ? range : undefined,
    isFloat,
    scale: kind === 'decimal' ? Number(scale) : undefined,
    cutsAt: dialect === 'postgres' ? { name: 63, '"char"': 1 }[bare.replace('[]', '')] : undefined,
    digits: kind === 'time' ? (length ?? (dialect === 'mysql' ? 0 : 6)) : undefined,
    labels: all,
    isPadded: isFixed && (kind === 'text' ? dialect === 'postgres' : kind === 'binary' && isSized),
    isCaseBlind: dialect !== 'mysql' && (name === 'citext' || /\bcollate\b/.test(bare)),
    hasZone: name === 'timestamptz' || bare.includes('with time zone'),
  };
}

/** Whether a type holds text, of any form or from a list. */
export function isTextual(type: SqlType | undefined): boolean {
  return type?.kind === 'text' || type?.kind === 'enum' || type?.kind === 'set';
}
