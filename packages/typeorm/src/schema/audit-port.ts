import { type AuditPort, isHostInUtc } from '@x/core/adapter';
import type { EntityTable } from '../model/table.js';
import { namesOf } from './checks.js';

export function auditPort(table: EntityTable): AuditPort {
  const { dataSource, dialect, model } = table;
  return {
    ...namesOf(table),
    zoneProblem(attribute) {
      if (isHostInUtc()) return undefined;
      const cause = "TypeORM reads it in the host's; run with TZ=UTC, or";
      if (dialect === 'postgres') return `${cause} make it timestamptz`;
      const isLocal = (Reflect.get(dataSource.options, 'timezone') ?? 'local') === 'local';
      return isLocal && model.host.declared.has(attribute)
        ? `${cause} give the data source the \`timezone\` of the stored times, such as 'Z'`
        : undefined;
    },
  };
}
