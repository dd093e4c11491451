import { type Issue, ValidationError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import { refuse } from '../../refuse.js';
import { Assignments } from '../records/assignments.js';
import type { Rejection } from '../records/record-edits.js';
import type { Definition } from './definition.js';
import type { Host } from './host.js';
import type { ParsingModel } from './parsing-model.js';

/** A definition joined to one kind of record, with all that needs no database. Macros see it as their `MacroModel`. */
export class BaseModel implements ParsingModel {
  readonly edits: Assignments = new Assignments(this);

  constructor(
    readonly definition: Definition,
    readonly host: Host,
  ) {}

  get name(): string {
    return this.host.name;
  }

  column(attribute: string): MacroColumn | undefined {
    return this.definition.columns.get(attribute);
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

  /** Whether the value is stored as NULL in a column that takes none. */
  isRefusedNull(column: MacroColumn, value: unknown): boolean {
    return !column.nullable && value === null;
  }

  /** What a new record shows. */
  initial(column: MacroColumn): unknown {
    return column.default;
  }

  /** Whether an insert must give this attribute. */
  isRequired(column: MacroColumn): boolean {
    return column.default === undefined && !column.through && this.isRefusedNull(column, null);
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
}
