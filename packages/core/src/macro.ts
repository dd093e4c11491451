import type { Condition, Stored } from './condition.js';
import type { Issue } from './errors.js';
import type { MacroTypes } from './macro.types.js';
import type { ActorKind } from './parse-actor.js';

/** Attribute values by name. A record is one too: a macro reads and assigns it as a user would. */
export type Values = Record<string, unknown>;

/** A parser's answer to bad input. `refuse` makes one. */
export interface Refusal {
  readonly issue: Pick<Issue, 'code' | 'message'>;
}

/** The model that a macro was added to. */
export interface MacroModel {
  readonly name: string;
  /** The macro column behind an attribute, with the model's own nullability and length if it declares the column. */
  column(attribute: string): MacroColumn | undefined;
  /** What was last assigned to `name` on this record, if it was refused and nothing has replaced it. */
  rejected(record: object, name: string): (Refusal & { readonly input: unknown }) | undefined;
  /** The value that the record was loaded or last saved with. */
  original(record: object, attribute: string): unknown;
  /**
   * The primary key values of any record of this ORM. They are nullish while it is unsaved, and the
   * result is `undefined` where the ORM cannot tell, as for a plain object.
   */
  identify(record: object): readonly unknown[] | undefined;
}

/** What a parser knows beside its input. */
export interface ParseContext {
  readonly model: MacroModel;
  /** The record being edited. A bulk write has none. */
  readonly record: Values | undefined;
}

export type ColumnType = 'integer' | 'bigint' | 'string' | 'text' | 'uuid' | 'boolean' | 'instant' | 'date';

/** A foreign key, with the ORM's own relation over it. */
export interface Reference {
  /** The relation's name. Assigning to it assigns the record to the column's attribute. */
  readonly name: string;
  /** Gives the entity, model or table whose primary key the column holds. */
  readonly target: () => unknown;
}

/** Names for a join table. Each defaults from the owner's table: `user_roles`, `user_id`, `role`. */
export interface JoinTable {
  readonly table?: string | undefined;
  readonly ownerColumn?: string | undefined;
  readonly valueColumn?: string | undefined;
}

/** A value that an attribute can be given, and its label. */
export interface Choice {
  readonly value: string | boolean;
  readonly label: string;
}

/** A stored attribute. */
export interface MacroColumn {
  readonly attribute: string;
  /** The column's name, where it is not the attribute's under the ORM's naming strategy. */
  readonly name?: string | undefined;
  readonly type: ColumnType;
  /** The length of a `string` column. The default is 255. */
  readonly length?: number | undefined;
  readonly nullable: boolean;
  /** The attribute's value on insert. Encoded, it is the column's default too. */
  readonly default?: unknown;
  /**
   * Turns input into the attribute's value, or gives `undefined` to leave the attribute as it is.
   * It must accept its own results. It never sees `undefined`, nor the value that the record was
   * loaded with, which is always accepted. Core refuses a NULL result unless the column is nullable.
   */
  parse?(input: unknown, context: ParseContext): { readonly value: unknown } | Refusal | undefined;
  /**
   * The stored form of a value, in writes and in the ORM's own conditions. ORMs map some values
   * twice, so it must give a stored value back unchanged, and accept all that `decode` gives.
   * For anything else it gives `undefined`, and core throws. It also sees `null`.
   */
  encode?(value: unknown): Stored | readonly Stored[] | undefined;
  /** The attribute's value for a stored one, `null` included. It keeps a value that it does not know. */
  decode?(stored: unknown): unknown;
  /** What `decode` gives for unknown values instead. `change` does not write it back to a row that reads as it. */
  readonly fallback?: unknown;
  /** What `decode` gives for NULL in place of a missing value. It is not written back either, nor audited. */
  readonly whenNull?: unknown;
  /** A value of the greatest length that is written, where `allowed` lists none. The audit tries it on the column. */
  longest?(): Promise<string>;
  /** The stored values that are allowed, NULL aside. They make the CHECK constraint and the audit. */
  allowed?(): readonly Stored[];
  /** Whether `allowed` becomes a CHECK. By default it does, unless the model declares the column. */
  readonly check?: boolean | undefined;
  /** What it holds, where that is less than its type does: an actor's id, or a day that may be `--MM-DD`. The audit lists the rest. */
  readonly form?: 'id' | 'optional-year' | undefined;
  /** More rows for the audit to report. */
  invalid?(): Condition;
  /** The attribute's values where they are a fixed list of strings, for schema generators. */
  readonly keys?: readonly string[] | undefined;
  /** The values that can be newly assigned, or a list's items, for JSON Schema. Nothing where they are not known yet. */
  choices?(model: MacroModel): readonly Choice[] | undefined;
  /** What `Model.enums[attribute]` gives. */
  enum?(model: MacroModel): unknown;
  /** Keeps the value out of JSON and out of audits. */
  readonly hidden?: boolean | undefined;
  /** The bits of an `integer` column that the attribute owns. An update keeps the other bits. */
  readonly bits?: number | undefined;
  /**
   * Stores a list as rows of a join table, and no column. `encode` and `decode` then map whole lists,
   * `type` is one item's, and a write replaces the `allowed` items and keeps the others.
   */
  readonly through?: JoinTable | undefined;
  /** Stores a list in a PostgreSQL array. `encode`, `decode`, `type` and `allowed` are then as for `through`. */
  readonly array?: boolean | undefined;
  /** Whether `allowed` changes while the app runs, so that no column's definition may rest on it. */
  readonly dynamic?: boolean | undefined;
  /**
   * Ties this column to another: it takes `value()` when that one changes, is NULL when that one is,
   * and keeps a value given with it. In an update the database decides, row by row.
   */
  readonly follows?: { readonly attribute: string; value(): unknown } | undefined;
  readonly reference?: Reference | undefined;
  /**
   * Gives the column the current actor, on insert or with every write, unless a value is given. With no actor it
   * is NULL, or under `required` the write is refused.
   */
  readonly byActor?: { readonly on: 'insert' | 'write'; readonly required?: boolean | undefined } | undefined;
}

