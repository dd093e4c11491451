import type { MacroColumn } from '../../macro.js';
import type { Query, Table } from '../model/table.js';
import type { Sql } from '../queries/sql.js';
import type { TableNames } from './checked-tables.js';
import type { RealType } from './real-types.js';

/** How an attribute's times pass through the ORM on MySQL, for the audit to try with a known one. */
export interface TimeTrial {
  /** What a record would hold for `column`, an expression of the attribute's real type, in the tables of `from`. */
  load(attribute: string, column: Sql, from: Sql): Promise<unknown>;
  /** Runs a SELECT with its values converted as for a write, where a condition's are converted otherwise. */
  readonly asWrite?: Query;
  /** The way out where a time does not come back as it went in. */
  readonly mend: string;
}

/** What the audit needs of an ORM to judge the columns' real types. */
export interface AuditPort extends TableNames {
  /** Why the ORM shifts an attribute's times in a column with no zone, and the way out. */
  zoneProblem?(attribute: string): string | undefined;
  /** Why the ORM loads nothing from an attribute's column, which the table spells as `name`, and the way out. */
  nameProblem?(attribute: string, name: string): string | undefined;
  /** Whether the model declares that every update gives this attribute the current time. */
  isRenewed?(attribute: string): boolean;
  /** Without it, the ORM is taken to read a time in the zone that it writes it in. */
  readonly times?: TimeTrial;
}

/** One attribute under audit. */
export interface Audited {
  readonly table: Table;
  readonly query: Query;
  readonly port: AuditPort;
  readonly column: MacroColumn;
  readonly real: RealType;
}
