import type { AuditPort } from '@x/core/adapter';
import { columnOf, type ModelTable } from '../model/table.js';
import type { Database } from '../with-macros.types.js';
import { namesOf } from './checks.js';

export function auditPort(db: Database, table: ModelTable): AuditPort {
  return {
    ...namesOf(db, table),
    isRenewed(attribute) {
      const column = columnOf(table, attribute);
      return !!(column.onUpdateFn || Reflect.get(column, 'hasOnUpdateNow'));
    },
  };
}
