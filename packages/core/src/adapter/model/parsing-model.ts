import type { Issue } from '../../errors.js';
import type { MacroColumn, MacroModel } from '../../macro.js';
import type { Definition } from './definition.js';
import type { Host } from './host.js';

/** The part of a `BoundModel` that parsing and assignment need. */
export interface ParsingModel extends MacroModel {
  readonly definition: Definition;
  readonly host: Host;
  isRefusedNull(column: MacroColumn, value: unknown): boolean;
  requiredIssue(attribute: string): Issue;
}
