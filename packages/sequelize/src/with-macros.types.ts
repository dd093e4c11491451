import type {
  ActionOptions,
  Assignable,
  AuditFinding,
  AuditOptions,
  Changes,
  Json,
  JsonOptions,
  LogEntry,
  Macros,
  Merged,
  ModelStatics,
  OptionalFields,
  OwnFields,
  OwnJsonOptions,
  Relations,
} from '@x/core/adapter';
import type {
  Attributes,
  BuildOptions,
  CreationOptional,
  Logging,
  Model,
  ModelAttributeColumnOptions,
  ModelStatic,
  NonAttribute,
  SchemaOptions,
  ScopeOptions,
  Transactionable,
  Utils,
  WhereAttributeHash,
  WhereOptions,
} from 'sequelize';
import type { BaseMembers, DefaultValues, IfDecorated } from './model/decorated.types.js';

type Method = (...args: never) => unknown;

/** Sequelize's `CreationOptional` under a name, which a declaration file can then write. */
export interface OptionalBrand extends CreationOptional<Record<never, never>> {}

/** The same for its `NonAttribute`. */
export interface MemberBrand extends NonAttribute<Record<never, never>> {}

type Branded<Value, Brand> = Value extends null | undefined ? Value : Value & Brand;

type Optionally<Shape, Optional extends { names: unknown }> = {
  -readonly [Name in keyof Shape]: Name extends Optional['names']
    ? Branded<Shape[Name], OptionalBrand>
    : Shape[Name];
};

// As a property, the names are worked out once, and after the class that a field's type may name.
type Typed<List extends Macros> = Optionally<
  Merged<List, 'fields'> & Merged<List, 'inputs'>,
  { names: OptionalFields<List> | keyof Merged<List, 'inputs'> }
>;

type Member<Value> = [Value] extends [Method] ? Value : Branded<Value, MemberBrand>;

type NonAttributes<Shape> = { [Name in keyof Shape]: Member<Shape[Name]> };

type Includable<List extends Macros> = keyof (Merged<List, 'members'> & Merged<List, 'inputs'>) & string;

/** A model's attributes. Where its type arguments name none, they are the fields that its class declares. */
type OwnAttributes<Self, Own> = string extends keyof Own
  ? OwnFields<Omit<Self, keyof Model>, never>
  : Omit<Own, keyof Model>;

type AttributesOf<List extends Macros, Self> = Self extends { _attributes: infer Own }
  ? Omit<OwnAttributes<Self, Own>, keyof Assignable<List> | keyof Merged<List, 'members'>> &
      Assignable<List> &
      Merged<List, 'members'>
  : unknown;

/** `toJSON({ include })`. With no argument, Sequelize's own signature comes first, except on sequelize-typescript. */
export interface JsonModel<List extends Macros> {
  toJSON<Self, const Name extends Includable<List> = never>(
    this: Self,
    options?: JsonOptions<Name>,
  ): Json<List, AttributesOf<List, Self>, Name>;
  toJSON(options?: OwnJsonOptions<List, keyof Model>): Record<string, unknown>;
}

/** Comes before Sequelize's `toJSON` on sequelize-typescript. With two signatures, a class may still override it. */
export interface DecoratedJson<List extends Macros> {
  toJSON<Self>(this: Self): Json<List, AttributesOf<List, Self>>;
  toJSON(): object;
}

/** What the macros add to each instance. */
export type MacroRecord<List extends Macros> = Typed<List> &
  NonAttributes<Merged<List, 'members'>> &
  NonAttributes<Relations<List>> &
  JsonModel<List>;

/** What a scope gives. Its keys are its own, so any two of them can be spread into one `where`. */
type Scope = Record<never, never>;

export type QueryOptions = Transactionable & Logging;

export interface ChangeOptions<Record extends Model> extends QueryOptions {
  /** The row is written only if it meets this condition. */
  readonly when?: WhereOptions<Attributes<Record>> | undefined;
  /** With `false`, a soft-deleted row is written too. */
  readonly paranoid?: boolean;
  readonly searchPath?: string;
}

type ChangesTo<Record extends Model> = Changes<{
  [Name in keyof Attributes<Record>]: Attributes<Record>[Name] | Utils.Literal | Utils.Fn;
}>;

type ActionStatics<List extends Macros> = {
  [Name in keyof Merged<List, 'actions'>]: <Record extends Model>(
    record: Record,
    action: Merged<List, 'actions'>[Name],
    options?: NoInfer<
      ActionOptions & ChangeOptions<Record> & { readonly changes?: ChangesTo<Record> | undefined }
    >,
  ) => Promise<boolean>;
} & {
  [Name in keyof Merged<List, 'bulkActions'>]: <Record extends Model>(
    this: ModelStatic<Record>,
    action: Merged<List, 'bulkActions'>[Name],
    options?: NoInfer<ActionOptions & ChangeOptions<Record>>,
  ) => Promise<number>;
} & {
  [Name in keyof Merged<List, 'logs'>]: (
    record: Model,
    options?: QueryOptions & { readonly searchPath?: string },
  ) => Promise<LogEntry<List, Name>[]>;
};

type Writes<List extends Macros> = ActionStatics<List> & {
  /** One UPDATE of just these attributes. It resolves to whether a row matched, and then updates `record`. */
  change<Record extends Model>(
    record: Record,
    changes: NoInfer<ChangesTo<Record>>,
    options?: NoInfer<ChangeOptions<Record>>,
  ): Promise<boolean>;
};

/** What a scoped model has beside Sequelize's own methods. */
export type ScopedStatics<List extends Macros> = Writes<List> &
  ScopingStatics<List> & {
    schema<Self>(this: Self, schema: string, options?: SchemaOptions): Self;
  };

type ScopeChoice<Record> =
  string | ScopeOptions | readonly (string | ScopeOptions)[] | WhereAttributeHash<Record>;

/** With two signatures, and `Added` as a parameter, a class may still override `scope` as Sequelize declares it. */
type ScopingStatics<List extends Macros> = {
  /** The model with these scopes in place of its default one. It keeps `change` and the macros' actions. */
  scope<Record extends Model, Added = ScopedStatics<List>>(
    this: ModelStatic<Record>,
    options?: ScopeChoice<Record>,
  ): NoInfer<Added> & ModelStatic<Record>;
  scope(this: never): unknown;
};

/** What the macros add to the model class. */
export type MacroStatics<List extends Macros> = ModelStatics<List, Scope> &
  Writes<List> &
  ([keyof Merged<List, 'bulkActions'>] extends [never] ? unknown : ScopingStatics<List>) & {
    /** The macros' columns, to spread into `init`. A key given after them adopts that column. */
    readonly columns: { [Name in keyof Assignable<List>]: ModelAttributeColumnOptions };
    /** The stored values that the macros do not allow. */
    audit(options?: AuditOptions & QueryOptions): Promise<AuditFinding[]>;
  };

/** A class that extends Sequelize's `Model`. */
export type BaseModel = { readonly prototype: Model } & Pick<typeof Model, 'init'>;

/** What `withMacros` gives. It takes the type arguments of Sequelize's `Model`. */
export type MacroModelClass<List extends Macros, Base extends BaseModel = typeof Model> = MacroStatics<List> &
  Omit<Base, 'prototype'> &
  (new <Values extends {} = DefaultValues<Base['prototype']>, Creation extends {} = Values>(
    values?: Utils.MakeNullishOptional<Creation>,
    options?: BuildOptions,
  ) => IfDecorated<Base['prototype'], DecoratedJson<List>> &
    Model<Values, Creation> &
    MacroRecord<List> &
    BaseMembers<Base['prototype']>);
