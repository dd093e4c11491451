import type { ActorIdType, CamelCase, PascalCase } from '@x/core';

export type { ActorIdType };

/** The names of one stage's columns, where they are not its attributes'. */
export interface StageColumns {
  readonly by?: string | undefined;
  readonly at?: string | undefined;
}

/** What `workflowStamps` takes. */
export interface WorkflowStampsOptions<
  Key extends string = string,
  Type extends ActorIdType = ActorIdType,
  Target = unknown,
  Prefix extends string = string,
  Suffix extends string = string,
> {
  /** Gives the actor's entity, model or Drizzle table. Each stage then has a relation and a foreign key. */
  readonly actor?: (() => Target) | undefined;
  /** The default is `integer`. */
  readonly idType?: Type | undefined;
  /** Column names by stage, or a function that gives them for each stage. */
  readonly columns?: { readonly [K in Key]?: StageColumns } | ((stage: Key) => StageColumns) | undefined;
  /** Labels by stage. The default is the humanized stage. */
  readonly labels?: { readonly [K in Key]?: string } | undefined;
  /** A word before the stage in its predicate and scopes: `stage` gives `isStageApproved`. */
  readonly prefix?: Prefix | undefined;
  /** A word after the stage in its predicate and scopes: `stage` gives `isApprovedStage`. */
  readonly suffix?: Suffix | undefined;
  /** `false` keeps the labels as they are written, in every locale. */
  readonly translate?: boolean | undefined;
}

/** An item of `Model.stages`. */
export interface Stage<Key extends string = string> {
  readonly stage: Key;
  readonly label: string;
  /** The attribute that holds the actor's id, and so the name of its form field. */
  readonly actorAttribute: `${CamelCase<Key>}ById`;
  readonly timeAttribute: `${CamelCase<Key>}At`;
}

/** An item of `record.stamps`. `actorId` or `at` is null only where other code wrote half of a stamp. */
export interface Stamp<Key extends string = string, Id = number> {
  readonly stage: Key;
  readonly label: string;
  readonly actorId: Id | null;
  readonly at: Date | null;
}

// `Uncapitalize` around a template would reach its first placeholder alone, which may be empty.
type Stem<
  Key extends string,
  Prefix extends string,
  Suffix extends string,
> = `${PascalCase<Prefix>}${PascalCase<Key>}${PascalCase<Suffix>}` extends infer Whole extends string
  ? Whole
  : never;

export type IdOf<Type> = Type extends 'integer' ? number : string;

type ActorOf<Type> =
  | object
  | (Type extends 'uuid' ? string : Type extends 'string' ? string | number : number | bigint | string);

type StageScopes<Stems extends string, Key, Type> = { [Name in Uncapitalize<Stems> | `not${Stems}`]: [] } & {
  [Name in `${Uncapitalize<Stems>}By`]: [actor: ActorOf<Type>];
} & {
  [Name in `${Uncapitalize<Stems>}Between`]: [from: Date | string | null, to: Date | string | null];
} & { currentStage: (Key | null)[]; notCurrentStage: (Key | null)[] };

/** What `workflowStamps` adds to a model's types. */
export type WorkflowStampsTypes<
  Key extends string,
  Type extends ActorIdType = 'integer',
  Target = never,
  Prefix extends string = '',
  Suffix extends string = '',
> = {
  fields: { [Name in `${CamelCase<Key>}ById`]: IdOf<Type> | null } & {
    [Name in `${CamelCase<Key>}At`]: Date | null;
  };
  members: { readonly [Name in `is${Stem<Key, Prefix, Suffix>}`]: boolean } & {
    /** Sets a stage's actor to the current one, and throws if there is none. It does not save. */
    stamp<R>(this: R, stage: Key): R;
    /** Sets a stage's actor, and its time if one is given. It does not save. */
    stamp<R>(this: R, stage: Key, actor: ActorOf<Type>, at?: Date | string): R;
    /** Clears a stage's actor and time. It does not save. */
    unstamp<R>(this: R, stage: Key): R;
    /** The stamped stages, oldest first. */
    readonly stamps: Stamp<Key, IdOf<Type>>[];
    /** The last stamped stage in declared order. */
    readonly currentStage: Key | null;
  };
  scopes: StageScopes<Stem<Key, Prefix, Suffix>, Key, Type>;
  actor: { id: IdOf<Type> };
  statics: { readonly stages: Stage<Key>[] };
  references: { [Name in [Target] extends [never] ? never : `${CamelCase<Key>}By`]: Target };
};
