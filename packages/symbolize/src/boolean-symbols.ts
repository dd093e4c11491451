import {
  type Condition,
  checkOptions,
  DefinitionError,
  type Macro,
  type MacroColumn,
  type Values,
} from '@x/core';
import { type EnumDefinition, enumerate } from '@x/enum-core';
import type { BooleanSymbolOptions } from './symbolize.types.js';

const toKey = (value: unknown): unknown => (typeof value === 'boolean' ? String(value) : value);

const fromKey = (key: unknown): boolean | null => (key === 'true' ? true : key === 'false' ? false : null);

function overBooleans(condition: Condition): Condition {
  if (condition.op === 'not') return { op: 'not', condition: overBooleans(condition.condition) };
  return condition.op === 'in'
    ? { ...condition, values: condition.values.map((value) => (value === null ? value : !!value)) }
    : condition;
}

/** An enum with the keys "true", "false" and perhaps "null", over an attribute that holds real booleans. */
export function booleanSymbols(
  attribute: string,
  list: readonly boolean[],
  { labels = {}, humanize, ...options }: BooleanSymbolOptions,
): Macro {
  checkOptions(`${attribute}.labels`, labels, ['true', 'false', 'null']);
  if ('nullAsDefault' in options) {
    throw new DefinitionError(
      `${attribute}: nullAsDefault needs a list of strings; give NULL a label instead`,
    );
  }
  const states = labels.null === undefined ? list : [...list, null];
  const definition: EnumDefinition = Object.fromEntries(
    states.map((state) => {
      const key = `${state}` as const;
      const label = labels[key] ?? (humanize === false ? key : undefined);
      return [key, { value: state === null ? state : Number(state), label }];
    }),
  );
  const keyed: Macro = enumerate(attribute, definition, {
    ...options,
    default: toKey(options.default) as string,
  });
  const column = keyed.columns?.[0] as MacroColumn;

  return {
    columns: [
      {
        attribute,
        name: column.name,
        type: 'boolean',
        nullable: column.nullable,
        default: options.default,
        enum: column.enum,
        choices: (model) =>
          column
            .choices?.(model)
            ?.flatMap(({ value, label }) => (value === 'null' ? [] : { value: value === 'true', label })),
        // Text is refused: drivers take any text, "false" included, as true, or compare it as 0.
        encode: (value) => (value === null || typeof value === 'boolean' ? value : undefined),
        parse(input, context) {
          // A ticked checkbox sends its hidden companion first.
          const isTicked = Array.isArray(input) && input.length === 2 && input[0] === '0' && input[1] === '1';
          const parsed = column.parse?.(isTicked ? 1 : toKey(input), context);
          return parsed && 'value' in parsed ? { value: fromKey(parsed.value) } : parsed;
        },
      },
    ],
    members: (keyed.members ?? []).map((member) => ({
      name: member.name,
      ...('get' in member
        ? {
            get({ [attribute]: value }, model) {
              if (member.name === `${attribute}Value`) return value;
              return member.get(
                { [attribute]: value === null && states[2] === null ? 'null' : toKey(value) },
                model,
              );
            },
          }
        : {
            call(record, model) {
              const key = (member.call({}, model) as Values)[attribute];
              return Object.assign(record, { [attribute]: fromKey(key) });
            },
          }),
    })),
    scopes: (keyed.scopes ?? []).map(({ condition, ...scope }) => ({
      ...scope,
      condition: (model, ...values) => overBooleans(condition(model, ...values.map(toKey))),
    })),
  };
}
