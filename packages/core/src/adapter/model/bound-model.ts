import type { Stored } from '../../condition.js';
import { type Issue, ValidationError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { refuse } from '../../refuse.js';
import { Edits } from '../records/edits.js';
import type { Rejection } from '../records/record-edits.js';
import { decode, encode, same } from './codec.js';
import { declaredType } from './declared-type.js';
import type { Definition } from './definition.js';
import type { Host } from './host.js';
import type { ParsingModel } from './parsing-model.js';

/** A definition joined to one ORM model. Macros see it as their `MacroModel`. */
export class BoundModel implements ParsingModel {
  readonly edits: Edits = new Edits(this);

  constructor(
    readonly definition: Definition,
    readonly host: Host,
  ) {}

  get name(): string {
    return this.host.name;
  }

  column(attribute: string): MacroColumn | undefined {
    const column = this.definition.columns.get(attribute);
    const declared = this.host.declared.get(attribute);
    if (!column || !declared) return column;
    const { length = Number.POSITIVE_INFINITY } = declaredType(this.host, attribute) ?? {};
    const isShorter = column.length !== undefined && length < column.length;
    return { ...column, nullable: declared.nullable, ...(isShorter && { length }) };
  }

  rejected(record: object, name: string): Rejection | undefined {
    return this.edits.rejected(record, name);
  }

  original(record: object, attribute: string): unknown {
    return this.edits.original(record, attribute);
  }

  identify(record: object): readonly unknown[] | undefined {
    return this.host.identify(record);
  }

  /** Whether macros handle assignment to this name. */
  accepts(name: string): boolean {
    const { columns, inputs, relations } = this.definition;
    return columns.has(name) || inputs.has(name) || relations.has(name);
  }

  /** The stored form of a value. SQL fragments pass unchanged. */
  encode(column: MacroColumn, value: unknown): Stored {
    if (!column.encode || this.host.isExpression(value)) return value as Stored;
    return this.guard(() => encode(column, value, this));
  }

  /** The attribute's value for what a driver gave. */
  decode(column: MacroColumn, raw: unknown): unknown {
    return decode(column, raw, declaredType(this.host, column.attribute));
  }

  /** Whether the value is stored as NULL in a column that takes none. */
  isRefusedNull(column: MacroColumn, value: unknown): boolean {
    return !this.#isNullable(column) && (value === null || this.encode(column, value) === null);
  }

  /** What a new record shows. A list is empty where its macro names no default, and then shows its column's own. */
  initial(column: MacroColumn): unknown {
    const stored = same(column.default, []) ? this.host.declared.get(column.attribute)?.default : undefined;
    return stored == null || this.host.isExpression(stored) ? column.default : this.decode(column, stored);
  }

  /** Whether an insert must give this attribute. */
  isRequired(column: MacroColumn): boolean {
    const hasDefault = column.default !== undefined || this.host.declared.get(column.attribute)?.hasDefault;
    return !hasDefault && !column.through && !this.#isNullable(column);
  }

  requiredIssue(attribute: string): Issue {
    return { attribute, ...refuse('required', 'is required').issue };
  }

  /** The error that refuses a write, in the ORM's own class where it has one. */
  error(issues: readonly Issue[]): Error {
    const error = new ValidationError(this.name, issues);
    return this.host.toError?.(error) ?? error;
  }

  /** Runs macro code, and turns its `ValidationError` into this model's `error`. */
  guard<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw error instanceof ValidationError ? this.error(error.issues) : error;
    }
  }

  #isNullable(column: MacroColumn): boolean {
    return (this.host.declared.get(column.attribute) ?? column).nullable;
  }
}
