import { checkOptions, DefinitionError, quote, UsageError } from '@x/core';
import type { LookupState, View } from './bind-enum.js';
import { type Catalog, createCatalog, type Labeller } from './create-catalog.js';
import { createEnum } from './create-enum.js';
import { type OwnMember, ownLabel } from './create-members.js';
import type { AnyEnum, Enum } from './enum.types.js';
import type { LookupEnum, LookupOptions } from './lookup-enum.types.js';
import { lookupMembers } from './lookup-members.js';

/** An enum that passes every read and call on to whichever enum is current then. */
function following(current: () => Enum, own: object): AnyEnum {
  const empty = createEnum(createCatalog([], ownLabel), undefined);
  const face = Object.create(Object.getPrototypeOf(empty));
  for (const name of Reflect.ownKeys(empty)) {
    const call = (...args: unknown[]): unknown => Reflect.get(current(), name)(...args);
    const isMethod = typeof Reflect.get(empty, name) === 'function';
    const descriptor = isMethod ? { value: call } : { get: () => Reflect.get(current(), name) };
    Object.defineProperty(face, name, { ...descriptor, configurable: true });
  }
  const standard: Enum['~standard'] = {
    ...empty['~standard'],
    validate: (input) => current()['~standard'].validate(input),
    jsonSchema: {
      input: (options) => current()['~standard'].jsonSchema.input(options),
      output: (options) => current()['~standard'].jsonSchema.output(options),
    },
  };
  Object.defineProperty(face, '~standard', { value: standard });
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(own))) {
    Object.defineProperty(face, name, { ...descriptor, enumerable: false });
  }
  return Object.freeze(face) as AnyEnum;
}

/**
 * An enum whose members are the rows of a table. The function's query chooses their filter and order.
 *
 * @example
 * const Country = lookupEnum(() => countries.find({ order: { name: 'ASC' } }), { key: 'code', label: 'name' });
 * await Country.load();
 * Country.options();
 */
export function lookupEnum<Row extends object>(
  readRows: () => PromiseLike<readonly Row[]> | readonly Row[],
  options: LookupOptions<NoInfer<Row>> = {},
): LookupEnum<Row> {
  const { name, type = 'integer' } = options;
  const owner = name ?? 'lookup';
  checkOptions(owner, options, ['name', 'key', 'value', 'label', 'retired', 'type']);
  if (typeof readRows !== 'function')
    throw new DefinitionError(`${owner}: needs a function that reads its rows`);
  if (!['integer', 'bigint', 'string', 'uuid'].includes(type)) {
    throw new DefinitionError(
      `${owner}: the type ${quote(type)} is not one of integer, bigint, string, uuid`,
    );
  }

  const formerValues = new Map<unknown, string | number>();
  const everLoaded = new WeakSet<object>();
  let members: readonly OwnMember[] | undefined;
  let loading: Promise<void> | undefined;
  let started = 0;
  let applied = 0;

  async function refresh(): Promise<void> {
    const turn = ++started;
    const next = lookupMembers(await readRows(), options);
    // A slow query must not undo the result of a later one.
    if (turn < applied) return;
    applied = turn;
    for (const { key, value } of members ?? []) formerValues.set(key, value as string | number);
    for (const member of next) {
      formerValues.delete(member.key);
      formerValues.delete(member.value);
      everLoaded.add(member);
    }
    members = next;
  }

  async function load(): Promise<void> {
    if (members) return;
    loading ??= refresh().finally(() => {
      loading = undefined;
    });
    await loading;
  }

  function view(label: Labeller): View {
    let made: { catalog: Catalog; enum: Enum } | undefined;

    function current(): NonNullable<typeof made> {
      if (!members) throw new UsageError(`${owner} is not loaded; await its load() before using it`);
      if (made?.catalog.members === members) return made;
      const plain = createCatalog(members, label);
      const catalog: Catalog = {
        ...plain,
        // A member from before a refresh stands for the row's new one.
        parse(input, isNew) {
          const successor = everLoaded.has(input as object) && plain.byValue.get((input as OwnMember).value);
          return plain.parse(successor || input, isNew);
        },
      };
      made = { catalog, enum: createEnum(catalog, name) };
      return made;
    }

    const own = {
      name,
      get isLoaded() {
        return !!members;
      },
      load,
      refresh,
      '~lookup': { type, formerValues, view } satisfies LookupState,
    };
    return { catalog: () => current().catalog, enum: following(() => current().enum, own) };
  }

  return view(ownLabel).enum as LookupEnum<Row>;
}
