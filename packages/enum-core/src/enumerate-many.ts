import {
  type Condition,
  checkOptions,
  DefinitionError,
  isBlank,
  type Macro,
  type MacroColumn,
  type MacroMember,
  type MacroModel,
  type MacroScope,
  type Refusal,
  refuse,
  UsageError,
  type Values,
  withDelta,
} from '@x/core';
import { type Binding, bindEnum } from './bind-enum.js';
import { checkAttribute } from './check-attribute.js';
import { type Codec, createCodec } from './create-codec.js';
import type { CheckedDefinition, EnumSource, MemberOf, OnlyKnown } from './enum.types.js';
import type { NoOptions } from './enumerate.types.js';
import type { EnumerateManyOptions, EnumerateManyTypes } from './enumerate-many.types.js';
import { isKept } from './is-kept.js';
import { nameStems } from './name-stems.js';
import { optionMember } from './option-member.js';
import { bitmaskStorage, listStorage, type SetStorage, toSet } from './set-storage.js';

interface Subject {
  readonly attribute: string;
  readonly options: EnumerateManyOptions;
  readonly binding: Binding;
  readonly codec: Codec;
  readonly storage: SetStorage;
  readonly initial: readonly unknown[];
}

const mostItems = 10_000;

/**
 * Stores a set of an enum's members, in a join table, a bitmask or a PostgreSQL array.
 *
 * @example
 * enumerateMany('roles', Role);
 * // user.roles, user.hasAdmin, user.addRoles('editor'), User.where.rolesAnyOf('admin', 'editor')
 */
export function enumerateMany<
  Attribute extends string,
  const Source extends EnumSource,
  const Options extends EnumerateManyOptions<MemberOf<Source>> = NoOptions,
>(
  attribute: Attribute,
  source: Source & CheckedDefinition<Source>,
  options?: Options & OnlyKnown<Options, EnumerateManyOptions>,
): Macro<EnumerateManyTypes<Attribute, Source, Options>>;
export function enumerateMany(
  attribute: string,
  source: EnumSource,
  options: EnumerateManyOptions = {},
): Macro {
  checkAttribute(attribute, options, [
    'bitmask',
    ...(options.bitmask ? ['column'] : ['array', options.array ? 'column' : 'through', 'check']),
  ]);
  checkOptions(`${attribute}.through`, options.through ?? {}, ['table', 'ownerColumn', 'valueColumn']);
  const binding = bindEnum(attribute, source, options);
  const codec = createCodec(binding);
  const storage = options.bitmask
    ? bitmaskStorage(attribute, binding, options.bitmask === 'flags')
    : listStorage(attribute, binding, codec);
  if (codec.stored(null)) throw new DefinitionError(`${attribute}: a set cannot hold a member for NULL`);

  const initial = toSet(
    binding.fixed,
    new Set([options.default ?? []].flat().map((key) => optionMember(attribute, binding, 'default', key))),
  );
  const subject = { attribute, options, binding, codec, storage, initial };
  return { columns: [column(subject)], members: members(subject), scopes: scopes(subject) };
}

function column({ attribute, options, binding, codec, storage, initial }: Subject): MacroColumn {
  return {
    ...storage.column,
    attribute,
    name: options.column,
    through: options.bitmask || options.array ? undefined : (options.through ?? {}),
    array: options.array,
    dynamic: !!binding.lookup,
    check: !binding.lookup && options.check,
    nullable: false,
    default: initial,
    choices: binding.choices,
    enum: (model) => binding.view(model).enum,
    parse(input, { model, record }) {
      const items: unknown[] = Array.isArray(input) ? input : input instanceof Set ? [...input] : [input];
      if (items.length > mostItems)
        return refuse('too-many', 'has more than {limit} items', { limit: mostItems });
      const catalog = binding.view(model).catalog();
      const held = ((record && model.original(record, attribute)) ?? []) as unknown[];
      // No write removes an unknown value, so the record goes on showing it.
      const unknown = held.filter((item) => !codec.member(item));
      const chosen = new Set();
      for (const item of new Set(items)) {
        if (isBlank(item) || unknown.some((value) => isKept(item, value))) continue;
        const found = catalog.parse(item);
        if ('issue' in found) return found;
        if (found.retired && !held.includes(found.key)) return catalog.parse(item, true) as Refusal;
        chosen.add(found);
      }
      return { value: toSet(catalog.members, chosen, unknown) };
    },
  };
}

function members({ attribute, options, binding, codec, initial }: Subject): MacroMember[] {
  function setOf(record: Values, model: MacroModel): readonly unknown[] {
    const set = record[attribute];
    if (set !== undefined) return (set ?? []) as unknown[];
    if (model.identify(record)?.every((key) => key === null)) return initial;
    throw new UsageError(`${model.name}.${attribute} was not loaded; load it with the record first`);
  }

  return [
    ...nameStems(attribute, binding.fixed, options).predicates.map(
      ([stem, member]): MacroMember => ({
        name: `has${stem}`,
        get: (record, model) => setOf(record, model).includes(member.key),
      }),
    ),
    {
      name: `${attribute}Labels`,
      get: (record, model) =>
        setOf(record, model).map((item) => {
          const member = codec.member(item);
          return member ? binding.view(model).catalog().label(member) : String(item);
        }),
    },
    {
      name: `${attribute}Members`,
      get: (record, model) => setOf(record, model).flatMap((item) => codec.member(item) ?? []),
    },
    ...['add', 'remove'].map(
      (verb): MacroMember => ({
        name: verb + attribute.slice(0, 1).toUpperCase() + attribute.slice(1),
        call(record, model, ...items) {
          const keys: unknown[] = items.map((item) => binding.argument(model, item).key);
          const delta = { add: [], remove: [], [verb]: keys };
          const others = setOf(record, model).filter((item) => !keys.includes(item));
          return Object.assign(record, { [attribute]: withDelta([...others, ...delta.add], delta) });
        },
      }),
    ),
  ];
}

function scopes({ attribute, options, binding, storage }: Subject): MacroScope[] {
  function pair(name: string, negation: string, condition: MacroScope['condition']): MacroScope[] {
    const takesArguments = condition.length > 0;
    return [
      { name, takesArguments, condition },
      {
        name: negation,
        takesArguments,
        condition: (...args) => ({ op: 'not', condition: condition(...args) }),
      },
    ];
  }

  return [
    ...nameStems(attribute, binding.fixed, options).scopes.flatMap(([stem, member]) =>
      pair(`has${stem}`, `notHas${stem}`, () => storage.anyOf([member])),
    ),
    ...pair(`${attribute}AnyOf`, `${attribute}NoneOf`, (model, ...keys) =>
      storage.anyOf(keys.map((key) => binding.argument(model, key))),
    ),
    ...pair(
      `${attribute}AllOf`,
      `${attribute}NotAllOf`,
      (model, ...keys): Condition => ({
        op: 'and',
        conditions: keys.map((key) => storage.anyOf([binding.argument(model, key)])),
      }),
    ),
  ];
}
