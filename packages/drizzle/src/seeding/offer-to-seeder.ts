import { type MacroColumn, UsageError, type Values } from '@x/core';
import { type BoundModel, wrapMethod } from '@x/core/adapter';
import type { Column } from 'drizzle-orm';
import type { Flavour } from '../model/flavour.js';
import { fillRows, samplersIn } from './fill-rows.js';
import { isSeeder } from './is-seeder.js';
import { holdsDays, Sampler, Ticket } from './sampler.js';

const offered = /* @__PURE__ */ Symbol.for('@x/drizzle.seeded');
const patched = new WeakSet<object>();
// drizzle-seed's own text, such as an email address, may be nearly this long.
const roomy = 100;

/** drizzle-seed awaits what `values` gives, so slow work such as hashing fits there. Other rows pass unchanged. */
function patchInserts({ insertBuilder }: Flavour): void {
  if (patched.has(insertBuilder)) return;
  patched.add(insertBuilder);
  wrapMethod(insertBuilder.prototype, 'values', (self: object, values, rows: Values | Values[]) =>
    Array.isArray(rows) && samplersIn(rows[0] ?? {}).length > 0
      ? fillRows(rows).then((filled) => filled.length > 0 && values(self, filled))
      : values(self, rows),
  );
}

/** Shows drizzle-seed, and no other reader, another value of a property until it has read the schema. */
function lend(native: Column, name: string, lent: unknown): void {
  const own = Object.getOwnPropertyDescriptor(native, name);
  if (own?.get) return;
  const value = Reflect.get(native, name);
  const get = (): unknown => (isSeeder(get) ? lent : value);
  Object.defineProperty(native, name, { configurable: true, get });
  queueMicrotask(() =>
    own ? Object.defineProperty(native, name, own) : Reflect.deleteProperty(native, name),
  );
}

/** Whether drizzle-seed knows better: it makes keys, follows foreign keys, and suits free text to a column's name. */
function isLeftToSeeder(native: Column, column: MacroColumn, model: () => BoundModel): boolean {
  const { allowed, keys, length = 255, longest, reference, type } = column;
  if (allowed || keys || longest) return false;
  if (reference || (native.primary && type === 'integer')) return true;
  return (type === 'string' || type === 'text') && length >= roomy && !holdsDays(model(), column);
}

/**
 * Makes drizzle-seed fill a column with values that its macro takes. It goes by the SQL type, and gives a column of
 * an unknown type one of its enum values, or on SQLite its default. So it is shown such a type, with tickets for both.
 */
export function offerToSeeder(
  flavour: Flavour,
  native: Column,
  column: MacroColumn,
  model: () => BoundModel,
): void {
  if (Object.hasOwn(native, offered)) return;
  const sqlType = native.getSQLType.bind(native);
  function getSQLType(): string {
    if (!isSeeder(getSQLType) || isLeftToSeeder(native, column, model)) return sqlType();
    patchInserts(flavour);
    const sampler = new Sampler(model(), column, native.isUnique || native.primary);
    const tickets = Array.from({ length: 256 }, (_, number) => new Ticket(sampler, number));
    lend(native, 'enumValues', tickets);
    lend(native, 'hasDefault', true);
    lend(native, 'default', tickets[0]);
    return 'macro';
  }
  Object.defineProperties(native, {
    [offered]: { value: true },
    getSQLType: { configurable: true, writable: true, value: getSQLType },
  });
}

/** Stops drizzle-seed at a history's table, before it has written anything. Random entries would contradict their owners. */
export function keepFromSeeder(native: Column, table: string): void {
  const sqlType = native.getSQLType.bind(native);
  function getSQLType(): string {
    if (!isSeeder(getSQLType)) return sqlType();
    throw new UsageError(
      `${table} is a history, which only events write; leave it out of the tables given to seed()`,
    );
  }
  Object.defineProperty(native, 'getSQLType', { configurable: true, writable: true, value: getSQLType });
}
