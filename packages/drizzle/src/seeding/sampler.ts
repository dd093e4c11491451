import { type MacroColumn, UsageError } from '@x/core';
import { type BoundModel, decode } from '@x/core/adapter';
import type { Random } from './random.js';
import { isLimit, Times } from './times.js';

const attempts = 100;

function bitsOf(mask: number): number[] {
  return [...mask.toString(2)].reverse().flatMap((digit, at) => (digit === '1' ? [2 ** at] : []));
}

function uuidFrom(random: Random): string {
  return 'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replaceAll('x', () => random(16).toString(16));
}

function wordFrom(random: Random, length: number): string {
  return Array.from({ length }, () => String.fromCharCode(97 + random(26))).join('');
}

function codeFor(model: BoundModel, column: MacroColumn, input: unknown): string | undefined {
  const parsed = column.parse?.(input, { model, record: undefined });
  return parsed && 'issue' in parsed ? parsed.issue.code : undefined;
}

/** Whether a column of text holds days, as one with an optional year does: it knows a day, and refuses a word. */
export function holdsDays(model: BoundModel, column: MacroColumn): boolean {
  const code = codeFor(model, column, '2024-05-08');
  return (!code || isLimit(code)) && !!codeFor(model, column, 'sample');
}

/** Gives the values of a macro's column in one run of drizzle-seed. */
export class Sampler {
  /** The values that were given, by the owner in a join table. */
  readonly #taken = new Map<string, Set<string>>();
  readonly #times = new Times((time) => codeFor(this.model, this.column, this.#storedTime(time)));
  #choices: unknown[] = [];
  #isPrepared = false;
  #rows = 0;

  constructor(
    readonly model: BoundModel,
    readonly column: MacroColumn,
    private readonly isUnique: boolean,
  ) {}

  /** Finds the stored values, items or bits that the macro takes as new input, so none that is retired. */
  async prepare(): Promise<void> {
    if (this.#isPrepared) return;
    this.#isPrepared = true;
    const { column } = this;
    const isList = column.array || column.through;
    const listed =
      column.bits === undefined
        ? (column.allowed?.() ?? column.keys?.map((key) => this.model.encode(column, key)))
        : bitsOf(column.bits);
    const stored = listed ?? (column.longest ? [await column.longest()] : []);
    this.#choices = stored.filter((each) => this.#accept(isList ? [each] : each));
  }

  /** The number of the next row. */
  count(): number {
    return this.#rows++;
  }

  /** A value of the attribute. A time or a date is `time`, if the macro takes that. */
  value(random: Random, time: Date): unknown {
    const { column, model } = this;
    for (let attempt = 0; attempt < attempts; attempt++) {
      const stored = this.#draw(random, time, attempt);
      const found = stored === undefined ? undefined : this.#accept(stored);
      if (found && (!this.isUnique || this.#take('', found.value))) return found.value;
    }
    const left = this.isUnique ? this.#choices.map((stored) => this.#accept(stored)?.value) : [];
    const spare = [...left, column.default].find(
      (value) => value !== undefined && (!this.isUnique || this.#take('', value)),
    );
    if (spare !== undefined) return spare;
    if (!model.isRefusedNull(column, null)) return null;
    throw new UsageError(
      `${model.name}.${column.attribute}: found no ${this.isUnique ? 'unused ' : ''}value to seed; give the column a generator in refine()`,
    );
  }

  /** An item for a row of a join table, or `undefined` once that owner has them all. */
  item(random: Random, owner: string): unknown {
    const start = random(this.#choices.length);
    return [...this.#choices.slice(start), ...this.#choices.slice(0, start)].find((each) =>
      this.#take(owner, each),
    );
  }

  #draw(random: Random, time: Date, attempt: number): unknown {
    const { allowed, array, bits, length = 255, type } = this.column;
    const some = (): unknown[] => this.#choices.filter(() => random(2));
    if (bits !== undefined) return some().reduce((mask: number, bit) => mask + Number(bit), 0);
    if (array) return some();
    if (allowed || this.#choices.length > 0) return this.#choices[random(this.#choices.length)];
    // A refused time moves by up to ten years, and numbers grow from small ones, which the narrowest column holds.
    const moved = time.getTime() + (attempt && (random(7300) - 3650) * 86_400_000);
    const when = (): unknown => this.#storedTime(this.#times.within(random, moved));
    const number = 1 + random(100 * 10 ** Math.min(7, Math.floor(attempt / 10)));
    const text = (): unknown =>
      holdsDays(this.model, this.column) ? when() : wordFrom(random, 1 + random(Math.min(length, 12)));
    const byType = {
      boolean: () => random(2) === 1,
      integer: () => number,
      bigint: () => String(number),
      instant: when,
      date: when,
      string: text,
      text,
      uuid: () => uuidFrom(random),
    };
    return Reflect.get(byType, type)?.();
  }

  #storedTime(time: number): Date | string {
    const instant = new Date(time);
    return this.column.type === 'instant' ? instant : instant.toISOString().slice(0, 10);
  }

  #accept(stored: unknown): { readonly value: unknown } | undefined {
    const { column, model } = this;
    const value = decode(column, stored);
    const parsed = column.parse ? column.parse(value, { model, record: undefined }) : { value };
    return parsed && 'value' in parsed && parsed.value !== null ? parsed : undefined;
  }

  #take(owner: string, value: unknown): boolean {
    const taken = this.#taken.get(owner) ?? new Set();
    this.#taken.set(owner, taken);
    return taken.size < taken.add(JSON.stringify(value)).size;
  }
}

/** A sampler's place in a row. Which of its tickets drizzle-seed draws depends on the `seed` option. */
export class Ticket {
  constructor(
    readonly sampler: Sampler,
    readonly number: number,
  ) {}

  /** drizzle-seed 1 writes an integer column's greatest value into a `setval`, and such a column has no sequence. */
  toString(): string {
    return 'NULL';
  }
}
