import { checkOptions, DefinitionError, quote, UsageError } from '@x/core';
import type { LookupState, View } from './bind-enum.js';
import { type Catalog, createCatalog, type Labeller } from './create-catalog.js';
import { createEnum } from './create-enum.js';
import { type OwnMember, ownLabel } from './create-members.js';
import type { AnyEnum, Enum } from './enum.types.js';
import type { EnumerateOptions } from './enumerate.types.js';
import type { EnumerateManyOptions } from './enumerate-many.types.js';
import type { LookupEnum, LookupOptions } from './lookup-enum.types.js';
import { lookupMembers } from './lookup-members.js';

type Members = Record<PropertyKey, (...args: unknown[]) => unknown>;

/** An enum that passes every read and call on to whichever enum is current then, but for those in `own`. */
function following(current: () => Enum, own: object): AnyEnum {
  const empty = createEnum(createCatalog([], ownLabel), undefined);
  const read = (from: object, name: PropertyKey) => (from as Members)[name] as Members[string];
  const jsonSchema: Enum['~standard']['jsonSchema']['input'] = (options) =>
    current()['~standard'].jsonSchema.input(options);
  const standard: Enum['~standard'] = {
    ...empty['~standard'],
    validate: (input) => current()['~standard'].validate(input),
    jsonSchema: { input: jsonSchema, output: jsonSchema },
  };
  const face = Object.create(Object.getPrototypeOf(empty), { '~standard': { value: standard } });
  for (const name of [...Reflect.ownKeys(own), ...Reflect.ownKeys(empty)]) {
    if (Object.hasOwn(face, name)) continue;
    const descriptor =
      typeof read(empty, name) === 'function'
        ? { value: (...args: unknown[]) => read(current(), name)(...args) }
        : { get: () => read(name in own ? own : current(), name) };
    Object.defineProperty(face, name, descriptor);
  }
  return Object.freeze(face) as AnyEnum;
}

function check(attribute: string, options: EnumerateOptions & EnumerateManyOptions): void {
  if (options.check) throw new DefinitionError(`${attribute}: a lookup has no CHECK`);
  if (options.bitmask) throw new DefinitionError(`${attribute}: a lookup needs a join table, not a bitmask`);
  for (const option of ['fallback', 'default'] as const) {
    for (const key of [options[option] ?? []].flat()) {
      throw new DefinitionError(
        `${attribute}: the ${option} ${quote(key)} is not known until the lookup is loaded`,
      );
    }
  }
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
  const types = ['integer', 'bigint', 'string', 'uuid'];
  if (!types.includes(type)) {
    throw new DefinitionError(`${owner}: the type ${quote(type)} is not one of ${types.join(', ')}`);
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
    for (const member of members ?? []) formerValues.set(member.key, member.value as string | number);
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
    return loading;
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
      '~lookup': { type, formerValues, view, check } satisfies LookupState,
    };
    return { catalog: () => current().catalog, enum: following(() => current().enum, own) };
  }

  return view(ownLabel).enum as LookupEnum<Row>;
}
