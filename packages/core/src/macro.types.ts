/** What a macro adds to a model's types. Each part is optional. */
export interface MacroTypes {
  /** Stored attributes: `{ status: 'draft' | 'active' }`. */
  readonly fields?: object;
  /** The fields that an insert may leave out although they are not nullable: `{ status: true }`. */
  readonly defaults?: object;
  /** The fields that live in a join table: `{ roles: true }`. */
  readonly joined?: object;
  /** The fields that stay out of JSON: `{ passwordHash: true }`. */
  readonly hidden?: object;
  /** Writable names that are not stored: `{ dueAtString: string }`. */
  readonly inputs?: object;
  /** Getters and methods: `{ readonly isDraft: boolean; toDraft<R>(this: R): R }`. */
  readonly members?: object;
  /** The arguments of each scope: `{ draft: []; status: Key[] }`. */
  readonly scopes?: object;
  /** Getters on the model: `{ readonly stages: Stage[] }`. */
  readonly statics?: object;
  /** The enum behind each attribute. */
  readonly enums?: object;
  /** What each reference's `target` gives: `{ approvedBy: typeof User }`. */
  readonly references?: object;
  /** The argument of each action on a record: `{ fire: 'submit' | 'approve' }`. */
  readonly actions?: object;
  /** The same for each action on all rows. */
  readonly bulkActions?: object;
  /** The fields of each log, by the method that reads it: `{ history: { event: 'submit' } }`. */
  readonly logs?: object;
  /** The type of an actor's id: `{ id: number }`. */
  readonly actor?: object;
}
