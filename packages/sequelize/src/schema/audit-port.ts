import type { MacroColumn, Values } from '@x/core';
import { type AuditPort, cellsOf, isHostInUtc, sql } from '@x/core/adapter';
import { QueryTypes } from 'sequelize';
import type { Options } from '../model/internals.js';
import { attributeOf, type ModelTable } from '../model/table.js';
import { connectionOptions, queryOn } from '../queries/query.js';
import { namesOf } from './checks.js';

function timeTrial(table: ModelTable, options: Options): NonNullable<AuditPort['times']> {
  const { generator, model, sequelize } = table;
  return {
    async load(attribute, column, from) {
      const [row = {}] = await queryOn(table, options)(sql`SELECT ${column} AS loaded FROM ${from}`);
      return model.decode(model.column(attribute) as MacroColumn, cellsOf(row)[0]);
    },
    // For a type that is given as text, a write leaves the time to the driver, which knows no named zone.
    asWrite(statement) {
      const bind: unknown[] = [];
      const text = statement.render((part) => {
        const { value, attribute } = part as { value: unknown; attribute: string };
        return generator.format(
          value,
          attributeOf(table, attribute),
          {},
          (each: unknown) => `$${bind.push(each)}`,
        );
      });
      return sequelize.query<Values>(text, {
        useMaster: true,
        ...connectionOptions(options),
        bind,
        type: QueryTypes.SELECT,
      });
    },
    mend: "give Sequelize an offset such as '+00:00' as its `timezone`, or use a datetime that is declared as DataTypes.DATE, and set no `dateStrings` or `typeCast`",
  };
}

export function auditPort(table: ModelTable, options: Options): AuditPort {
  const { timezone } = Reflect.get(table.sequelize, 'options');
  return {
    ...namesOf(table),
    times: timeTrial(table, options),
    // SQLite names a result as the table spells its column, and Sequelize gives an alias only to another `field`.
    nameProblem(attribute, name) {
      const isLost =
        table.dialect === 'sqlite' && name !== attribute && attributeOf(table, attribute).field === attribute;
      return isLost
        ? `is spelled ${name}, so Sequelize loads nothing from it; declare it with field: '${name}'`
        : undefined;
    },
    isRenewed(attribute) {
      const { type, defaultValue } = attributeOf(table, attribute);
      const texts = [type, Object(defaultValue).val].filter((each) => typeof each === 'string');
      const { updatedAt } = Reflect.get(table.target, '_timestampAttributes');
      return attribute === updatedAt || texts.some((text) => /\bon update\b/i.test(text));
    },
    zoneProblem() {
      if (table.dialect !== 'postgres' || (isHostInUtc() && /^(\+00:00|(Etc\/)?UTC)$/.test(timezone)))
        return undefined;
      return "Sequelize writes it in its `timezone` and reads it in the host's; run both in UTC, or make it timestamptz";
    },
  };
}
