import { checkOptions, DefinitionError, type Macro, quote } from '@x/core';
import { booleanMacro } from './boolean-macro.js';
import type {
  BooleanAttributes,
  BooleanizeOptions,
  BooleanizeTypes,
  Known,
  Merged,
} from './booleanize.types.js';
import { booleanOptionNames } from './check-boolean-options.js';

type None = Record<never, never>;

function ownOptions(attributes: unknown): [attribute: string, options: object][] {
  if (typeof attributes === 'string') return [[attributes, {}]];
  if (Array.isArray(attributes)) return attributes.map((attribute) => [attribute, {}]);
  return Object.entries(attributes ?? {}).map(([attribute, own]) => {
    if (Array.isArray(own)) return [attribute, { labels: own }];
    if (typeof own === 'object' && own) return [attribute, own];
    throw new DefinitionError(`booleanize(${quote(attribute)}): ${quote(own)} is neither labels nor options`);
  });
}

/**
 * Boolean columns with a predicate, a label, a toggle, scopes and strict input.
 *
 * @example
 * booleanize('billable', { labels: ['Billable', 'Internal'], default: true });
 * // record.isBillable, record.billableLabel, record.toggleBillable(), Model.where.notBillable()
 */
export function booleanize<const Attribute extends string, const Options extends BooleanizeOptions = None>(
  attributes: Attribute | readonly Attribute[],
  options?: Options & Known<Options>,
): Macro<BooleanizeTypes<Record<Attribute, Options>>>;
/**
 * Several attributes, each with its labels or its own options, which win over the shared ones.
 *
 * @example booleanize({ active: ['Yes', 'No'], vetted: { unknown: 'Not yet' } }, { default: false });
 */
export function booleanize<
  const Attributes extends BooleanAttributes,
  const Options extends BooleanizeOptions = None,
>(
  // TypeScript 7 reports the last overload alone, so this one takes names too and gets as far as the options.
  attributes:
    | (Attributes & { readonly [A in keyof Attributes]: Known<Attributes[A]> })
    | string
    | readonly string[],
  options?: Options & Known<Options>,
): Macro<BooleanizeTypes<{ [A in keyof Attributes]: Merged<Attributes[A], Options> }>>;
export function booleanize(attributes: unknown, shared: BooleanizeOptions = {}): Macro {
  checkOptions('booleanize', shared, booleanOptionNames);
  const each = ownOptions(attributes);
  if (each.length === 0) throw new DefinitionError('booleanize: name at least one attribute');
  if (new Set(each.map(([attribute]) => attribute)).size < each.length) {
    throw new DefinitionError('booleanize: an attribute is named twice');
  }
  if (each.length > 1 && shared.column !== undefined) {
    throw new DefinitionError('booleanize: several attributes cannot share one column');
  }
  const macros = each.map(([attribute, own]) => booleanMacro(attribute, { ...shared, ...own }));
  return {
    columns: macros.flatMap((macro) => macro.columns),
    members: macros.flatMap((macro) => macro.members),
    scopes: macros.flatMap((macro) => macro.scopes),
  };
}
