import { visits } from './visit.js';

/** One entry of the SQL panel. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly string[];
}

export const hideHashes = (text: string): string => text.replace(/\$scrypt\$[^\s'"]*/g, '[hidden]');

/** Adds a statement to the current request's SQL panel. All three ORMs log here. */
export function logSql(sql: string, parameters?: unknown): void {
  const values: unknown[] = Array.isArray(parameters) ? parameters : [];
  visits.getStore()?.statements.push({
    sql: hideHashes(sql),
    parameters: values.map((value) => hideHashes(JSON.stringify(value ?? null))),
  });
}
