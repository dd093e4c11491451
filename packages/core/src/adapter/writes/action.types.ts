import type { ActionPlan, MacroLog, Values } from '../../macro.js';

/** Gives whoever was acting when a write was called. It throws if asking for that did. */
export type CapturedActor = () => unknown;

/** One call of an action, checked and ready to write. */
export interface Action extends ActionPlan {
  /** The call's name in errors, such as `Project.fire`. */
  readonly name: string;
  /** The attribute values that `changes` stand for. */
  readonly values: Values;
  readonly actor: CapturedActor;
  /** What each row that it changes adds to the log, beside the fields of its case. */
  readonly entry?: LogStamp | undefined;
}

export interface LogStamp {
  readonly log: MacroLog;
  readonly actorId: string | number | null;
  readonly at: Date;
  readonly note: string | null;
}
