import { DefinitionError, type Macro, quote } from '@x/core';
import { booleanSymbols } from './boolean-symbols.js';
import { listedSymbols } from './listed-symbols.js';
import { openSymbols } from './open-symbols.js';
import type {
  AnyList,
  Attributes,
  BooleanSymbolOptions,
  BooleanSymbolTypes,
  CheckedList,
  NoOptions,
  OnlyKnown,
  OpenSymbolOptions,
  OpenSymbolTypes,
  OptionsFor,
  SymbolizeOptions,
  SymbolizeTypes,
  SymbolList,
  SymbolOf,
} from './symbolize.types.js';

/**
 * A text column with no list: any text, with blank as NULL.
 *
 * @example symbolize('tag'); symbolize('tag', null, { nullable: false });
 */
export function symbolize<
  const Names extends Attributes,
  const Options extends OpenSymbolOptions = NoOptions,
>(
  attributes: Names,
  list?: null,
  options?: Options & OnlyKnown<Options, OpenSymbolOptions>,
): Macro<OpenSymbolTypes<Names, Options>>;
/**
 * A boolean column as a choice. The attribute holds real booleans.
 *
 * @example symbolize('agreed', [true, false], { labels: { true: 'Yes', false: 'No', null: 'Not asked' } });
 */
export function symbolize<
  const Names extends Attributes,
  const Options extends BooleanSymbolOptions = NoOptions,
>(
  attributes: Names,
  list: readonly [true, false] | readonly [false, true],
  options?: Options & OnlyKnown<Options, BooleanSymbolOptions>,
): Macro<BooleanSymbolTypes<Names, Options>>;
/**
 * A string column as a closed, typed set, with the members and scopes of `enumerate`.
 *
 * @example
 * symbolize('gui', ['gnome', 'kde']);
 * symbolize('system', { linux: 'Linux', mac: 'Mac OS X' }, { nullable: true });
 */
export function symbolize<
  const Names extends Attributes,
  const List extends SymbolList,
  const Options extends SymbolizeOptions<SymbolOf<List>> = NoOptions,
>(
  attributes: Names,
  list: List & CheckedList<List>,
  options?: Options & OnlyKnown<Options, SymbolizeOptions>,
): Macro<SymbolizeTypes<Names, List, Options>>;
/** Any of the above. TypeScript reports the last overload alone, so this one finds the fault in a call that fits none. */
export function symbolize<
  const Names extends Attributes,
  const List extends AnyList,
  const Options extends OptionsFor<List> = never,
>(
  attributes: Names,
  list: List & CheckedList<List>,
  options: Options & OnlyKnown<Options, OptionsFor<List>>,
): Macro<SymbolizeTypes<Names, Extract<List, SymbolList>, Options>>;
export function symbolize(attributes: Attributes, list?: unknown, options: object = {}): Macro {
  const names = [attributes].flat();
  if (!names[0] || names.some((name) => !name || typeof name !== 'string')) {
    throw new DefinitionError(`symbolize: ${quote(attributes)} is not an attribute's name`);
  }
  const isBoolean = Array.isArray(list) && list.length === 2 && list.includes(true) && list.includes(false);
  const macros = names.map((name) => {
    if (list == null) return openSymbols(name, options);
    // Shared keys would clash, and `isTrue` alone says nothing, so these names carry the attribute.
    const { prefix, suffix }: SymbolizeOptions = options;
    const isPrefixed = (isBoolean || name !== attributes) && (prefix ?? suffix) === undefined;
    const own = isPrefixed ? { ...options, prefix: true } : options;
    return isBoolean ? booleanSymbols(name, list, own) : listedSymbols(name, list as SymbolList, own);
  });
  return {
    columns: macros.flatMap((macro) => macro.columns ?? []),
    members: macros.flatMap((macro) => macro.members ?? []),
    scopes: macros.flatMap((macro) => macro.scopes ?? []),
  };
}
