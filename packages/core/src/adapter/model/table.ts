import type { Values } from '../../macro.js';
import type { Dialect, Sql } from '../queries/sql.js';
import type { BoundModel } from './bound-model.js';

/** A model as it stands in one database. */
export interface Table {
  readonly model: BoundModel;
  readonly dialect: Dialect;
  /** The table's name, with no schema. */
  readonly name: string;
  /** The attributes of the primary key. */
  readonly primaryKey: readonly string[];
  /** Whether the ORM maps the key's values, so that a raw row does not hold what a record does. */
  readonly hasMappedKey?: boolean | undefined;
  /** The most parameters that the driver takes in a statement, where that is below 10,000. */
  readonly maxParameters?: number | undefined;
}

/** Runs a statement on the caller's connection or transaction, and gives the rows of a SELECT. */
export type Query = (statement: Sql) => Promise<Values[]>;
