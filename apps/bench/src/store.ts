import type { NewProject, StatusKey } from './projects.js';

/** One model of the projects table. */
export interface Store<Status> {
  /** The first rows by id, as the ORM's records. */
  load(count: number): Promise<NewProject<unknown>[]>;
  /** One bulk insert. */
  insert(rows: NewProject<Status>[]): Promise<unknown>;
}

/** One ORM's models of the same table, each on a connection of its own. */
export interface Stores {
  readonly plain: Store<number>;
  readonly macros: Store<StatusKey>;
  /** The first users by id, each with its set from a join table. */
  loadUsers(count: number): Promise<{ readonly roles?: readonly string[] | undefined }[]>;
  close(): Promise<unknown>;
}
