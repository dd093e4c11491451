import type { Values } from '@x/core';
import { wrapMethod } from '@x/core/adapter';
import {
  type EntityMetadata,
  InsertQueryBuilder,
  QueryBuilder,
  SelectQueryBuilder,
  UpdateQueryBuilder,
} from 'typeorm';
import { EntityMetadataBuilder } from 'typeorm/metadata-builder/EntityMetadataBuilder.js';
import { SubjectChangedColumnsComputer } from 'typeorm/persistence/SubjectChangedColumnsComputer.js';
import { SubjectDatabaseEntityLoader } from 'typeorm/persistence/SubjectDatabaseEntityLoader.js';
import { SubjectExecutor } from 'typeorm/persistence/SubjectExecutor.js';
import { PlainObjectToNewEntityTransformer } from 'typeorm/query-builder/transformer/PlainObjectToNewEntityTransformer.js';
import { scopeSql } from '../queries/conditions.js';
import { adjustSelections } from '../queries/select.js';
import { mergeMacros, withoutMacros } from '../records/merge.js';
import { buildMetadata } from '../schema/build-metadata.js';
import { insert } from '../writes/insert.js';
import { declareSubscriber } from '../writes/macro-subscriber.js';
import { trackChanges } from '../writes/save.js';
import { update } from '../writes/update.js';
import { refuseEarly, validateSave } from '../writes/validate-save.js';
import type {
  Builder,
  InsertBuilder,
  MetadataBuilder,
  Selection,
  Subject,
  UpdateBuilder,
} from './internals.types.js';
import { builderTable, usedTable } from './table.js';

let isPatched = false;

function patchReads(): void {
  wrapMethod(EntityMetadataBuilder.prototype, 'build', (self: MetadataBuilder, build, targets?: unknown[]) =>
    buildMetadata(self, (all) => build(self, all), targets),
  );
  wrapMethod(
    QueryBuilder.prototype,
    'getWherePredicateCondition',
    (self: Builder, original, path: string, value: unknown) =>
      scopeSql(self, path, value) ?? original(self, path, value),
  );
  wrapMethod(
    SelectQueryBuilder.prototype,
    'buildEscapedEntityColumnSelects',
    (self: Builder, original, alias: string, metadata: EntityMetadata) => {
      const selections: Selection[] = original(self, alias, metadata);
      // The parent of a single table selects the columns of its children too.
      for (const each of [metadata, ...metadata.childEntityMetadatas]) {
        const table = usedTable(each);
        if (table) adjustSelections(table, alias, selections);
      }
      return selections;
    },
  );
}

function patchWrites(): void {
  wrapMethod(
    PlainObjectToNewEntityTransformer.prototype,
    'groupAndTransform',
    (self: object, original, target: Values, source: Values, metadata: EntityMetadata, lazy?: boolean) => {
      const table = usedTable(metadata);
      original(self, target, source, table ? withoutMacros(table) : metadata, lazy);
      if (table && source) mergeMacros(table, target, source);
    },
  );
  wrapMethod(
    SubjectDatabaseEntityLoader.prototype,
    'load',
    (self: { subjects: Subject[] }, original, mode: string) => {
      refuseEarly(self.subjects);
      return original(self, mode);
    },
  );
  wrapMethod(
    SubjectChangedColumnsComputer.prototype,
    'computeDiffColumns',
    (self: object, original, subject: Subject) => {
      // It would map a plain object's input before that is parsed.
      const table = usedTable(subject.metadata);
      original(self, table ? Object.create(subject, { metadata: { value: withoutMacros(table) } }) : subject);
    },
  );
  wrapMethod(
    SubjectChangedColumnsComputer.prototype,
    'compute',
    (self: object, original, subjects: Subject[]) => {
      original(self, subjects);
      trackChanges(subjects);
    },
  );
  wrapMethod(
    SubjectExecutor.prototype,
    'executeInsertOperations',
    (self: { allSubjects: Subject[] }, original) => {
      validateSave(self.allSubjects);
      return original(self);
    },
  );
  wrapMethod(InsertQueryBuilder.prototype, 'execute', async (self: InsertBuilder, execute) => {
    const table = builderTable(self);
    const sources = [self.expressionMap.valuesSet ?? []].flat();
    return table && sources.length > 0 ? insert(table, self, sources, execute) : execute(self);
  });
  wrapMethod(UpdateQueryBuilder.prototype, 'execute', async (self: UpdateBuilder, execute) => {
    const table = builderTable(self);
    const source = self.expressionMap.valuesSet as Values | undefined;
    return table && source ? update(table, self, source, execute) : execute(self);
  });
}

/**
 * Wraps the TypeORM methods that every read and write passes through. A subscriber sees too little: it is
 * not called for a change that is no column, and cannot set SQL. Entities without macros pass unchanged.
 */
export function patchTypeOrm(): void {
  if (isPatched) return;
  isPatched = true;
  declareSubscriber();
  patchReads();
  patchWrites();
}
