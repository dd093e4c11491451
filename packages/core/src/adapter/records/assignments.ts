import { deltaOf, joinDeltas, withDelta, withoutDelta } from '../../delta.js';
import type { Issue } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import { same } from '../model/codec.js';
import type { ParsingModel } from '../model/parsing-model.js';
import { Draft, parseColumn, parseInto } from './draft.js';
import { type PrivateSlot, privateSlot } from './private-slot.js';
import { RecordEdits, type Rejection } from './record-edits.js';

/** Assignment to a model's records. A record that is only read costs nothing here. */
export class Assignments {
  protected readonly byRecord: PrivateSlot<RecordEdits> = privateSlot();

  constructor(protected readonly model: ParsingModel) {}

  /** Parses and assigns one name. Refused input is kept aside, and fails the next write. */
  assign(record: object, name: string, input: unknown): void {
    if (input === undefined) return;
    const { definition, host } = this.model;
    const column = definition.columns.get(name);
    if (column) {
      this.#assignColumn(record, column, input);
      return;
    }
    const draft = new Draft(record as Values);
    parseInto(this.model, draft, name, input);

    const edits = this.editsOf(record);
    const [issue] = draft.issues;
    if (issue) {
      edits.reject(name, { issue, input: definition.inputs.get(name)?.secret ? undefined : input });
      return;
    }
    edits.rejected?.delete(name);
    for (const [attribute, value] of Object.entries(draft.values)) {
      this.dropPending(edits, attribute);
      if (draft.named?.has(attribute)) edits.named = new Set(edits.named).add(attribute);
      if (definition.columns.has(attribute)) this.set(record, attribute, value);
      else Reflect.set(record, attribute, value);
    }
    for (const [inputName, later] of draft.later ?? []) {
      edits.postpone(inputName, later);
      for (const attribute of this.writes(inputName)) {
        host.store(record, attribute, host.read(record, attribute), true);
      }
    }
  }

  /** Sets an attribute to a value that needs no parsing. */
  set(record: object, attribute: string, value: unknown): void {
    const edits = this.editsOf(record);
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

    for (const follower of this.model.definition.followers) {
      const name = follower.attribute;
      if (follower.follows.attribute !== attribute) continue;
      const isEdited = edits.original.has(name) && !edits.provisional?.has(name);
      const isGiven = isEdited && this.model.host.read(record, name) !== null;
      if (isGiven && (value !== null || !changed)) continue;
      const shown = value == null ? null : follower.follows.value();
      this.#store(record, edits, name, changed ? shown : this.original(record, name));
      if (changed) edits.provisional = (edits.provisional ?? new Set<string>()).add(name);
      else edits.provisional?.delete(name);
    }
  }

  original(record: object, attribute: string): unknown {
    const original = this.byRecord.get(record)?.original;
    return original?.has(attribute) ? original.get(attribute) : this.model.host.read(record, attribute);
  }

  rejected(record: object, name: string): Rejection | undefined {
    return this.byRecord.get(record)?.rejected?.get(name);
  }

  /** The issues of all refused input. */
  issues(record: object): Issue[] {
    const rejected = this.byRecord.get(record)?.rejected;
    return rejected ? Array.from(rejected.values(), ({ issue }) => issue) : [];
  }

  protected readonly writes = (input: string): readonly string[] =>
    this.model.definition.inputs.get(input)?.writes ?? [];

  // One column needs no draft, and bulk writes assign very many.
  #assignColumn(record: object, column: MacroColumn, input: unknown): void {
    const { attribute } = column;
    const edits = this.editsOf(record);
    // A spread of the record hands its own list back, which must not turn a delta into a replacement.
    const isOwnList = edits.deltas?.has(attribute) && input === this.model.host.read(record, attribute);
    const parsed = isOwnList ? undefined : parseColumn(this.model, column, input, record as Values);
    if (!parsed) {
      edits.rejected?.delete(attribute);
    } else if ('issue' in parsed) {
      edits.reject(attribute, { issue: { attribute, ...parsed.issue }, input });
    } else {
      this.dropPending(edits, attribute);
      if (column.byActor) edits.named = new Set(edits.named).add(attribute);
      const delta = deltaOf(input);
      this.set(record, attribute, delta ? withDelta(parsed.value as unknown[], delta) : parsed.value);
    }
  }

  protected editsOf(record: object): RecordEdits {
    let edits = this.byRecord.get(record);
    if (!edits) {
      edits = new RecordEdits();
      this.byRecord.set(record, edits);
    }
    return edits;
  }

  #store(record: object, edits: RecordEdits, attribute: string, value: unknown): boolean {
    const original = this.original(record, attribute);
    // An object such as a JSON value may have been edited in place before it was assigned again.
    const isOwnObject = typeof value === 'object' && value && !this.model.definition.columns.has(attribute);
    // A delta is written even where it changes nothing that the record shows, since the record may be stale.
    const changed = !!isOwnObject || !same(value, original) || !!edits.deltas?.has(attribute);
    if (changed) edits.original.set(attribute, original);
    // The ORM may have its own reason to write a value that is only being assigned again.
    else if (!edits.original.delete(attribute)) return false;
    this.model.host.store(record, attribute, value, changed);
    return changed;
  }

  protected dropPending(edits: RecordEdits, attribute: string): void {
    if (!edits.rejected?.size && !edits.later?.size) return;
    const { inputs, columns } = this.model.definition;
    edits.rejected?.delete(attribute);
    edits.rejected?.delete(columns.get(attribute)?.reference?.name ?? attribute);
    for (const { name, writes } of inputs.values()) {
      if (!writes.includes(attribute)) continue;
      edits.rejected?.delete(name);
      edits.later?.delete(name);
    }
  }
}
