import {
  type Condition,
  checkOptions,
  DefinitionError,
  isBlank,
  type Macro,
  type MacroModel,
  type ParseContext,
  pascalCase,
  quote,
  type Refusal,
  refuse,
  ValidationError,
} from '@x/core';
import type { OpenSymbolOptions } from './symbolize.types.js';

/** A text attribute with no list. */
export function openSymbols(attribute: string, options: OpenSymbolOptions): Macro {
  checkOptions(attribute, options, ['default', 'nullable', 'column', 'length']);
  const { nullable = true, length = 255 } = options;

  function parse(input: unknown, context?: ParseContext): { value: string | null } | Refusal {
    if (isBlank(input)) return { value: null };
    // PostgreSQL cannot store NUL.
    if (typeof input === 'string' ? input.includes('\0') : !Number.isFinite(input)) {
      return refuse('not-text', '{value} is not text', { value: quote(input) });
    }
    const value = String(input).trim();
    const limit = context?.model.column(attribute)?.length ?? length;
    // Databases count code points, each of which is one or two units of a string.
    if (value.length <= limit * 2 && [...value].length <= limit) return { value };
    return refuse('too-long', 'is longer than {limit} characters', { limit });
  }

  function holding(model: MacroModel, ...texts: unknown[]): Condition {
    // The text is compared as given, so that a scope finds old rows with spaces or no text.
    const values = texts.map((text) => {
      if (text === null || typeof text === 'string') return text;
      const { issue } = refuse('not-text', '{value} is not text', { value: quote(text) });
      throw new ValidationError(model.name, [{ attribute, ...issue }]);
    });
    return { op: 'in', attribute, values };
  }

  const initial = parse(options.default);
  if ('issue' in initial) throw new DefinitionError(`${attribute}: the default ${initial.issue.message}`);
  return {
    columns: [
      {
        attribute,
        name: options.column,
        type: 'string',
        length,
        nullable,
        default: initial.value ?? undefined,
        parse,
      },
    ],
    members: [{ name: `${attribute}Label`, get: (record) => record[attribute] }],
    scopes: [
      { name: attribute, condition: holding, takesArguments: true },
      {
        name: `not${pascalCase(attribute)}`,
        takesArguments: true,
        condition: (...args) => ({ op: 'not', condition: holding(...args) }),
      },
    ],
  };
}
