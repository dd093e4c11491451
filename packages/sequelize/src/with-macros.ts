import { DefinitionError, type Values } from '@x/core';
import {
  type AuditFinding,
  type AuditOptions,
  audit,
  define,
  installActions,
  installMembers,
  installStatics,
  type Macros,
  modelSchema,
  shareGetters,
} from '@x/core/adapter';
import { Model } from 'sequelize';
import type { Instance, ModelClass, Options } from './model/internals.js';
import { definitionOf, modelFor, register } from './model/model-for.js';
import { installModelMethods } from './model/model-methods.js';
import { tableOf } from './model/table.js';
import { toWhere } from './queries/conditions.js';
import { queryOn } from './queries/query.js';
import { finishBuild, inputOf } from './records/given.js';
import { installRecordMethods } from './records/record-methods.js';
import { auditPort } from './schema/audit-port.js';
import { columnsOf } from './schema/columns.js';
import { installRelations } from './schema/references.js';
import type { BaseModel, MacroModelClass } from './with-macros.types.js';
import { actionMethods, tableFor } from './writes/actions.js';
import { change } from './writes/change.js';

const recordNames = ['dataValues', 'isNewRecord', 'uniqno', 'rawAttributes', 'validators'];
const modelNames = [
  'columns',
  'options',
  'sequelize',
  'tableName',
  'associations',
  'rawAttributes',
  'primaryKeys',
];

/**
 * A base class that gives a model the columns, members and scopes of some macros.
 *
 * @example
 * class Project extends withMacros(macros)<InferAttributes<Project>, InferCreationAttributes<Project>> {}
 * Project.init({ ...Project.columns }, { sequelize });
 */
export function withMacros<const List extends Macros>(macros: List): MacroModelClass<List>;
export function withMacros<const List extends Macros, Base extends BaseModel>(
  macros: List,
  base: Base,
): MacroModelClass<List, Base>;
export function withMacros(macros: Macros, given: BaseModel = Model): unknown {
  const base = given as typeof Model;
  if (definitionOf(base)) {
    throw new DefinitionError(`${base.name} has macros already; give all macros to one withMacros call`);
  }
  const definition = define(macros, {
    record: (name) => name in base.prototype || recordNames.includes(name),
    scope: (name) => name === 'defaultScope',
    model: (name) => name in base || modelNames.includes(name),
  });

  // biome-ignore-start lint/complexity/noThisInStatic: `this` is the user's model, which extends this class.
  class WithMacros extends base {
    constructor(values?: Values, options?: Options) {
      const model = values && !options?.raw && typeof values === 'object' ? modelFor(new.target) : undefined;
      super(model && values ? inputOf(model, values) : values, options as object);
      shareGetters(new.target.prototype, WithMacros.prototype, definition);
      if (model && values) finishBuild(model, this as unknown as Instance, values, options);
    }

    static get columns(): object {
      return columnsOf(definition);
    }

    static async change(record: Instance, changes: object, options: Options = {}): Promise<boolean> {
      return change(tableFor(this as unknown as ModelClass, record), record, changes, options);
    }

    static async audit({
      transaction,
      logging,
      benchmark,
      ...options
    }: Options = {}): Promise<AuditFinding[]> {
      const table = tableOf(this);
      const connection = { transaction, logging, benchmark };
      return audit(table, queryOn(table, connection), options as AuditOptions, auditPort(table, connection));
    }
  }
  // biome-ignore-end lint/complexity/noThisInStatic: see above.

  register(WithMacros, definition);
  installMembers(WithMacros.prototype, definition, (record) => modelFor(record.constructor));
  installRelations(WithMacros.prototype, definition);
  installRecordMethods(WithMacros.prototype);
  installModelMethods(WithMacros);
  installStatics(WithMacros, definition, modelFor, toWhere);
  installActions(WithMacros, definition, actionMethods);
  // Sequelize has a `schema` of its own, for database schemas. Macro attributes tell the two apart.
  Object.defineProperty(WithMacros, 'schema', {
    configurable: true,
    value(this: typeof Model, ...args: string[]): unknown {
      const isOurs = args.some((name) => definition.columns.has(name) || definition.inputs.has(name));
      return isOurs ? modelSchema(modelFor(this), args) : Reflect.apply(base.schema, this, args);
    },
  });
  return WithMacros;
}
