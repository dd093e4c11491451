import type { MacroColumn } from '@x/core';
import { type BoundModel, checkStorage, define, literal, type Macros, storedDefault } from '@x/core/adapter';
import { type Column, sql } from 'drizzle-orm';
import type { Builder, Flavour } from '../model/flavour.js';
import { createModel } from '../model/model-for.js';
import { keyColumn, nameOf } from '../model/table.js';
import { mapColumn, mapTwin, notesOf } from '../queries/map-column.js';
import { offerToSeeder } from '../seeding/offer-to-seeder.js';

/** The SQL type of a foreign key to this column. */
export function keyType(key: Column, { dialect }: Flavour): string {
  const type = key.getSQLType();
  const plain = {
    serial: dialect === 'mysql' ? 'bigint unsigned' : 'integer',
    bigserial: 'bigint',
    smallserial: 'smallint',
  };
  return Reflect.get(plain, type) ?? type;
}

function builderFor(flavour: Flavour, column: MacroColumn): Builder {
  const { type, name = '', length = 255, reference } = column;
  // drizzle-zod takes Drizzle's own integer for a number, which a decoded one is not.
  const isMapped = (type === 'integer' && column.decode) || column.array;
  checkStorage(column, flavour.dialect);
  const sqlType = column.array ? `${type === 'string' ? 'text' : type}[]` : flavour.sqlType(type, length);
  const builder = ((isMapped ? undefined : flavour.native(name, type, length)) ??
    flavour.custom(name, () => sqlType)) as Builder;
  const stored = storedDefault(column);
  if (!column.nullable) builder.notNull();
  // drizzle-kit writes a plain default unmapped and unescaped, but `push` finds a number in SQL changed each time.
  const isPlain = typeof stored === 'number' || (typeof stored === 'boolean' && flavour.dialect !== 'sqlite');
  if (stored !== undefined) builder.default(isPlain ? stored : sql.raw(literal(stored, flavour.dialect)));
  if (reference) builder.references(() => keyColumn(reference.target(), flavour), { onDelete: 'no action' });
  notesOf(builder).isBrought = true;
  return builder;
}

/** What `columns` gives. */
export function columnsFor(flavour: Flavour, macros: Macros): Record<string, unknown> {
  const definition = define(macros);
  const entries = definition.tableColumns.map((column) => {
    const builder = builderFor(flavour, column);
    const build = builder.build.bind(builder);
    const buildTwin = builder.buildExtraConfigColumn?.bind(builder);
    let built: Column;
    if (buildTwin) {
      builder.buildExtraConfigColumn = (table) => {
        const twin = buildTwin(table);
        mapTwin(twin, built);
        return twin;
      };
    }
    builder.build = (table) => {
      const native = build(table);
      built = native;
      // The columns work without `withMacros` too.
      let model: BoundModel | undefined;
      const ownModel = (): BoundModel => {
        model ??= createModel(definition, nameOf(table), flavour.dialect, {});
        return model;
      };
      mapColumn(native, column, flavour.dialect, ownModel);
      offerToSeeder(flavour, native, column, () => (notesOf(native).model ?? ownModel)());
      const { reference } = column;
      // MySQL needs a foreign key of the very type that it points at.
      if (reference && flavour.dialect === 'mysql') {
        native.getSQLType = () => keyType(keyColumn(reference.target(), flavour), flavour);
      }
      return native;
    };
    return [column.attribute, builder];
  });
  return Object.fromEntries(entries);
}
