import type { Values } from '@x/core';
import { type BoundModel, type Definition, deltaOf, isRelated, privateSlot, same } from '@x/core/adapter';
import { Attributes } from './attributes.js';
import { type Held, heldBy, heldKey } from './held.js';

/** What an input or a relation did to the attributes that it writes. */
interface Indirect {
  readonly before: Values;
  readonly after: Values;
  /** An id that was given with the relation, and disagrees with it. */
  rivalId?: unknown;
}

const indirect = /* @__PURE__ */ privateSlot<Map<string, Indirect>>();

/**
 * Assignment to the entities of one `withMacros` class. Until it is saved, each assigned name is an own,
 * enumerable property, so that a whitelist sees it, and deleting that property takes it out of the write.
 */
export class Entities {
  readonly attributes: Attributes;
  readonly #inputs = new Map<string, PropertyDescriptor>();
  readonly #held: PropertyDescriptor;

  /** The prototype has its members and inputs already. */
  constructor(prototype: object, definition: Definition, modelFor: (record: object) => BoundModel) {
    const assign = (record: object, name: string, input: unknown): void => this.#assign(record, name, input);
    this.attributes = new Attributes(prototype, definition, modelFor, {
      assign,
      read: (record, isOwn) => (!isOwn || indirect.get(record)) && this.noticeDeletes(record),
    });
    const noticeDeletes = (record: object): void => this.noticeDeletes(record);
    this.#held = {
      configurable: true,
      get(this: Values) {
        noticeDeletes(this);
        return heldBy(modelFor(this), this);
      },
      // `Object.assign` has assigned the names first, and so made each an own property.
      set(this: object, held: Held) {
        held.copyTo(this, (name) => Object.hasOwn(this, name));
      },
    };
    Object.defineProperty(prototype, heldKey, { set: this.#held.set as (held: Held) => void });
    for (const name of definition.inputs.keys()) {
      const accessor = {
        ...Object.getOwnPropertyDescriptor(prototype, name),
        set(this: object, input: unknown) {
          assign(this, name, input);
        },
      };
      Object.defineProperty(prototype, name, accessor);
      this.#inputs.set(name, accessor);
    }
  }

  /** Takes out of the next write what was deleted from a record. No accessor is told of a `delete`. */
  noticeDeletes(record: object): void {
    const { attributes } = this;
    if (!attributes.isRecord(record)) return;
    for (const [name, entry] of indirect.get(record) ?? []) {
      if (Object.hasOwn(record, name)) this.#keep(record, entry);
      else this.#undo(record, name, entry);
    }
    const { edits } = attributes.modelFor(record);
    for (const name of attributes.byName.keys()) {
      if (Object.hasOwn(record, name)) continue;
      if (attributes.read(record, name) === undefined && !edits.rejected(record, name)) continue;
      edits.withdraw(record, name);
      attributes.clear(record, name);
    }
  }

  /** Assigns each relation whose record has been given another key in place. */
  noticeRelations(record: object): void {
    const { attributes } = this;
    const model = attributes.modelFor(record);
    for (const [name, column] of model.definition.relations) {
      const related = attributes.read(record, name);
      const id = attributes.read(record, column.attribute);
      const hasKey = typeof related === 'object' && related && model.identify(related)?.[0] != null;
      if (hasKey && id !== undefined && !isRelated(model, related, id, column))
        this.#assign(record, name, related);
    }
  }

  /** Ends the assignments of inputs and relations: all of them, or those that write one of these attributes. */
  forget(record: object, written?: readonly string[]): void {
    if (Object.hasOwn(record, heldKey) && !this.#holds(record)) Reflect.deleteProperty(record, heldKey);
    const entries = indirect.get(record);
    if (!entries) return;
    for (const name of entries.keys()) {
      if (written && !this.#writes(name).some((attribute) => written.includes(attribute))) continue;
      entries.delete(name);
      if (this.#inputs.has(name)) Reflect.deleteProperty(record, name);
    }
    if (entries.size === 0) indirect.delete(record);
  }

  /** Keeps the id that a relation won over, until the row tells which of the two is new. */
  noteRival(record: object, relation: string, id: unknown): void {
    const entry = indirect.get(record)?.get(relation);
    if (entry) entry.rivalId = id;
  }

  rivalOf(record: object, relation: string): unknown {
    return indirect.get(record)?.get(relation)?.rivalId;
  }

  #writes(name: string): readonly string[] {
    const { inputs, relations } = this.attributes.definition;
    return inputs.get(name)?.writes ?? [relations.get(name)?.attribute as string];
  }

  #show(record: object, name: string): void {
    const accessor = this.#inputs.get(name) ?? this.attributes.byName.get(name)?.accessor;
    this.attributes.show(record, name, { ...accessor, enumerable: true });
    if (this.#holds(record)) Object.defineProperty(record, heldKey, { ...this.#held, enumerable: true });
  }

  #holds(record: object): boolean {
    const { edits, definition } = this.attributes.modelFor(record);
    const { issues, later, values } = edits.draft(record, definition.columns.keys());
    return issues.length > 0 || !!later || Object.values(values).some(deltaOf);
  }

  #assign(record: object, name: string, input: unknown): void {
    if (input === undefined) return;
    const { attributes } = this;
    const { edits, definition } = attributes.modelFor(record);
    const column = definition.columns.get(name);
    const wasDeleted =
      !Object.hasOwn(record, name) &&
      attributes.byName.has(name) &&
      attributes.read(record, name) !== undefined;
    if (wasDeleted || indirect.get(record)) this.noticeDeletes(record);
    if (column) {
      edits.assign(record, name, input);
      const isRefused = !!edits.rejected(record, name);
      if (!isRefused && input !== '') this.forget(record, [name]);
      if (isRefused || deltaOf(input) || (column.hidden && edits.changed(record).includes(name)))
        this.#show(record, name);
      return;
    }

    const read = (): Values =>
      Object.fromEntries(
        this.#writes(name).map((attribute) => [attribute, attributes.read(record, attribute)]),
      );
    const entries = indirect.get(record) ?? new Map<string, Indirect>();
    const before = entries.get(name)?.before ?? read();
    edits.assign(record, name, input);
    if (definition.relations.has(name) && input !== '' && !edits.rejected(record, name)) {
      attributes.store(record, name, input);
    }
    const after = Object.entries(read()).filter(([attribute, value]) => !same(value, before[attribute]));
    indirect.set(record, entries.set(name, { before, after: Object.fromEntries(after) }));
    this.#show(record, name);
  }

  // A whitelist that allows an input knows nothing of the column that the input set.
  #keep(record: object, { after }: Indirect): void {
    for (const [attribute, value] of Object.entries(after)) {
      if (!(this.attributes.byName.has(attribute) ? Object.hasOwn(record, attribute) : attribute in record)) {
        this.attributes.store(record, attribute, value);
      }
    }
  }

  #undo(record: object, name: string, { before, after }: Indirect): void {
    const { attributes } = this;
    const { edits } = attributes.modelFor(record);
    indirect.get(record)?.delete(name);
    edits.withdraw(record, name);
    if (attributes.byName.has(name)) attributes.clear(record, name);
    for (const [attribute, value] of Object.entries(after)) {
      if (!Object.hasOwn(record, attribute) || !same(attributes.read(record, attribute), value)) continue;
      if (before[attribute] === undefined) Reflect.deleteProperty(record, attribute);
      else if (attributes.byName.has(attribute)) edits.set(record, attribute, before[attribute]);
      else Reflect.set(record, attribute, before[attribute]);
    }
  }
}
