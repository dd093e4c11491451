import { expectTypeOf, test } from 'vitest';
import type { Macro } from '../../macro.js';
import type { MacroTypes } from '../../macro.types.js';
import type { Fields, Macros } from './model.types.js';

type First = Macro<{ fields: { a: 1 } }>;

test('a part is merged over the macros that have it', () => {
  expectTypeOf<Fields<[First, Macro<{ fields: { b: 2 } }>]>>().toEqualTypeOf<{ a: 1; b: 2 }>();
  expectTypeOf<Fields<(First | Macro<{ members: { b: 2 } }>)[]>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<Fields<[Macro<NoInfer<{ fields: { a: 1 } }>>]>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<keyof Fields<[]>>().toBeNever();
  expectTypeOf<keyof Fields<Macros>>().toBeNever();
});

test('a macro with no types, or with a part that is optional or never, takes nothing from the others', () => {
  interface Extended extends MacroTypes {
    readonly members: { b: 2 };
  }
  expectTypeOf<Fields<[First, Macro]>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<Fields<[First, { columns: [] }]>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<Fields<[First, Macro<Extended>]>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<Fields<[First, Macro<{ fields?: { b: 2 } }>]>>().toEqualTypeOf<{ a: 1 }>();
  expectTypeOf<Fields<[First, Macro<{ fields: never }>]>>().toEqualTypeOf<{ a: 1 }>();
});

test('a part that is a union adds each of its members', () => {
  type Either = Macro<{ fields: { b: 2 } | { c: 3 } }>;
  expectTypeOf<Fields<[First, Either]>>().toEqualTypeOf<{ a: 1; b: 2; c: 3 }>();
});

test('an untyped macro leaves a model with no fields, and not untyped', () => {
  // biome-ignore lint/suspicious/noExplicitAny: a macro from JavaScript has this type.
  expectTypeOf<keyof Fields<[any]>>().toBeNever();
});
