import type { Model } from 'sequelize';

// sequelize-typescript is no dependency, so its `Model` is known by its shape.

type Decorated = { $get: unknown; $set: unknown; _attributes: unknown };

// biome-ignore lint/suspicious/noExplicitAny: a model is one of its `Model`s only if this is its own `$GetType` to the letter.
type Loaded<Value> = NonNullable<Value> extends any[] ? NonNullable<Value> : NonNullable<Value> | null;
type Related<Record> = Record | Record[] | string | string[] | number | number[] | null;
type ArgumentsOf<Method> = Method extends (...args: infer Args) => unknown ? Args : never;

/** The methods that name a property of `this`, which `Omit` would fix as the base class. */
interface AssociationMethods<Base extends Decorated> {
  $get<Name extends keyof this>(
    name: Name,
    options?: ArgumentsOf<Base['$get']>[1],
  ): Promise<Loaded<this[Name]>>;
  $set<Record extends Model>(
    name: keyof this,
    records: Related<Record>,
    options?: ArgumentsOf<Base['$set']>[2],
  ): Promise<unknown>;
}

/** What the records of a base class have beside those of Sequelize's `Model`. */
export type BaseMembers<Base> = Base extends Decorated
  ? Omit<Base, keyof Model | '$get' | '$set'> & AssociationMethods<Base>
  : Omit<Base, keyof Model>;

/** `Members` for a model of sequelize-typescript, and nothing for any other. */
export type IfDecorated<Base, Members> = Base extends Decorated ? Members : unknown;

/** The attributes of a model that gives no type arguments. With sequelize-typescript they are unchecked. */
export type DefaultValues<Base> = Base extends Decorated ? Base['_attributes'] & {} : object;
