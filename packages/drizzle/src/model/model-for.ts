import { modelOf, type Values } from '@x/core';
import { BoundModel, type DeclaredColumn, type Definition, type Dialect, isRelated } from '@x/core/adapter';
import { type Column, is, isSQLWrapper, Placeholder, Table } from 'drizzle-orm';
import { notesOf } from '../queries/map-column.js';
import { typeDeclaredBy } from '../schema/declared-type.js';
import { primaryKeyOf, tables } from './table.js';

/** The records from `build` that are not saved yet. */
export const unsaved: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Sets a property past the parsing of a record's own assignment. */
export function put(record: object, name: string, value: unknown, enumerable = true): void {
  Object.defineProperty(record, name, { value, enumerable, configurable: true, writable: true });
}

function store(model: BoundModel, record: Values, attribute: string, value: unknown): void {
  const column = model.definition.columns.get(attribute);
  // A plain row has no `toJSON` to hide anything, and must not gain a hash.
  put(record, attribute, value, !column?.hidden);
  const relation = column?.reference?.name;
  if (!relation || record[relation] === undefined || isRelated(model, record[relation], value, column))
    return;
  if (value === null) put(record, relation, null);
  else delete record[relation];
}

function identify(record: object): unknown[] | undefined {
  const model = modelOf(record);
  const table = model && tables.get(model);
  return table?.primaryKey.map((key) => (unsaved.has(record) ? null : Reflect.get(record, key)));
}

export function createModel(
  definition: Definition,
  name: string,
  dialect: Dialect,
  columns: Readonly<Record<string, Column>>,
): BoundModel {
  const declared = definition.tableColumns.flatMap(({ attribute }): [string, DeclaredColumn][] => {
    const column = columns[attribute];
    if (!column || notesOf(column).isBrought) return [];
    return [
      [
        attribute,
        {
          nullable: !column.notNull,
          hasDefault: column.hasDefault || !!column.generated,
          default: column.default,
          ...typeDeclaredBy(column),
        },
      ],
    ];
  });
  const model: BoundModel = new BoundModel(definition, {
    name,
    dialect,
    declared: new Map(declared),
    read: (record, attribute) => Reflect.get(record, attribute),
    store: (record, attribute, value) => store(model, record as Values, attribute, value),
    identify,
    referencedKey({ reference }) {
      const target = reference?.target();
      return is(target, Table) ? primaryKeyOf(target)[0] : undefined;
    },
    isExpression: (value) => typeof value === 'object' && (isSQLWrapper(value) || is(value, Placeholder)),
  });
  return model;
}
