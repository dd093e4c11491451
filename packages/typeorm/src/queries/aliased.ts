import { UsageError } from '@x/core';
import { Brackets, type ObjectLiteral } from 'typeorm';
import type { Builder } from '../model/internals.js';

/**
 * A scope or `where` object for a joined alias. The query builder reads them against its main alias.
 *
 * @example builder.innerJoin('user.projects', 'p').where(aliased('p', Project.where.active()))
 */
export function aliased(alias: string, where: ObjectLiteral | ObjectLiteral[]): Brackets {
  return new Brackets((inner) => {
    const builder = inner as unknown as Builder;
    for (let outer = builder.parentQueryBuilder; outer; outer = outer.parentQueryBuilder) {
      const found = outer.expressionMap.aliases.find(({ name }) => name === alias);
      if (!found) continue;
      builder.expressionMap.mainAlias = found;
      inner.where(where);
      return;
    }
    throw new UsageError(`aliased: the query has no alias "${alias}"; join it first`);
  });
}
