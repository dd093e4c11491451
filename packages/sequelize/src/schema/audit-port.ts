import { type AuditPort, isHostInUtc } from '@x/core/adapter';
import type { ModelTable } from '../model/table.js';
import { namesOf } from './checks.js';

export function auditPort(table: ModelTable): AuditPort {
  const { timezone } = Reflect.get(table.sequelize, 'options');
  return {
    ...namesOf(table),
    setsSessionZone: true,
    zoneProblem() {
      if (table.dialect !== 'postgres' || (isHostInUtc() && /^(\+00:00|(Etc\/)?UTC)$/.test(timezone)))
        return undefined;
      return "Sequelize writes it in its `timezone` and reads it in the host's; run both in UTC, or make it timestamptz";
    },
  };
}