/** What an input's parser gives: attributes to assign now, or slow work to do just before the write, which may throw a `ValidationError`. */
export type ParsedInput = { readonly changes: Values } | { later(): Promise<Values> } | Refusal | undefined;

/** A name that is assigned like an attribute, and stored in other attributes. */
export interface MacroInput {
  readonly name: string;
  /** The attributes that it sets. A direct write to one of them drops what this input was holding. */
  readonly writes: readonly string[];
  /** The name that it stands for. A form's schema then gives that attribute's value, and not the input. */
  readonly aliasOf?: string | undefined;
  /** `changes` pass through their own attributes' parsers. `undefined` leaves all as it is. */
  parse(input: unknown, context: ParseContext): ParsedInput;
  get(record: Values, model: MacroModel): unknown;
  /** The JSON Schema of what it takes. The default is that of any value. */
  readonly jsonSchema?: object | undefined;
  /** Refused input is not kept, and no input stays on a saved object. */
  readonly secret?: boolean | undefined;
  /** Refuses a write for the slow work that its inputs left, by their names, before any of it is done. */
  checkPending?(pending: ReadonlyMap<string, () => Promise<Values>>): Refusal | undefined;
}

/** A getter or a method on every record. */
export type MacroMember =
  | { readonly name: string; get(record: Values, model: MacroModel): unknown }
  | { readonly name: string; call(record: Values, model: MacroModel, ...args: unknown[]): unknown };

/** A function under `Model.where`. It throws a `ValidationError` on a bad argument. */
export interface MacroScope {
  readonly name: string;
  condition(model: MacroModel, ...args: unknown[]): Condition;
  /** Say so where `condition` takes a list of arguments, which its length does not show. */
  readonly takesArguments?: boolean | undefined;
}

/** A getter on the model itself. */
export interface MacroStatic {
  readonly name: string;
  get(model: MacroModel): unknown;
}

/** One row's write, after parsing. */
export interface Write extends ParseContext {
  /** An upsert counts as an insert. */
  readonly mode: 'insert' | 'update';
  /** The attributes being written, and only those. A rule may change them. */
  readonly values: Values;
}

/** Runs before each write, and refuses it by giving issues. */
export type WriteRule = (write: Write) => readonly Issue[] | undefined;

/** Keeps an attribute as it was inserted. Only an action changes it. */
export interface MacroLock {
  readonly attribute: string;
  /** Why a write cannot give it this value. */
  refuse(value: unknown, model: MacroModel): Refusal;
}

/** What an action does to the rows that it may. */
export interface ActionPlan {
  /** The rows that it may. */
  readonly condition: Condition;
  /** What it assigns to them, as input. */
  readonly changes: Values;
  /** Whether a row may meet the condition and hold the changes already. */
  readonly mayRepeat?: boolean | undefined;
  /** The log's fields for a row, by the case that the row was in. Each row that meets the condition is in one. */
  readonly cases?: readonly { readonly when: Condition; readonly fields: Readonly<Record<string, string>> }[];
}

/** A table with a row for each time that an action changed a record: its fields, the actor, the time and a note. */
export interface MacroLog {
  /** The model's method that reads it. */
  readonly name: string;
  /** What it is about. For `status`, the table is `project_status_history`. */
  readonly attribute: string;
  readonly table?: string | undefined;
  /** The name of each field's column, which holds up to 255 characters. */
  readonly fields: Readonly<Record<string, string>>;
  readonly actor?: ActorKind | undefined;
}

/** A conditional update that a model has as two methods: for one record, and for all rows. */
export interface MacroAction {
  readonly name: string;
  readonly bulkName: string;
  readonly log?: MacroLog | undefined;
  /** It throws a `ValidationError` on a bad argument. `actor` is `null` if nobody acts. */
  plan(
    model: MacroModel,
    argument: unknown,
    call: { readonly actor: unknown; readonly at: Date },
  ): ActionPlan;
}

/** An ORM-neutral description of what a feature adds to a model. */
export interface Macro<Types extends MacroTypes = MacroTypes> {
  readonly columns?: readonly MacroColumn[];
  readonly inputs?: readonly MacroInput[];
  readonly members?: readonly MacroMember[];
  readonly scopes?: readonly MacroScope[];
  readonly statics?: readonly MacroStatic[];
  readonly rules?: readonly WriteRule[];
  readonly locks?: readonly MacroLock[];
  readonly actions?: readonly MacroAction[];
  /** More parts, made from what the model's macros declare outright. It may throw a `DefinitionError`. */
  derive?(declared: {
    readonly columns: readonly MacroColumn[];
    readonly scopes: readonly MacroScope[];
  }): Macro;
  /** Carries the types, and is never set. */
  readonly '~types'?: Types;
}
