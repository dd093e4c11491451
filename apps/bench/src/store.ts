import type { NewProject, StatusKey } from './projects.js';

/** One model of the projects table. */
export interface Store<Status> {
  /** The first rows by id, as the ORM's records. */
  load(count: number): Promise<NewProject<unknown>[]>;
  /** One bulk insert. */
  insert(rows: NewProject<Status>[]): Promise<unknown>;
  /** Inserts one row as an app would, and gives its record. */
  create(row: NewProject<Status>): Promise<unknown>;
  /** Gives a loaded record another status, and saves it. */
  edit(record: object, status: Status): Promise<unknown>;
}

/** Two ways to make a draft active, each of which tells whether it did. */
export interface Mover {
  load(count: number): Promise<object[]>;
  fire(record: object): Promise<boolean>;
  /** `change`, with the event's condition, on a model that has no machine. */
  change(record: object): Promise<boolean>;
}

/** One ORM's models of the same table, each on a connection of its own. */
export interface Stores {
  readonly plain: Store<number>;
  readonly macros: Store<StatusKey>;
  readonly mover: Mover;
  /** The first users by id, each with its set from a join table. */
  loadUsers(count: number): Promise<{ readonly roles?: readonly string[] | undefined }[]>;
  close(): Promise<unknown>;
}
