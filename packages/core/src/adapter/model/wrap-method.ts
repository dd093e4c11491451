import { DefinitionError } from '../../errors.js';

/** The wrapped method, with its `this` as the first argument. The caller states what it gives. */
export type Original = <Result>(self: object, ...args: unknown[]) => Result;

/** Wraps a method of an ORM where it offers no hook. It throws if this version of the ORM lacks the method. */
export function wrapMethod<Self, Args extends unknown[]>(
  owner: object,
  name: string,
  wrapper: (self: Self, original: Original, ...args: Args) => unknown,
): void {
  const method: unknown = Reflect.get(owner, name);
  if (typeof method !== 'function') {
    throw new DefinitionError(`This version of the ORM is not supported: it has no method ${name}`);
  }
  const original: Original = (self, ...args) => Reflect.apply(method, self, args);
  Object.defineProperty(owner, name, {
    configurable: true,
    writable: true,
    value(this: Self, ...args: Args): unknown {
      return wrapper(this, original, ...args);
    },
  });
}
