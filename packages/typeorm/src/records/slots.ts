class Itself {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: it lets `Slots` put private fields on any object.
    return target;
  }
}

/** Private storage on an entity. TypeORM may make entities without their constructor, so it is added late. */
export class Slots extends Itself {
  readonly #values: unknown[];
  #table: object | undefined;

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

  /** The table that the record came from, or was written to. */
  static tableOf(record: object): object | undefined {
    return #table in record ? record.#table : undefined;
  }

  static markStored(record: object, size: number, table: object): void {
    (#table in record ? record : new Slots(record, size)).#table = table;
  }
}
