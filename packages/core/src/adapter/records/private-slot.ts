class Itself {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it lets a subclass put private fields on any object.
    return target;
  }
}

/** A value kept for each of many objects. */
export interface PrivateSlot<Value> {
  get(owner: object): Value | undefined;
  set(owner: object, value: Value): void;
  delete(owner: object): void;
}

/** Works like a `WeakMap`, whose many short-lived entries would be slow to add and slow to collect. */
export function privateSlot<Value>(): PrivateSlot<Value> {
  return class Slot extends Itself {
    #value: Value | undefined;

    static get(owner: object): Value | undefined {
      return #value in owner ? owner.#value : undefined;
    }

    static set(owner: object, value: Value): void {
      (#value in owner ? owner : new Slot(owner)).#value = value;
    }

    static delete(owner: object): void {
      if (#value in owner) owner.#value = undefined;
    }
  };
}
