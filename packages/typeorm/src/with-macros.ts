import { DefinitionError } from '@x/core';
import {
  type AuditFinding,
  type AuditOptions,
  audit,
  define,
  installActions,
  installMembers,
  installStatics,
  type Macros,
  shareGetters,
} from '@x/core/adapter';
import type { ObjectLiteral, Repository } from 'typeorm';
import { entitiesOf, modelFor, register } from './model/model-for.js';
import { patchTypeOrm } from './model/patches.js';
import { repositoryTable } from './model/table.js';
import { toWhere } from './queries/conditions.js';
import { queryOn } from './queries/query.js';
import { Entities } from './records/entities.js';
import { installRecordMethods } from './records/record-methods.js';
import { auditPort } from './schema/audit-port.js';
import { refuseOtherCopies } from './schema/build-metadata.js';
import type { ChangeOptions, Constructor, MacroEntityClass } from './with-macros.types.js';
import { actionMethods } from './writes/actions.js';
import { change } from './writes/change.js';

/**
 * A base class that gives an entity the columns, members and scopes of some macros.
 *
 * @example
 * class Project extends withMacros([enumerate('status', Status)], BaseEntity) {}
 */
export function withMacros<const List extends Macros>(macros: List): MacroEntityClass<List>;
export function withMacros<const List extends Macros, Base extends Constructor>(
  macros: List,
  base: Base,
): MacroEntityClass<List, Base>;
export function withMacros(macros: Macros, base: Constructor = class {}): unknown {
  if (entitiesOf(base)) {
    throw new DefinitionError(`${base.name} has macros already; give all macros to one withMacros call`);
  }
  const definition = define(macros, {
    record: (name) => name in base.prototype,
    model: (name) => name in base,
  });
  patchTypeOrm();

  abstract class WithMacros extends base {
    // biome-ignore lint/suspicious/noExplicitAny: a mixin's constructor must have this exact form.
    constructor(...args: any[]) {
      super(...args);
      shareGetters(new.target.prototype, WithMacros.prototype, definition);
    }

    static async change(
      repository: Repository<ObjectLiteral>,
      record: object,
      changes: object,
      options: ChangeOptions<ObjectLiteral> = {},
    ): Promise<boolean> {
      return change(repositoryTable(repository, definition), repository.manager, record, changes, options);
    }

    static async audit(
      repository: Repository<ObjectLiteral>,
      options?: AuditOptions,
    ): Promise<AuditFinding[]> {
      const table = repositoryTable(repository, definition);
      const query = queryOn(table, repository.manager);
      return audit(table, query, options, auditPort(table, query));
    }
  }

  const recordModel = (record: object): ReturnType<typeof modelFor> => modelFor(record.constructor);
  installMembers(WithMacros.prototype, definition, recordModel);
  register(WithMacros, new Entities(WithMacros.prototype, definition, recordModel));
  refuseOtherCopies(WithMacros);
  installRecordMethods(WithMacros.prototype, base.prototype);
  installStatics(WithMacros, definition, modelFor, toWhere);
  installActions(WithMacros, definition, actionMethods(definition));
  return WithMacros;
}
