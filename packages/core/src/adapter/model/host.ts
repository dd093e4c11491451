import type { ValidationError } from '../../errors.js';
import type { MacroColumn } from '../../macro.js';
import type { Dialect } from '../queries/sql.js';

/** How the model itself declares a column that a macro adopts. */
export interface DeclaredColumn {
  readonly nullable: boolean;
  readonly hasDefault: boolean;
  /** The default as a stored value, where the model gives it as one. */
  readonly default?: unknown;
  /** Its type as SQL writes it. A column whose values the model converts itself has none. */
  readonly type?: string | undefined;
  /** The values of a native enum, or the members of a MySQL SET. */
  readonly labels?: readonly unknown[] | undefined;
}

/** What core needs from an adapter to work on one model's records. */
export interface Host {
  readonly name: string;
  /** The database that the declared types are for, once the model has one. */
  readonly dialect?: Dialect | undefined;
  /** The macro attributes whose columns the model declares itself. */
  readonly declared: ReadonlyMap<string, DeclaredColumn>;
  /** An attribute's value on a record; `undefined` where it has none. */
  read(record: object, attribute: string): unknown;
  /** Puts a value on a record without parsing it. `changed` tells whether a save must write it. */
  store(record: object, attribute: string, value: unknown, changed: boolean): void;
  /** See `MacroModel.identify`. */
  identify(record: object): readonly unknown[] | undefined;
  /** The attribute of a reference's target that its column points at. Without this, it is `id`. */
  referencedKey?(column: MacroColumn): string | undefined;
  /** Whether a relation wins over an id that disagrees with it, where no row tells which of them is new. */
  readonly prefersRelation?: boolean;
  /** Whether a record shows its stored values, so that a copy of it may hand a mask back as input. */
  readonly showsStored?: boolean;
  /** Whether a value is one of the ORM's SQL fragments, which pass to the database unparsed. */
  isExpression(value: unknown): boolean;
  /** The ORM's own error for refused input, where it has one. */
  toError?(error: ValidationError): Error;
}
