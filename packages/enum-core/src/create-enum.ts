import { checkOptions, currentLocale, type Refusal, ValidationError } from '@x/core';
import type { Catalog } from './create-catalog.js';
import type { OwnMember } from './create-members.js';
import type { Enum, EnumMember } from './enum.types.js';

// A getter of its own would put each enum in V8's slow dictionary mode, and double the cost of a lookup.
const shared: ThisType<Enum> = {
  get labels() {
    return this.keys.map((key) => this.label(key));
  },
};

/** The public face of a catalog. No method needs `this`, so each can be passed as a callback. */
export function createEnum({ members, label, byValue, parse }: Catalog, name: string | undefined): Enum {
  // The catalog's own map holds the aliases too.
  const byKey = new Map<unknown, OwnMember>(members.map((member) => [member.key, member]));

  function keysOf(inputs: readonly unknown[], isNew?: boolean): string[] {
    const results = [inputs].flat().map((input) => parse(input, isNew));
    const issues = results
      .filter((result): result is Refusal => 'issue' in result)
      .map((result) => ({ attribute: name ?? '', ...result.issue }));
    if (issues[0]) throw new ValidationError('', issues);
    return results.map((member) => (member as OwnMember).key);
  }

  function jsonSchema() {
    return { type: 'string', enum: members.filter((member) => !member.retired).map((member) => member.key) };
  }

  // The casts stand for what `defineEnum`'s signature knows and this function cannot: the members' types.
  const face: Omit<Enum, 'labels' | 'name' | 'size' | 'first' | 'last'> & { __proto__: object } = {
    __proto__: shared,
    keys: Object.freeze(members.map((member) => member.key)) as Enum['keys'],
    values: Object.freeze(members.map((member) => member.value)),
    members: Object.freeze({ __proto__: null as never, ...Object.fromEntries(byKey) }),
    enum: Object.freeze(Object.fromEntries(members.map((member) => [member.key, member.key]))),
    [Symbol.iterator]: () => members.values(),
    byKey: (key) => byKey.get(key),
    byValue: (value) => byValue.get(value),
    has: (key): key is string => byKey.has(key),
    find(input) {
      const result = parse(input);
      return 'issue' in result ? undefined : result;
    },
    parse: (input) => keysOf([input], true)[0] as string,
    parseMany: (inputs) => keysOf(inputs, true),
    label(key, options) {
      const member = byKey.get(key);
      return member ? label(member, options?.locale) : String(key ?? '');
    },
    options(options = {}) {
      checkOptions('options', options, ['only', 'except', 'sort', 'current', 'locale']);
      const only = options.only && new Set(keysOf(options.only));
      const except = options.except && new Set(keysOf(options.except));
      const current = new Set<unknown>([options.current].flat());
      const choices = members
        .filter(
          (member) =>
            current.has(member.key) ||
            (!member.retired && !except?.has(member.key) && (!only || only.has(member.key))),
        )
        .map((member) => ({ value: member.key, label: label(member, options.locale) }));
      if (!options.sort) return choices;
      // English stands in for a locale that Intl lacks, which would otherwise be the host's.
      const collator = new Intl.Collator([currentLocale(options.locale) ?? 'en', 'en'], { numeric: true });
      return choices.sort((a, b) => collator.compare(a.label, b.label));
    },
    match(input, handlers) {
      const [key] = keysOf([input]) as [string];
      return (handlers[key] as (member?: EnumMember) => never)(byKey.get(key));
    },
    toObject: (...fields) =>
      Object.fromEntries(
        members.map((member) => [
          member.key,
          Object.fromEntries(
            (fields[0] ? fields : (Object.keys(member) as typeof fields)).map((field) => [
              field,
              field === 'label' ? label(member) : member[field],
            ]),
          ),
        ]),
      ) as never,
    toJSON: () => ({
      version: 1,
      members: members.map((member) => ({
        key: member.key,
        value: member.value,
        label: member.defaultLabel,
        retired: member.retired,
        aliases: member.aliases,
      })),
    }),
    '~standard': {
      version: 1,
      vendor: '@x/enum-core',
      validate(input) {
        const result = parse(input, true);
        return 'issue' in result ? { issues: [result.issue] } : { value: result.key };
      },
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    },
  };
  // A validator that is given this in place of `enum` would accept the value of each property that it can list.
  // These are added unlisted, since hiding a property afterwards would put the enum in dictionary mode too.
  return Object.freeze(
    Object.defineProperties(face, {
      name: { value: name },
      first: { value: members[0] },
      last: { value: members.at(-1) },
      size: { value: members.length },
    }),
  ) as object as Enum;
}
