import type {
  ActionOptions,
  Assignable,
  AuditFinding,
  AuditOptions,
  Fields,
  JsonRecord,
  LogEntry,
  Macros,
  Merged,
  ModelStatics,
  Relations,
} from '@x/core/adapter';
import type { Brackets, FindOperator, FindOptionsWhere, ObjectLiteral, Repository } from 'typeorm';
import type { QueryDeepPartialEntity } from 'typeorm/query-builder/QueryPartialEntity.js';

// biome-ignore lint/suspicious/noExplicitAny: TypeScript merges only constructors of this exact form.
export type Constructor<Instance = object> = abstract new (...args: any[]) => Instance;

/** What the macros add to each entity. */
export type MacroEntity<List extends Macros> = Assignable<List> &
  Merged<List, 'members'> &
  Relations<List> &
  JsonRecord<List>;

/** What a scope gives: a `where` object for any entity with these macros. */
type Scope<List extends Macros> = { [Name in keyof Fields<List>]?: FindOperator<never> };

export interface ChangeOptions<Entity> {
  /** The row is written only if it meets this condition. */
  readonly when?: FindOptionsWhere<Entity> | FindOptionsWhere<Entity>[] | Brackets | undefined;
}

type ActionStatics<List extends Macros> = {
  [Name in keyof Merged<List, 'actions'>]: <Entity extends ObjectLiteral>(
    repository: Repository<Entity>,
    record: NoInfer<Entity>,
    action: Merged<List, 'actions'>[Name],
    options?: NoInfer<
      ActionOptions &
        ChangeOptions<Entity> & { readonly changes?: QueryDeepPartialEntity<Entity> | undefined }
    >,
  ) => Promise<boolean>;
} & {
  [Name in keyof Merged<List, 'bulkActions'>]: <Entity extends ObjectLiteral>(
    repository: Repository<Entity>,
    action: Merged<List, 'bulkActions'>[Name],
    options?: NoInfer<ActionOptions & ChangeOptions<Entity>>,
  ) => Promise<number>;
} & {
  [Name in keyof Merged<List, 'logs'>]: <Entity extends ObjectLiteral>(
    repository: Repository<Entity>,
    record: NoInfer<Entity>,
  ) => Promise<LogEntry<List, Name>[]>;
};

/** What the macros add to the entity class. */
export type MacroStatics<List extends Macros> = ModelStatics<List, Scope<List>> &
  ActionStatics<List> & {
    /** One UPDATE of just these attributes. It resolves to whether a row matched, and then updates `record`. */
    change<Entity extends ObjectLiteral>(
      repository: Repository<Entity>,
      record: NoInfer<Entity>,
      changes: NoInfer<QueryDeepPartialEntity<Entity>>,
      options?: NoInfer<ChangeOptions<Entity>>,
    ): Promise<boolean>;
    /** The stored values that the macros do not allow. */
    audit<Entity extends ObjectLiteral>(
      repository: Repository<Entity>,
      options?: AuditOptions,
    ): Promise<AuditFinding[]>;
  };

/** What `withMacros` gives. */
export type MacroEntityClass<List extends Macros, Base = unknown> = Base &
  Constructor<MacroEntity<List>> &
  MacroStatics<List>;
