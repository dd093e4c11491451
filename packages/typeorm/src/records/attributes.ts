import { type MacroColumn, UsageError } from '@x/core';
import { type BoundModel, type Definition, isRelated } from '@x/core/adapter';
import { Slots } from './slots.js';

/** One macro attribute, or the relation over one. */
export interface Attribute {
  readonly index: number;
  readonly accessor: PropertyDescriptor;
  readonly column: MacroColumn | undefined;
}

/** How the accessors hand on what happens to a record. */
export interface Listener {
  assign(record: object, name: string, input: unknown): void;
  /** Called before a read. `isOwn` tells that the record has the property itself. */
  read(record: object, isOwn: boolean): void;
}

/** The property that takes a relation's loaded value, where TypeORM can only assign. */
export function loadingName(relation: string): string {
  return `@x/typeorm.${relation}`;
}

/**
 * The macro attributes of one `withMacros` class. Each is an accessor, so that assignment is parsed,
 * and becomes an own property once it has a value, so that a spread sees it as it sees any column.
 */
export class Attributes {
  readonly byName = new Map<string, Attribute>();

  constructor(
    readonly prototype: object,
    readonly definition: Definition,
    readonly modelFor: (record: object) => BoundModel,
    listener: Listener,
  ) {
    for (const column of definition.columns.values()) this.#add(listener, column.attribute, column);
    for (const name of definition.relations.keys()) this.#add(listener, name);
    for (const name of definition.relations.keys()) {
      const load = this.loader(name);
      Object.defineProperty(prototype, loadingName(name), {
        set(value: unknown) {
          load(this, value);
        },
      });
    }
  }

  isRecord(value: object): boolean {
    return Object.prototype.isPrototypeOf.call(this.prototype, value);
  }

  /** The value that was loaded or assigned. A new record's default is not one. */
  read(record: object, name: string): unknown {
    const attribute = this.byName.get(name);
    if (!attribute || !this.isRecord(record)) return Reflect.get(record, name);
    return Slots.peek(record)?.[attribute.index];
  }

  /** Stores a value without parsing it, and forgets a loaded relation that it outdates. A plain object needs its `model`. */
  store(record: object, name: string, value: unknown, model?: BoundModel): void {
    const attribute = this.byName.get(name);
    if (!attribute || !this.isRecord(record)) Reflect.set(record, name, value);
    else this.#put(record, name, attribute, value);
    const relation = attribute?.column?.reference?.name;
    const related = relation && this.read(record, relation);
    if (
      relation &&
      related !== undefined &&
      !isRelated(model ?? this.modelFor(record), related, value, attribute.column)
    ) {
      this.store(record, relation, value === null ? null : undefined);
    }
  }

  /** Gives a function that puts a loaded value on a record or a plain object. */
  loader(name: string): (record: object, value: unknown) => void {
    const attribute = this.byName.get(name) as Attribute;
    const isHidden = attribute.column?.hidden;
    const { size } = this.byName;
    return (record, value) => {
      const slots = Slots.peek(record) ?? (this.isRecord(record) && Slots.of(record, size));
      if (!slots) {
        // `save` sets what a plain object lacks to NULL, and it lacks a hash on purpose. Saving it again would erase that.
        if (!isHidden || value !== null || name in record) Reflect.set(record, name, value);
        return;
      }
      if (slots[attribute.index] === undefined && value !== undefined) {
        Object.defineProperty(record, name, attribute.accessor);
      }
      slots[attribute.index] = value;
    };
  }

  /** Takes an attribute off a record, as if it had never been loaded. */
  clear(record: object, name: string): void {
    Reflect.deleteProperty(record, name);
    const slots = Slots.peek(record);
    if (slots) slots[(this.byName.get(name) as Attribute).index] = undefined;
  }

  /** Gives a record an accessor of its own. */
  show(record: object, name: string, accessor: PropertyDescriptor): void {
    Slots.of(record, this.byName.size);
    Object.defineProperty(record, name, accessor);
  }

  /** Notes the table that a record was read from or written to. */
  markStored(record: object, table: object): void {
    Slots.markStored(record, this.byName.size, table);
  }

  /** A class field that redeclares a column replaces its accessor. This puts the accessor back. */
  reclaim(record: object): boolean {
    let found = false;
    for (const [name, { accessor }] of this.byName) {
      const own = Object.getOwnPropertyDescriptor(record, name);
      if (!own || !('value' in own)) continue;
      this.show(record, name, accessor);
      Reflect.set(record, name, own.value);
      found = true;
    }
    return found;
  }

  #put(record: object, name: string, { index, accessor, column }: Attribute, value: unknown): void {
    const slots = Slots.of(record, this.byName.size);
    if (value !== undefined && (column?.hidden || !Object.hasOwn(record, name))) {
      Object.defineProperty(record, name, accessor);
    }
    slots[index] = value;
  }

  #add(listener: Listener, name: string, column?: MacroColumn): void {
    const index = this.byName.size;
    const { modelFor } = this;
    const accessorFor = (isOwn: boolean): PropertyDescriptor => ({
      configurable: true,
      enumerable: isOwn && !column?.hidden,
      get() {
        if (isOwn && !Slots.peek(this)) {
          throw new UsageError(
            `"${name}" cannot be read through a Proxy or a copied accessor; copy the entity with repository.create`,
          );
        }
        listener.read(this, isOwn);
        const value = Slots.peek(this)?.[index];
        // A default is shown and not stored, or saving `create({ id, title })` would reset the column.
        if (value !== undefined || Slots.tableOf(this)) return value;
        return Array.isArray(column?.default) ? modelFor(this).initial(column) : column?.default;
      },
      set(input: unknown) {
        listener.assign(this, name, input);
      },
    });
    this.byName.set(name, { index, accessor: accessorFor(true), column });
    Object.defineProperty(this.prototype, name, accessorFor(false));
  }
}
