import { type AuditPort, cellsOf, isHostInUtc, type Query, sql } from '@x/core/adapter';
import { columnOf, type EntityTable } from '../model/table.js';
import { needsUtc, utcFormat } from '../queries/map-column.js';
import { namesOf } from './checks.js';

export function auditPort(table: EntityTable, query: Query): AuditPort {
  const { dataSource, dialect, model } = table;
  return {
    ...namesOf(table),
    isRenewed(attribute) {
      const { isUpdateDate, onUpdate } = columnOf(table, attribute);
      return isUpdateDate || !!onUpdate;
    },
    zoneProblem(attribute) {
      if (isHostInUtc()) return undefined;
      const cause = "TypeORM reads it in the host's; run with TZ=UTC, or";
      if (dialect === 'postgres') return `${cause} make it timestamptz`;
      const isLocal = (Reflect.get(dataSource.options, 'timezone') ?? 'local') === 'local';
      return isLocal && model.host.declared.has(attribute)
        ? `${cause} give the data source the \`timezone\` of the stored times, such as 'Z'`
        : undefined;
    },
    times: {
      async load(attribute, column, from) {
        const selected = needsUtc(table, attribute) ? sql`DATE_FORMAT(${column}, ${utcFormat})` : column;
        const [row = {}] = await query(sql`SELECT ${selected} AS loaded FROM ${from}`);
        return dataSource.driver.prepareHydratedValue(cellsOf(row)[0], columnOf(table, attribute));
      },
      mend: "leave times out of the data source's `dateStrings`, as ['DATE'] does, and out of any `typeCast`",
    },
  };
}
