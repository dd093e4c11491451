import type { MacroColumn } from '@x/core';
import { type BoundModel, type Definition, isRelated } from '@x/core/adapter';
import { Slots } from './slots.js';

/** One macro attribute, or the relation over one. */
interface Attribute {
  readonly index: number;
  readonly accessor: PropertyDescriptor;
  readonly relation: string | undefined;
}

/**
 * The macro attributes of one `withMacros` class. Each is an accessor, so that assignment is parsed,
 * and becomes an own property once it has a value, so that a spread sees it as it sees any column.
 */
export class Attributes {
  readonly #byName = new Map<string, Attribute>();
  readonly #modelFor: (record: object) => BoundModel;

  constructor(
    readonly prototype: object,
    readonly definition: Definition,
    modelFor: (record: object) => BoundModel,
  ) {
    this.#modelFor = modelFor;
    for (const column of definition.columns.values()) this.#add(column.attribute, column);
    for (const name of definition.relations.keys()) this.#add(name);
  }

  isRecord(value: object): boolean {
    return Object.prototype.isPrototypeOf.call(this.prototype, value);
  }

  /** The value that was loaded or assigned. A new record's default is not one. */
  read(record: object, name: string): unknown {
    const attribute = this.#byName.get(name);
    if (!attribute || !this.isRecord(record)) return Reflect.get(record, name);
    return Slots.peek(record)?.[attribute.index];
  }

  /** Stores a value without parsing it, and forgets a loaded relation that it outdates. */
  store(record: object, name: string, value: unknown): void {
    this.loader(name)(record, value);
    const relation = this.#byName.get(name)?.relation;
    const related = relation && this.read(record, relation);
    if (relation && related !== undefined && !isRelated(this.#modelFor(record), related, value)) {
      this.loader(relation)(record, value === null ? null : undefined);
    }
  }

  /** Gives a function that puts a loaded value on a record or a plain object. */
  loader(name: string): (record: object, value: unknown) => void {
    const attribute = this.#byName.get(name);
    const { size } = this.#byName;
    return (record, value) => {
      const slots = attribute && (Slots.peek(record) ?? (this.isRecord(record) && Slots.of(record, size)));
      if (!attribute || !slots) {
        Reflect.set(record, name, value);
        return;
      }
      if (slots[attribute.index] === undefined && value !== undefined) {
        Object.defineProperty(record, name, attribute.accessor);
      }
      slots[attribute.index] = value;
    };
  }

  markStored(record: object): void {
    Slots.markStored(record, this.#byName.size);
  }

  /** A class field that redeclares a column replaces its accessor. This puts the accessor back. */
  reclaim(record: object): boolean {
    let found = false;
    for (const [name, { accessor }] of this.#byName) {
      const own = Object.getOwnPropertyDescriptor(record, name);
      if (!own || !('value' in own)) continue;
      Object.defineProperty(record, name, accessor);
      Reflect.set(record, name, own.value);
      found = true;
    }
    return found;
  }

  #add(name: string, column?: MacroColumn): void {
    const index = this.#byName.size;
    const fallback = column?.default;
    const assign = (record: object, input: unknown): void => {
      const { edits } = this.#modelFor(record);
      edits.assign(record, name, input);
      const isKept = input !== undefined && input !== '' && !edits.rejected(record, name);
      if (!column && isKept) this.loader(name)(record, input);
    };
    const accessor: PropertyDescriptor = {
      configurable: true,
      enumerable: !column?.hidden,
      get() {
        const value = Slots.peek(this)?.[index];
        // A default is shown and not stored, or saving `create({ id, title })` would reset the column.
        return value !== undefined || Slots.isStored(this) ? value : fallback;
      },
      set(input: unknown) {
        assign(this, input);
      },
    };
    this.#byName.set(name, { index, accessor, relation: column?.reference?.name });
    Object.defineProperty(this.prototype, name, { ...accessor, enumerable: false });
  }
}
