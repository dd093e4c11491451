import { defineEnum } from '@x/enum-core';
import { expectTypeOf, test } from 'vitest';
import { checkbox, select } from './forms.js';
import { symbolize } from './index.js';

declare function typesOf<Types>(macro: { readonly '~types'?: Types }): Types;

test('a list gives keys, members and scopes', () => {
  const types = typesOf(symbolize('gui', ['gnome', 'kde'], { nullable: true }));
  expectTypeOf(types.fields).toEqualTypeOf<{ gui: 'gnome' | 'kde' | null }>();
  expectTypeOf(types.members.isKde).toBeBoolean();
  expectTypeOf(types.members.guiValue).toEqualTypeOf<'gnome' | 'kde' | null>();
  expectTypeOf(types.scopes.notGnome).toEqualTypeOf<[]>();
});

test('an object gives labels or full definitions', () => {
  const list = {
    linux: 'Linux',
    mac: { value: 'osx', meta: { year: 2001 } },
    beos: { retired: true },
  } as const;
  const types = typesOf(symbolize('os', list, { default: 'linux' }));
  expectTypeOf(types.members.osValue).toEqualTypeOf<'linux' | 'osx' | 'beos'>();
  expectTypeOf(types.enums.os.members.mac.meta.year).toEqualTypeOf<2001>();
  expectTypeOf<keyof typeof types.defaults>().toEqualTypeOf<'os'>();
  // @ts-expect-error: a retired key cannot be assigned.
  types.members.toBeos;
});

test('several attributes get prefixed names', () => {
  const types = typesOf(symbolize(['home', 'work'], ['mac']));
  expectTypeOf(types.fields).toEqualTypeOf<{ home: 'mac'; work: 'mac' }>();
  expectTypeOf<Extract<keyof typeof types.members, `is${string}`>>().toEqualTypeOf<
    'isHomeMac' | 'isWorkMac'
  >();
  expectTypeOf(typesOf(symbolize(['a', 'b'], ['mac'], { suffix: true })).members.isMacB).toBeBoolean();
});

test('with no list it is text', () => {
  expectTypeOf(typesOf(symbolize('tag')).fields).toEqualTypeOf<{ tag: string | null }>();
  expectTypeOf(typesOf(symbolize('tag', null, { nullable: false })).fields).toEqualTypeOf<{ tag: string }>();
});

test('[true, false] holds booleans', () => {
  const types = typesOf(symbolize('agreed', [true, false], { default: false }));
  expectTypeOf(types.fields).toEqualTypeOf<{ agreed: boolean }>();
  expectTypeOf(types.members.isAgreedTrue).toBeBoolean();
  expectTypeOf(types.members.agreedValue).toBeBoolean();
  expectTypeOf(types.scopes.agreed).toEqualTypeOf<boolean[]>();
  const third = typesOf(symbolize('agreed', [true, false], { labels: { null: 'Not asked' } }));
  expectTypeOf(third.fields).toEqualTypeOf<{ agreed: boolean | null }>();
  expectTypeOf(third.members.agreedLabel).toBeString();
});

test('mistakes do not compile', () => {
  // @ts-expect-error: no such key.
  symbolize('gui', ['gnome'], { default: 'kde' });
  // @ts-expect-error: a misspelt option.
  symbolize('gui', ['gnome'], { default: 'gnome', nulable: true });
  // @ts-expect-error: a misspelt field.
  symbolize('gui', { gnome: { label: 'GNOME', retierd: true } });
  // @ts-expect-error: options are the third argument.
  symbolize('tag', { nullable: true });
  // @ts-expect-error: numbers are for enumerate.
  symbolize('size', [1, 2]);
  // @ts-expect-error: the default is a boolean.
  symbolize('agreed', [true, false], { default: 'true' });
});

test("a form helper takes a record's own attributes, and any name with an enum", () => {
  select(defineEnum(['a']), 'anything', { value: 'a' });
  checkbox({ agreed: true }, 'agreed');
  // @ts-expect-error: no such attribute.
  checkbox({ agreed: true }, 'agred');
});
