import { type Macro, modelOf } from '@x/core';
import type { BoundModel } from '@x/core/adapter';
import type { Dialect, Loose, ModelSpec } from '../driver.js';

export function tableName(name: string, spec: ModelSpec): string {
  return spec.table ?? `${name.toLowerCase()}s`;
}

export function macrosOf(spec: ModelSpec, find: (name: string) => Loose): readonly Macro[] {
  const { macros = [] } = spec;
  return typeof macros === 'function' ? macros((name) => () => find(name)) : macros;
}

export interface Tree {
  [relation: string]: Tree;
}

/** Dotted paths as nested objects. */
export function treeOf(paths: readonly string[] = []): Tree {
  const tree: Tree = {};
  for (const path of paths) {
    path.split('.').reduce((node, step) => {
      node[step] ??= {};
      return node[step];
    }, tree);
  }
  return tree;
}

/** Turns double-quoted names into MySQL's, and leaves text in single quotes alone. */
export function inDialect(text: string, dialect: Dialect): string {
  return dialect === 'mysql' ? text.replace(/'[^']*'|"/g, (found) => (found === '"' ? '`' : found)) : text;
}

export function logLine(statement: string, parameters?: unknown): string {
  const shown = JSON.stringify(parameters ?? [], (_name, value) =>
    typeof value === 'bigint' ? `${value}` : value,
  );
  return `${statement} -- ${shown}`;
}

export function mapModels<Name extends string, Result>(
  models: Record<Name, ModelSpec>,
  map: (name: Name, spec: ModelSpec) => Result,
): Record<Name, Result> {
  const entries = Object.entries<ModelSpec>(models).map(([name, spec]) => [name, map(name as Name, spec)]);
  return Object.fromEntries(entries);
}

/** The attributes of a model that live in join tables. */
export function setsOf(model: object): string[] {
  const { definition } = modelOf(model) as BoundModel;
  return definition.joinedColumns.map(({ attribute }) => attribute);
}
