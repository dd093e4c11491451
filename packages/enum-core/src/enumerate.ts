import {
  type Condition,
  DefinitionError,
  isBlank,
  type Macro,
  type MacroColumn,
  type MacroMember,
  type MacroScope,
  pascalCase,
  quote,
  type Values,
} from '@x/core';
import { type Binding, bindEnum } from './bind-enum.js';
import { checkAttribute } from './check-attribute.js';
import { type Codec, createCodec } from './create-codec.js';
import type { OwnMember } from './create-members.js';
import type { CheckedDefinition, EnumSource, EnumValue, MemberOf, OnlyKnown } from './enum.types.js';
import type { EnumerateOptions, EnumerateTypes, NoOptions } from './enumerate.types.js';
import { isKept } from './is-kept.js';
import { nameStems } from './name-stems.js';
import { optionMember } from './option-member.js';

interface Subject {
  readonly attribute: string;
  readonly options: EnumerateOptions;
  readonly binding: Binding;
  readonly codec: Codec;
  readonly fallback: OwnMember | undefined;
  /** The member that NULL reads as, though it has a value of its own. */
  readonly whenNull: OwnMember | undefined;
}

/**
 * Stores one member of an enum in a column, with a predicate and scopes for each key.
 *
 * @example
 * enumerate('status', Status, { default: 'draft' });
 * // project.status, project.isDraft, project.toActive(), Project.where.notDraft()
 */
export function enumerate<
  Attribute extends string,
  const Source extends EnumSource,
  const Options extends EnumerateOptions<MemberOf<Source>> = NoOptions,
>(
  attribute: Attribute,
  source: Source & CheckedDefinition<Source>,
  options?: Options & OnlyKnown<Options, EnumerateOptions>,
): Macro<EnumerateTypes<Attribute, Source, Options>>;
export function enumerate(attribute: string, source: EnumSource, options: EnumerateOptions = {}): Macro {
  checkAttribute(attribute, options, ['column', 'nullable', 'check', 'fallback', 'coerce', 'nullAsDefault']);
  const binding = bindEnum(attribute, source, options);
  const [fallback, initial] = (['fallback', 'default'] as const).map((option) =>
    options[option] === undefined ? undefined : optionMember(attribute, binding, option, options[option]),
  );
  const whenNull = options.nullAsDefault ? initial : undefined;
  const subject = { attribute, options, binding, codec: createCodec(binding), fallback, whenNull };
  return { columns: [column(subject)], members: members(subject), scopes: scopes(subject) };
}

function column({ attribute, options, binding, codec, fallback, whenNull }: Subject): MacroColumn {
  const { fixed, lookup } = binding;
  const nullKey = fixed.find(({ value }) => value === null)?.key;
  if (options.default === undefined && (options.coerce || options.nullAsDefault)) {
    throw new DefinitionError(`${attribute}: ${options.coerce ? 'coerce' : 'nullAsDefault'} needs a default`);
  }
  if (nullKey && (whenNull || options.nullable === false)) {
    throw new DefinitionError(
      `${attribute}: ${quote(nullKey)} is NULL, so ${whenNull ? 'NULL cannot be the default' : 'it must be nullable'}`,
    );
  }
  const decode: Codec['decode'] = fallback
    ? (stored) => codec.stored(stored)?.key ?? (stored == null ? stored : fallback.key)
    : codec.decode;

  return {
    attribute,
    name: options.column,
    type: codec.type,
    length: codec.length,
    nullable: options.nullable ?? nullKey !== undefined,
    default: options.default,
    check: !lookup && options.check,
    keys: lookup ? undefined : fixed.map(({ key }) => key),
    parse(input, { model, record }) {
      const held = record && model.original(record, attribute);
      if (held instanceof String && isKept(input, held)) return { value: held };
      const blank = isBlank(input);
      if (blank && (whenNull || (options.coerce && !model.column(attribute)?.nullable)))
        return { value: options.default };
      if (blank && !nullKey) return { value: null };
      const found = binding
        .view(model)
        .catalog()
        .parse(blank ? nullKey : input, true);
      if ('issue' in found) return options.coerce ? { value: options.default } : found;
      return { value: found.key };
    },
    encode: codec.encode,
    decode: whenNull ? (stored) => decode(stored ?? whenNull.value) : decode,
    whenNull: whenNull?.key,
    dynamic: !!lookup,
    fallback: fallback?.key,
    allowed: codec.allowed,
    choices: binding.choices,
    enum: (model) => binding.view(model).enum,
  };
}

function members({ attribute, options, binding, codec }: Subject): MacroMember[] {
  return [
    ...nameStems(attribute, binding.fixed, options).predicates.flatMap(
      ([stem, { key, retired }]): MacroMember[] => [
        { name: `is${stem}`, get: (record) => record[attribute] === key },
        ...(retired
          ? []
          : [{ name: `to${stem}`, call: (record: Values) => Object.assign(record, { [attribute]: key }) }]),
      ],
    ),
    {
      name: `${attribute}Label`,
      get({ [attribute]: value }, model) {
        const member = codec.member(value);
        if (member) return binding.view(model).catalog().label(member);
        return value == null ? value : String(value);
      },
    },
    { name: `${attribute}Value`, get: (record) => codec.encode(record[attribute]) },
    {
      name: `${attribute}Member`,
      get: ({ [attribute]: value }) => codec.member(value) ?? (value === null ? null : undefined),
    },
  ];
}

function scopes({ attribute, options, binding, fallback, whenNull }: Subject): MacroScope[] {
  function holding(given: readonly EnumValue[]): Condition {
    // Where NULL reads as a member, no record holds `null`.
    const values = whenNull
      ? given.flatMap((value) => (value === whenNull.value ? [value, null] : (value ?? [])))
      : given;
    if (!fallback || !values.includes(fallback.value)) return { op: 'in', attribute, values };
    // Unknown values read as the fallback, so its scope is every row that reads as nothing else.
    const known = new Set([null, ...binding.fixed.map((member) => member.value)]);
    for (const value of values) known.delete(value);
    return { op: 'not', condition: { op: 'in', attribute, values: [...known] } };
  }

  function pair(name: string, stem: string, condition: MacroScope['condition']): MacroScope[] {
    const takesArguments = condition.length > 0;
    return [
      { name, condition, takesArguments },
      {
        name: `not${stem}`,
        takesArguments,
        condition: (...args) => ({ op: 'not', condition: condition(...args) }),
      },
    ];
  }

  return [
    ...nameStems(attribute, binding.fixed, options).scopes.flatMap(([stem, { value }]) =>
      pair(stem.slice(0, 1).toLowerCase() + stem.slice(1), stem, () => holding([value])),
    ),
    ...pair(attribute, pascalCase(attribute), (model, ...keys) =>
      holding(keys.map((key) => (key === null ? null : binding.argument(model, key).value))),
    ),
  ];
}
