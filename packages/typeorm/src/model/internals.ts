import type { Values } from '@x/core';
import type {
  DataSource,
  EntityMetadata,
  getMetadataArgsStorage,
  InsertResult,
  QueryRunner,
  SelectQueryBuilder,
  UpdateResult,
} from 'typeorm';

// TypeORM has no public hook for what this adapter does. These are the inner parts that it relies on.

export type ArgsStorage = ReturnType<typeof getMetadataArgsStorage>;
export type ColumnArgs = ArgsStorage['columns'][number];
export type Column = EntityMetadata['columns'][number];

/** TypeORM 1 renamed `connection` to `dataSource`. */
export interface Connected {
  readonly dataSource?: DataSource;
  readonly connection?: DataSource;
}

export function dataSourceOf(owner: Connected): DataSource {
  return (owner.dataSource ?? owner.connection) as DataSource;
}

export interface MetadataBuilder extends Connected {
  metadataArgsStorage: ArgsStorage;
}

export interface Builder extends Connected {
  readonly expressionMap: SelectQueryBuilder<Values>['expressionMap'];
  readonly parentQueryBuilder?: Builder;
  readonly alias: string;
  queryRunner?: QueryRunner;
  clone(): this;
  escape(name: string): string;
  getQuery(): string;
  getParameters(): Values;
  obtainQueryRunner(): QueryRunner;
  createParameter(value: unknown): string;
  createWhereExpression(): string;
  buildEscapedEntityColumnSelects(alias: string, metadata: EntityMetadata): Selection[];
  replacePropertyNamesForTheWholeQuery(statement: string): string;
}

export interface InsertBuilder extends Builder {
  execute(): Promise<InsertResult>;
  getInsertedColumns(): Column[];
}

export interface UpdateBuilder extends Builder {
  execute(): Promise<UpdateResult>;
  where(condition: string): unknown;
  createCteExpression(): string;
  createOrderByExpression(): string;
  createLimitExpression(): string;
}

export interface Selection {
  selection: string;
  readonly aliasName?: string;
  readonly virtual?: boolean;
}

export interface ChangeMap {
  readonly column?: Pick<Column, 'propertyPath' | 'isUpdate' | 'createValueMap'>;
  readonly relation?: { readonly propertyPath: string };
  readonly value?: unknown;
}

/** One entity in a `save`. */
export interface Subject {
  metadata: EntityMetadata;
  readonly generatedMap?: Values;
  readonly entity?: Values;
  readonly identifier?: Values;
  readonly databaseEntity?: Values;
  readonly canBeInserted: boolean;
  readonly canBeUpdated: boolean;
  readonly canBeSoftRemoved: boolean;
  readonly canBeRecovered: boolean;
  readonly mustBeInserted: boolean;
  changeMaps: ChangeMap[];
  diffColumns: Column[];
  diffRelations: EntityMetadata['relations'];
  createValueSetAndPopChangeMap(): Values;
}
