import { checkOptions, currentLocale, type Issue, ValidationError } from '@x/core';
import type { Catalog } from './create-catalog.js';
import type { OwnMember } from './create-members.js';
import type { Enum, EnumMember } from './enum.types.js';

/** The public face of a catalog. No method needs `this`, so each can be passed as a callback. */
export function createEnum(catalog: Catalog, name: string | undefined): Enum {
  const { members, byValue, label, read, search } = catalog;
  const byKey = new Map<unknown, OwnMember>(members.map((member) => [member.key, member]));

  function find(input: unknown): OwnMember | undefined {
    const found = search(input);
    return found[1] ? undefined : found[0];
  }

  function readAll(inputs: readonly unknown[], isNew?: boolean): OwnMember[] {
    const issues: Issue[] = [];
    const found = inputs.map((input) => {
      const result = read(input, isNew);
      if ('issue' in result) issues.push({ attribute: name ?? '', ...result.issue });
      return result as OwnMember;
    });
    if (issues[0]) throw new ValidationError('', issues);
    return found;
  }

  const parseMany = (inputs: readonly unknown[]) => readAll([inputs].flat(), true).map(({ key }) => key);
  const jsonSchema = () => ({
    type: 'string',
    enum: members.filter(({ retired }) => !retired).map(({ key }) => key),
  });

  // The casts stand for what `defineEnum`'s signature knows and this function cannot: the members' types.
  return Object.freeze<Enum>({
    name,
    keys: Object.freeze([...byKey.keys()]) as Enum['keys'],
    values: Object.freeze(members.map(({ value }) => value)),
    get labels() {
      return members.map((member) => label(member));
    },
    members: Object.freeze(Object.setPrototypeOf(Object.fromEntries(byKey), null)),
    first: members[0] as OwnMember,
    last: members.at(-1) as OwnMember,
    size: members.length,
    [Symbol.iterator]: () => members.values(),
    byKey: (key) => byKey.get(key),
    byValue: (value) => byValue.get(value),
    has: (key): key is string => byKey.has(key),
    find,
    findMany: (inputs) => [inputs].flat().map(find),
    parse: (input) => parseMany([input])[0] as string,
    parseMany,
    label(key, options) {
      const member = byKey.get(key);
      return member ? label(member, options?.locale) : String(key ?? '');
    },
    options(options = {}) {
      checkOptions('options', options, ['only', 'except', 'sort', 'current', 'locale']);
      const { only, except = [], sort, current, locale } = options;
      const listed = new Set(only ? readAll(only) : members);
      for (const member of readAll(except)) listed.delete(member);
      const choices = members
        .filter((member) => (listed.has(member) && !member.retired) || [current].flat().includes(member.key))
        .map((member) => ({ value: member.key, label: label(member, locale) }));
      if (sort) {
        // English stands in for a locale that Intl lacks, which would otherwise be the host's.
        const { compare } = new Intl.Collator([currentLocale(locale) ?? 'en', 'en'], { numeric: true });
        choices.sort((a, b) => compare(a.label, b.label));
      }
      return choices;
    },
    match(key, handlers) {
      const member = readAll([key])[0] as OwnMember;
      return (handlers[member.key] as (member: EnumMember) => never)(member);
    },
    toObject: (...fields) =>
      Object.fromEntries(
        members.map((member) => {
          const shown = fields[0] ? fields : (Object.keys(member) as typeof fields);
          const entries = shown.map((field) => [field, field === 'label' ? label(member) : member[field]]);
          return [member.key, Object.fromEntries(entries)];
        }),
      ),
    toJSON: () => ({
      version: 1,
      members: members.map(({ key, value, defaultLabel, retired, aliases }) => ({
        key,
        value,
        label: defaultLabel,
        retired,
        aliases,
      })),
    }),
    '~standard': {
      version: 1,
      vendor: '@x/enum-core',
      validate(input) {
        const result = read(input, true);
        return 'issue' in result ? { issues: [result.issue] } : { value: result.key };
      },
      jsonSchema: { input: jsonSchema, output: jsonSchema },
    },
  });
}
