class Itself {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it lets `Slots` put private fields on any object.
    return target;
  }
}

/** Private storage on an entity. TypeORM may make entities without their constructor, so it is added late. */
export class Slots extends Itself {
  readonly #values: unknown[];
  #isStored = false;

  private constructor(record: object, size: number) {
    super(record);
    this.#values = new Array(size);
  }

  static peek(record: object): unknown[] | undefined {
    return #values in record ? record.#values : undefined;
  }

  static of(record: object, size: number): unknown[] {
    return (#values in record ? record : new Slots(record, size)).#values;
  }

  /** Whether the record came from the database, or was written to it. */
  static isStored(record: object): boolean {
    return #isStored in record && record.#isStored;
  }

  static markStored(record: object, size: number): void {
    (#isStored in record ? record : new Slots(record, size)).#isStored = true;
  }
}
