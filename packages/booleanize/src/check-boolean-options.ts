import { checkOptions, DefinitionError, pascalCase, quote } from '@x/core';
import type { BooleanizeOptions } from './booleanize.types.js';
import { fold } from './parse-boolean.js';

const optionTypes: Record<keyof BooleanizeOptions, readonly string[]> = {
  labels: ['object'],
  default: ['boolean'],
  nullable: ['boolean'],
  unknown: ['boolean', 'string'],
  column: ['string'],
  stored: ['object'],
  check: ['boolean'],
  prefix: ['string'],
  suffix: ['string'],
  translate: ['boolean'],
};

export const booleanOptionNames: readonly string[] = /* @__PURE__ */ Object.keys(optionTypes);

/** Throws a `DefinitionError` for a mistake in one attribute's definition. */
export function checkBooleanOptions(attribute: string, options: BooleanizeOptions): void {
  const owner = `booleanize(${quote(attribute)})`;
  const mistake = (problem: string): Error => new DefinitionError(`${owner}: ${problem}`);
  if (typeof attribute !== 'string' || !pascalCase(attribute)) throw mistake('an attribute needs a name');

  checkOptions(owner, options, booleanOptionNames);
  for (const [name, types] of Object.entries(optionTypes)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && (value === null || !types.includes(typeof value))) {
      throw mistake(`${name} cannot be ${quote(value)}`);
    }
  }

  const { stored } = options;
  const isPair = (test: (value: unknown) => boolean): boolean =>
    Array.isArray(stored) && stored.length === 2 && stored[0] !== stored[1] && stored.every(test);
  if (
    stored &&
    !isPair((value) => typeof value === 'string') &&
    !isPair((value) => value === Number(value) >> 0)
  ) {
    throw mistake('stored must be two different texts or integers, for true and for false');
  }
  if (options.check && !stored) throw mistake('check needs stored');

  const { labels = ['True', 'False'], unknown = false } = options;
  if (!Array.isArray(labels) || labels.length !== 2 || labels.some((label) => typeof label !== 'string')) {
    throw mistake('labels must be two texts, for true and for false');
  }
  const all: string[] = unknown === false ? labels : [...labels, unknown === true ? 'Unknown' : unknown];
  if (new Set(all.map(fold)).size < all.length) throw mistake('each state needs a label of its own');
  if (unknown !== false && options.nullable === false) throw mistake('unknown needs a nullable column');
}
