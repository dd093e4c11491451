import { DefinitionError, type MacroColumn } from '@x/core';
import { type BoundModel, type Dialect, forColumn, holdsOf, type SqlType, sqlTypeOf } from '@x/core/adapter';
import type { Column } from 'drizzle-orm';
import { typeDeclaredBy } from '../schema/declared-type.js';
import { signColumn } from '../writes/sign-column.js';
import { mapReading } from './map-reading.js';

/** What this adapter notes in a column's configuration, which its builder, aliases and copies share. */
interface Notes {
  /** Whether `columns` made it. Otherwise the table declares it, and a macro adopts it. */
  isBrought?: boolean;
  /** The model that its errors name. */
  model?: () => BoundModel;
}

const notesKey = /* @__PURE__ */ Symbol.for('@x/drizzle.column');

export function notesOf(columnOrBuilder: object): Notes {
  const config = Reflect.get(columnOrBuilder, 'config');
  config[notesKey] ??= {};
  return config[notesKey];
}

function checkMode(native: Column, column: MacroColumn): void {
  const holds: string = native.dataType;
  const isUnconverted = holds === 'custom' && typeDeclaredBy(native).type !== undefined;
  const isWrong =
    column.type === 'instant'
      ? holds.startsWith('string') || isUnconverted
      : column.type === 'date' && /^(object )?date/.test(holds);
  if (isWrong) {
    const mode = column.type === 'date' ? 'string' : 'date';
    throw new DefinitionError(
      `The column "${column.attribute}" must be declared with Drizzle's own type for ${column.type === 'date' ? 'days' : 'times'}, and { mode: '${mode}' }`,
    );
  }
}

/** The type of a column that its table declares, as core reads it. */
export function typeOfAdopted(native: Column, dialect: Dialect): SqlType | undefined {
  const { type, labels } = notesOf(native).isBrought ? {} : typeDeclaredBy(native);
  return type === undefined ? undefined : sqlTypeOf(type, dialect, labels);
}

/** Makes a built column take and give the attribute's values, in writes, conditions and rows. */
export function mapColumn(
  native: Column,
  column: MacroColumn,
  dialect: Dialect,
  model: () => BoundModel,
): void {
  const notes = notesOf(native);
  const isMapped = Object.hasOwn(native, notesKey);
  if (!isMapped || !notes.model || notes.isBrought) notes.model = model;
  if (isMapped) return;
  checkMode(native, column);
  Object.defineProperty(native, notesKey, { value: true });

  const type = typeOfAdopted(native, dialect);
  // SQLite's boolean mode would store any other value as 1.
  const isCoerced = native.dataType === 'boolean' && column.type !== 'boolean';
  const toDriver = isCoerced ? (stored: unknown) => stored : native.mapToDriverValue.bind(native);
  const isText = /char|text|^enum/.test(native.getSQLType());
  const byType = type ? holdsOf(column, type, dialect) : isText ? 'text' : 'other';
  // A custom type that converts a boolean expects one.
  const holds = native.dataType === 'boolean' || (!type && column.type === 'boolean') ? 'boolean' : byType;
  mapReading(native, column, dialect, type, !type && !notes.isBrought);
  // Validators such as drizzle-zod read these. A native enum's own values are its SQL type, and stay.
  if (column.keys && !native.enumValues?.length) {
    const isVersionOne = 'postBuild' in native;
    Object.assign(native, { enumValues: column.keys }, isVersionOne && { dataType: 'string enum' });
  }
  if (column.byActor) signColumn(native, column, () => (notes.model ?? model)());
  native.mapToDriverValue = (value) => {
    const stored = (notes.model ?? model)().encode(column, value);
    return stored === null ? null : toDriver(forColumn(stored, holds));
  };
}

/** Maps the twin of a column that a PostgreSQL table's third argument is given, for the conditions of indexes. */
export function mapTwin(twin: object | undefined, native: Column): void {
  if (twin && twin !== native)
    Reflect.set(twin, 'mapToDriverValue', (value: unknown) => native.mapToDriverValue(value));
}
