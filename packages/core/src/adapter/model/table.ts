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
}

/** Runs a statement on the caller's connection or transaction, and gives the rows of a SELECT. */
export type Query = (statement: Sql) => Promise<Values[]>;
