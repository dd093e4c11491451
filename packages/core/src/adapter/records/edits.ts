import { deltaOf, joinDeltas, withDelta, withoutDelta } from '../../delta.js';
import type { Issue } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import { same } from '../model/codec.js';
import type { ParsingModel } from '../model/parsing-model.js';
import { Draft, type Later, parseColumn, parseInto } from './draft.js';
import { privateSlot } from './private-slot.js';
import { RecordEdits, type Rejection } from './record-edits.js';

/** Assignment to a model's records. A record that is only read costs nothing here. */
export class Edits {
  readonly #byRecord = privateSlot<RecordEdits>();
  readonly #model: ParsingModel;

  constructor(model: ParsingModel) {
    this.#model = model;
  }

  /** Parses and assigns one name. Refused input is kept aside, and fails the next write. */
  assign(record: object, name: string, input: unknown): void {
    if (input === undefined) return;
    const { definition, host } = this.#model;
    const column = definition.columns.get(name);
    if (column) {
      this.#assignColumn(record, column, input);
      return;
    }
    const draft = new Draft(record as Values);
    parseInto(this.#model, draft, name, input);

    const edits = this.#of(record);
    const [issue] = draft.issues;
    if (issue) {
      edits.reject(name, { issue, input: definition.inputs.get(name)?.secret ? undefined : input });
      return;
    }
    edits.rejected?.delete(name);
    for (const [attribute, value] of Object.entries(draft.values)) {
      this.#dropPending(edits, attribute);
      if (definition.columns.has(attribute)) this.set(record, attribute, value);
      else Reflect.set(record, attribute, value);
    }
    for (const [inputName, later] of draft.later ?? []) {
      edits.postpone(inputName, later);
      for (const attribute of this.#writes(inputName)) {
        host.store(record, attribute, host.read(record, attribute), true);
      }
    }
  }

  /** Sets an attribute to a value that needs no parsing. */
  set(record: object, attribute: string, value: unknown): void {
    const edits = this.#of(record);
    const delta = deltaOf(value);
    // A delta on top of a whole list is one more whole list.
    if (delta && (edits.deltas?.has(attribute) || !edits.original.has(attribute))) {
      edits.deltas = (edits.deltas ?? new Map()).set(
        attribute,
        joinDeltas(edits.deltas?.get(attribute), delta),
      );
    } else edits.deltas?.delete(attribute);
    const changed = this.#store(record, edits, attribute, withoutDelta(value));
    edits.provisional?.delete(attribute);

    for (const follower of this.#model.definition.followers) {
      const name = follower.attribute;
      if (follower.follows.attribute !== attribute) continue;
      const isEdited = edits.original.has(name) && !edits.provisional?.has(name);
      const isGiven = isEdited && this.#model.host.read(record, name) !== null;
      if (isGiven && (value !== null || !changed)) continue;
      const shown = value == null ? null : follower.follows.value();
      this.#store(record, edits, name, changed ? shown : this.original(record, name));
      if (changed) edits.provisional = (edits.provisional ?? new Set<string>()).add(name);
      else edits.provisional?.delete(name);
    }
  }

  original(record: object, attribute: string): unknown {
    const original = this.#byRecord.get(record)?.original;
    return original?.has(attribute) ? original.get(attribute) : this.#model.host.read(record, attribute);
  }

  rejected(record: object, name: string): Rejection | undefined {
    return this.#byRecord.get(record)?.rejected?.get(name);
  }

  /** The issues of all refused input. */
  issues(record: object): Issue[] {
    const rejected = this.#byRecord.get(record)?.rejected;
    return rejected ? Array.from(rejected.values(), ({ issue }) => issue) : [];
  }

  /** The attributes that a save must write, those that wait for slow work included. */
  changed(record: object): string[] {
    const edits = this.#byRecord.get(record);
    if (!edits) return [];
    const waiting = [...(edits.later?.keys() ?? [])].flatMap(this.#writes);
    return [...new Set([...edits.original.keys(), ...waiting])];
  }

  /** The write of these attributes of a record. */
  draft(record: object, attributes: Iterable<string>): Draft {
    const edits = this.#byRecord.get(record);
    const draft = new Draft(record as Values);
    const names = [...attributes];
    for (const attribute of names) {
      const value = this.#pending(record, attribute, edits);
      if (value !== undefined && !edits?.provisional?.has(attribute)) draft.values[attribute] = value;
    }
    if (edits?.rejected) draft.issues.push(...this.issues(record));
    if (!edits?.later) return draft;
    for (const [name, later] of edits.later) {
      if (!this.#writes(name).some((attribute) => names.includes(attribute))) continue;
      draft.later ??= new Map();
      draft.later.set(name, later);
    }
    return draft;
  }

  /** Puts written values on a record as its saved state. Its other edits stay. */
  settle(record: object, values: Values): void {
    const edits = this.#byRecord.get(record);
    for (const attribute of Object.keys(values)) {
      this.#model.host.store(record, attribute, withoutDelta(values[attribute]), false);
      if (!edits) continue;
      edits.original.delete(attribute);
      edits.deltas?.delete(attribute);
      edits.provisional?.delete(attribute);
      this.#dropPending(edits, attribute);
    }
  }

  /** Takes what was assigned under one name out of the next write. A column's value is left to the caller. */
  withdraw(record: object, name: string): void {
    const edits = this.#byRecord.get(record);
    if (!edits) return;
    edits.rejected?.delete(name);
    edits.later?.delete(name);
    if (edits.original.has(name)) this.set(record, name, edits.original.get(name));
  }

  /** Whether a follower shows a value that the write will decide again. */
  isProvisional(record: object, attribute: string): boolean {
    return !!this.#byRecord.get(record)?.provisional?.has(attribute);
  }

  /** Forgets all edits, as after a reload. */
  reset(record: object): void {
    this.#byRecord.delete(record);
  }

  /** Gives a function that puts the record's present edits and macro values on it, or on another. */
  snapshot(record: object): (target?: object) => void {
    const { definition, host } = this.#model;
    const present = this.#byRecord.get(record);
    const edits = present && new RecordEdits(present);
    const values = [...definition.columns.keys()].map((name) => [name, host.read(record, name)] as const);
    return (target = record) => {
      for (const [name, value] of values) host.store(target, name, value, !!edits?.original.has(name));
      this.#byRecord.set(target, new RecordEdits(edits));
    };
  }

  /** Gives a function that makes the record's present edits unsaved again, beneath any that it has by then. */
  rewinder(record: object): () => void {
    const restore = this.snapshot(record);
    return () => this.#beneath(record, this.changed(record), restore);
  }

  /** Gives a `settle` for a write that starts now. It keeps what is assigned while that write is on its way. */
  settler(record: object): (values: Values) => void {
    const { host } = this.#model;
    const sent = new Map(this.changed(record).map((name) => [name, host.read(record, name)]));
    const { later: sentLater, deltas } = new RecordEdits(this.#byRecord.get(record));
    return (values) => {
      const edits = this.#byRecord.get(record);
      const isNewer = (name: string): boolean =>
        sent.has(name)
          ? !same(sent.get(name), host.read(record, name)) || edits?.deltas?.get(name) !== deltas?.get(name)
          : !!edits?.original.has(name);
      this.#beneath(
        record,
        Object.keys(values).filter(isNewer),
        () => this.settle(record, values),
        sentLater,
      );
    };
  }

  /** Makes these attributes count as edits whatever is assigned to them, since the row may hold anything. */
  doubt(record: object, attributes: readonly string[]): void {
    for (const attribute of attributes) this.#of(record).original.set(attribute, undefined);
  }

  /** Repeats on `target` what `source` holds aside: refused input and slow work. */
  copyPending(source: object, target: object): void {
    const edits = this.#byRecord.get(source);
    for (const [name, rejection] of edits?.rejected ?? []) this.#of(target).reject(name, rejection);
    for (const [name, later] of edits?.later ?? []) this.#of(target).postpone(name, later);
  }

  readonly #writes = (input: string): readonly string[] =>
    this.#model.definition.inputs.get(input)?.writes ?? [];

  /** Runs `work`, and then assigns these attributes, refused input and slow work again. */
  #beneath(
    record: object,
    names: readonly string[],
    work: () => void,
    done?: ReadonlyMap<string, Later>,
  ): void {
    const present = this.#byRecord.get(record);
    const { rejected = [], later = [], provisional } = new RecordEdits(present);
    const waiting = [...(present?.later?.keys() ?? [])].flatMap(this.#writes);
    const values = names
      .filter((name) => !provisional?.has(name) && !waiting.includes(name))
      .map((name) => [name, this.#pending(record, name, present)] as const);
    work();
    for (const [name, value] of values) {
      this.#dropPending(this.#of(record), name);
      this.set(record, name, value);
    }
    for (const [name, rejection] of rejected) this.#of(record).reject(name, rejection);
    for (const [name, work] of later) if (done?.get(name) !== work) this.#of(record).postpone(name, work);
  }

  /** An attribute's value as a write takes it. */
  #pending(record: object, attribute: string, edits: RecordEdits | undefined): unknown {
    const value = this.#model.host.read(record, attribute);
    const delta = edits?.deltas?.get(attribute);
    return delta && Array.isArray(value) ? withDelta(value, delta) : value;
  }

  // One column needs no draft, and bulk writes assign very many.
  #assignColumn(record: object, column: MacroColumn, input: unknown): void {
    const { attribute } = column;
    const edits = this.#of(record);
    // A spread of the record hands its own list back, which must not turn a delta into a replacement.
    const isOwnList = edits.deltas?.has(attribute) && input === this.#model.host.read(record, attribute);
    const parsed = isOwnList ? undefined : parseColumn(this.#model, column, input, record as Values);
    if (!parsed) {
      edits.rejected?.delete(attribute);
    } else if ('issue' in parsed) {
      edits.reject(attribute, { issue: { attribute, ...parsed.issue }, input });
    } else {
      this.#dropPending(edits, attribute);
      const delta = deltaOf(input);
      this.set(record, attribute, delta ? withDelta(parsed.value as unknown[], delta) : parsed.value);
    }
  }

  #of(record: object): RecordEdits {
    let edits = this.#byRecord.get(record);
    if (!edits) {
      edits = new RecordEdits();
      this.#byRecord.set(record, edits);
    }
    return edits;
  }

  #store(record: object, edits: RecordEdits, attribute: string, value: unknown): boolean {
    const original = this.original(record, attribute);
    // An object such as a JSON value may have been edited in place before it was assigned again.
    const isOwnObject = typeof value === 'object' && value && !this.#model.definition.columns.has(attribute);
    // A delta is written even where it changes nothing that the record shows, since the record may be stale.
    const changed = !!isOwnObject || !same(value, original) || !!edits.deltas?.has(attribute);
    if (changed) edits.original.set(attribute, original);
    // The ORM may have its own reason to write a value that is only being assigned again.
    else if (!edits.original.delete(attribute)) return false;
    this.#model.host.store(record, attribute, value, changed);
    return changed;
  }

  #dropPending(edits: RecordEdits, attribute: string): void {
    if (!edits.rejected?.size && !edits.later?.size) return;
    const { inputs, columns } = this.#model.definition;
    edits.rejected?.delete(attribute);
    edits.rejected?.delete(columns.get(attribute)?.reference?.name ?? attribute);
    for (const { name, writes } of inputs.values()) {
      if (!writes.includes(attribute)) continue;
      edits.rejected?.delete(name);
      edits.later?.delete(name);
    }
  }
}
