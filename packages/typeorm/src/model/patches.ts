import type { Values } from '@x/core';
import { wrapMethod } from '@x/core/adapter';
import {
  type EntityMetadata,
  InsertQueryBuilder,
  type QueryRunner,
  SelectQueryBuilder,
  UpdateQueryBuilder,
  type UpdateResult,
} from 'typeorm';
import { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js';
import { EntityPersistExecutor } from 'typeorm/persistence/EntityPersistExecutor.js';
import { SubjectChangedColumnsComputer } from 'typeorm/persistence/SubjectChangedColumnsComputer.js';
import { SubjectDatabaseEntityLoader } from 'typeorm/persistence/SubjectDatabaseEntityLoader.js';
import { SubjectExecutor } from 'typeorm/persistence/SubjectExecutor.js';
import { SoftDeleteQueryBuilder } from 'typeorm/query-builder/SoftDeleteQueryBuilder.js';
import { PlainObjectToNewEntityTransformer } from 'typeorm/query-builder/transformer/PlainObjectToNewEntityTransformer.js';
import { withOwnOperators } from '../queries/map-column.js';
import { mappingLoads, needsLockAhead, selectingText, withSets } from '../queries/select.js';
import { sendAhead } from '../queries/send-ahead.js';
import { mergeMacros, withoutMacros } from '../records/merge.js';
import { buildMetadata } from '../schema/build-metadata.js';
import { type Executor, noteActor, shareActor } from '../writes/actors.js';
import { isCopy, refuseWritingWith } from '../writes/builder.js';
import { insert, refuseLostDefault } from '../writes/insert.js';
import { computeChanges, refuseEarly } from '../writes/save.js';
import { softDelete } from '../writes/soft-delete.js';
import { update } from '../writes/update.js';
import type { Builder, InsertBuilder, MetadataBuilder, Subject, UpdateBuilder } from './internals.js';
import { builderTable, updatedTable, usedTable } from './table.js';

let isPatched = false;

/**
 * Wraps the TypeORM methods that every read and write passes through. A subscriber sees too little: it is
 * not called for a change that is no column, and cannot set SQL. Entities without macros pass unchanged.
 */
export function patchTypeOrm(): void {
  if (isPatched) return;
  isPatched = true;
  wrapMethod(EntityMetadataBuilder.prototype, 'build', (self: MetadataBuilder, build, targets?: unknown[]) =>
    buildMetadata(self, (all) => build(self, all), targets),
  );
  wrapMethod(SelectQueryBuilder.prototype, 'getQueryAndParameters', (self: Builder, original) => {
    refuseWritingWith(self);
    const found = original<[string, unknown[]]>(selectingText(mappingLoads(self)));
    if (self.queryRunner && needsLockAhead(self)) sendAhead(self.queryRunner, found[0]);
    return found;
  });
  wrapMethod(
    SelectQueryBuilder.prototype,
    'buildEscapedEntityColumnSelects',
    (self: Builder, original, alias: string, metadata: EntityMetadata) =>
      withSets(self, alias, metadata, original(self, alias, metadata)),
  );
  wrapMethod(
    SelectQueryBuilder.prototype,
    'buildWhere',
    (self: Builder, original, where: unknown, metadata: EntityMetadata, ...rest: unknown[]) =>
      original(self, withOwnOperators(metadata, where), metadata, ...rest),
  );
  wrapMethod(
    PlainObjectToNewEntityTransformer.prototype,
    'groupAndTransform',
    (self: object, original, target: Values, source: Values, metadata: EntityMetadata, lazy?: boolean) => {
      const table = usedTable(metadata);
      original(self, target, source, table ? withoutMacros(table) : metadata, lazy);
      if (table && source) mergeMacros(table, target, source);
    },
  );
  wrapMethod(EntityPersistExecutor.prototype, 'execute', (self: Executor, execute) => {
    noteActor(self);
    return execute(self);
  });
  wrapMethod(SubjectExecutor.prototype, 'execute', (self: Executor, execute) => {
    shareActor(self);
    return execute(self);
  });
  wrapMethod(SoftDeleteQueryBuilder.prototype, 'execute', (self: UpdateBuilder, execute) =>
    softDelete<UpdateResult>(self, execute),
  );
  wrapMethod(
    SubjectDatabaseEntityLoader.prototype,
    'load',
    (self: { subjects: Subject[]; queryRunner: QueryRunner }, original, mode: string) => {
      refuseEarly(self.subjects, self.queryRunner);
      return original(self, mode);
    },
  );
  wrapMethod(
    SubjectChangedColumnsComputer.prototype,
    'compute',
    (self: object, original, subjects: Subject[]) => computeChanges(subjects, () => original(self, subjects)),
  );
  wrapMethod(InsertQueryBuilder.prototype, 'execute', async (self: InsertBuilder, execute) => {
    refuseWritingWith(self);
    const table = !isCopy(self) && builderTable(self);
    if (table) refuseLostDefault(table, self);
    const sources = [self.expressionMap.valuesSet ?? []].flat();
    return table && sources.length > 0 ? insert(table, self, sources) : execute(self);
  });
  wrapMethod(UpdateQueryBuilder.prototype, 'execute', async (self: UpdateBuilder, execute) => {
    refuseWritingWith(self);
    const source = self.expressionMap.valuesSet as Values | undefined;
    const table = source && !isCopy(self) && updatedTable(self, source);
    return table ? update(table, self, source) : execute(self);
  });
}
