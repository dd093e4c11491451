import type { Delta } from '../../delta.js';
import type { Issue } from '../../errors.js';
import type { Later } from './draft.js';

export interface Rejection {
  readonly input: unknown;
  readonly issue: Issue;
}

/** What has happened to one record since it was loaded or saved. Most need `original` alone. */
export class RecordEdits {
  /** The former value of each edited attribute. */
  readonly original: Map<string, unknown>;
  /** Followers that show a value in memory which the write will decide again. */
  provisional: Set<string> | undefined;
  rejected: Map<string, Rejection> | undefined;
  later: Map<string, Later> | undefined;
  /** For each list that was only added to or removed from, what the write is to apply. */
  deltas: Map<string, Delta> | undefined;
  /** The actor columns that were assigned, even the value that they had. */
  named: Set<string> | undefined;

  constructor(from?: RecordEdits) {
    this.original = new Map(from?.original);
    this.provisional = from?.provisional && new Set(from.provisional);
    this.rejected = from?.rejected && new Map(from.rejected);
    this.later = from?.later && new Map(from.later);
    this.named = from?.named && new Set(from.named);
    this.deltas = from?.deltas && new Map(from.deltas);
  }

  reject(name: string, rejection: Rejection): void {
    this.rejected ??= new Map();
    this.rejected.set(name, rejection);
  }

  postpone(name: string, later: Later): void {
    this.later ??= new Map();
    this.later.set(name, later);
  }
}
