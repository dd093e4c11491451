import { checkOptions, DefinitionError, type Macro, type MacroModel, UsageError, type Values } from '@x/core';
import { checkName } from './check-name.js';
import { checkKey, type ItemKey, identity } from './identity.js';
import { readStep, splitPath } from './path.js';
import { typeable } from './typeable.js';

/** What `collect` takes. */
export interface CollectOptions<Item> {
  /** Keeps those of the items at the path's end that it accepts. */
  readonly filter?: ((item: Item) => boolean) | undefined;
  /** `false` keeps duplicates. */
  readonly distinct?: boolean | undefined;
  /** What tells items apart. The default is the ORM's primary key, else `id`. */
  readonly key?: ItemKey<Item> | undefined;
}

/** What `collect` gives. */
export interface CollectMacro<Name extends string, Item = unknown>
  extends Macro<{ members: { readonly [Key in Name]: Item[] } }> {
  /** States the type of one item. */
  as<Stated>(): CollectMacro<Name, Stated>;
}

/**
 * A flat list of what lies at the end of a path of relations, each row once, in the order first met.
 * Reading it throws a `UsageError` if a step of the path was not loaded.
 *
 * @example collect('publishers', 'works.editions.publisher').as<Publisher>()
 */
export function collect<const Name extends string, Item = unknown>(
  name: Name,
  path: string,
  options: CollectOptions<Item> = {},
): CollectMacro<Name, Item> {
  checkName('collect', name);
  const call = `collect("${name}")`;
  const steps = splitPath(call, name, path);
  checkOptions(call, options, ['filter', 'distinct', 'key']);
  const { filter = () => true, distinct = true, key } = options;
  checkKey(call, key);
  if (typeof filter !== 'function') throw new DefinitionError(`${call}: filter must be a function`);
  if (typeof distinct !== 'boolean') throw new DefinitionError(`${call}: distinct must be true or false`);

  function get(record: Values, model: MacroModel): Item[] {
    const owner = `${model.name}.${name}`;
    let found: unknown[] = [record];
    for (const index of steps.keys()) {
      found = found.flatMap((item) => readStep(owner, item, steps, index)).filter((item) => item != null);
    }

    const seen = new Set<unknown>();
    return (found as Item[]).filter((item) => {
      const kept = filter(item);
      // Taking this as "no" would turn an attribute that is missing into an empty list.
      if (kept === undefined) {
        throw new UsageError(
          `${owner}: the filter gave undefined; it may read something that was not loaded`,
        );
      }
      if (!kept || !distinct) return kept;
      const id = identity(owner, item, key, model);
      return !seen.has(id) && seen.add(id);
    });
  }

  return typeable({ members: [{ name, get }] });
}
