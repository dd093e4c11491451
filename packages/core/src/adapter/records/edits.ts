import { withDelta, withoutDelta } from '../../delta.js';
import type { Values } from '../../macro.js';
import { same } from '../model/codec.js';
import { Assignments } from './assignments.js';
import { Draft, type Later } from './draft.js';
import { RecordEdits } from './record-edits.js';

/** What was assigned to a model's records, as their writes take it and settle it. */
export class Edits extends Assignments {
  /** The attributes that a save must write, those that wait for slow work included. */
  changed(record: object): string[] {
    const edits = this.byRecord.get(record);
    if (!edits) return [];
    if (!edits.later?.size) return [...edits.original.keys()];
    const waiting = [...edits.later.keys()].flatMap(this.writes);
    return [...new Set([...edits.original.keys(), ...waiting])];
  }

  /** The write of these attributes of a record. */
  draft(record: object, attributes: Iterable<string>): Draft {
    const edits = this.byRecord.get(record);
    const draft = new Draft(record as Values);
    const names = [...attributes];
    for (const attribute of names) {
      const value = this.#pending(record, attribute, edits);
      if (value !== undefined && !edits?.provisional?.has(attribute)) draft.values[attribute] = value;
    }
    if (edits?.named) draft.named = new Set(edits.named);
    if (edits?.rejected) draft.issues.push(...this.issues(record));
    if (!edits?.later) return draft;
    for (const [name, later] of edits.later) {
      if (!this.writes(name).some((attribute) => names.includes(attribute))) continue;
      draft.later ??= new Map();
      draft.later.set(name, later);
    }
    return draft;
  }

  /** Puts written values on a record as its saved state. Its other edits stay. */
  settle(record: object, values: Values): void {
    const edits = this.byRecord.get(record);
    for (const attribute of Object.keys(values)) {
      this.model.host.store(record, attribute, withoutDelta(values[attribute]), false);
      if (!edits) continue;
      edits.original.delete(attribute);
      edits.deltas?.delete(attribute);
      edits.named?.delete(attribute);
      edits.provisional?.delete(attribute);
      this.dropPending(edits, attribute);
    }
  }

  /** Takes what was assigned under one name out of the next write. A column's value is left to the caller. */
  withdraw(record: object, name: string): void {
    const edits = this.byRecord.get(record);
    if (!edits) return;
    edits.rejected?.delete(name);
    edits.later?.delete(name);
    edits.named?.delete(name);
    if (edits.original.has(name)) this.set(record, name, edits.original.get(name));
  }

  /** Whether a follower shows a value that the write will decide again. */
  isProvisional(record: object, attribute: string): boolean {
    return !!this.byRecord.get(record)?.provisional?.has(attribute);
  }

  /** Forgets all edits, as after a reload. */
  reset(record: object): void {
    this.byRecord.delete(record);
  }

  /** Gives a function that puts the record's present edits and macro values on it, or on another. */
  snapshot(record: object): (target?: object) => void {
    const { definition, host } = this.model;
    const present = this.byRecord.get(record);
    const edits = present && new RecordEdits(present);
    const values = [...definition.columns.keys()].map((name) => [name, host.read(record, name)] as const);
    return (target = record) => {
      for (const [name, value] of values) host.store(target, name, value, !!edits?.original.has(name));
      this.byRecord.set(target, new RecordEdits(edits));
    };
  }

  /** Gives a function that makes the record's present edits unsaved again, beneath any that it has by then. */
  rewinder(record: object): () => void {
    const restore = this.snapshot(record);
    return () => this.#beneath(record, this.changed(record), restore);
  }

  /** Gives a `settle` for a write that starts now. It keeps what is assigned while that write is on its way. */
  settler(record: object): (values: Values) => void {
    const { host } = this.model;
    const sent = new Map(this.changed(record).map((name) => [name, host.read(record, name)]));
    const present = this.byRecord.get(record);
    const sentLater = present?.later && new Map(present.later);
    const deltas = present?.deltas && new Map(present.deltas);
    return (values) => {
      const edits = this.byRecord.get(record);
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
    for (const attribute of attributes) this.editsOf(record).original.set(attribute, undefined);
  }

  /** Repeats on `target` what `source` holds aside: refused input and slow work. */
  copyPending(source: object, target: object): void {
    const edits = this.byRecord.get(source);
    for (const [name, rejection] of edits?.rejected ?? []) this.editsOf(target).reject(name, rejection);
    for (const [name, later] of edits?.later ?? []) this.editsOf(target).postpone(name, later);
  }

  /** Runs `work`, and then assigns these attributes, refused input and slow work again. */
  #beneath(
    record: object,
    names: readonly string[],
    work: () => void,
    done?: ReadonlyMap<string, Later>,
  ): void {
    const present = this.byRecord.get(record);
    if (names.length === 0 && !present?.rejected?.size && !present?.later?.size) {
      work();
      return;
    }
    const { rejected = [], later = [], provisional } = new RecordEdits(present);
    const waiting = [...(present?.later?.keys() ?? [])].flatMap(this.writes);
    const values = names
      .filter((name) => !provisional?.has(name) && !waiting.includes(name))
      .map((name) => [name, this.#pending(record, name, present)] as const);
    work();
    for (const [name, value] of values) {
      this.dropPending(this.editsOf(record), name);
      this.set(record, name, value);
    }
    for (const [name, rejection] of rejected) this.editsOf(record).reject(name, rejection);
    for (const [name, work] of later) if (done?.get(name) !== work) this.editsOf(record).postpone(name, work);
  }

  /** An attribute's value as a write takes it. */
  #pending(record: object, attribute: string, edits: RecordEdits | undefined): unknown {
    const value = this.model.host.read(record, attribute);
    const delta = edits?.deltas?.get(attribute);
    return delta && Array.isArray(value) ? withDelta(value, delta) : value;
  }
}
