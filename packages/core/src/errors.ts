/** Why one attribute was refused. */
export interface Issue {
  /** The name that the caller wrote, such as `status` or `dueAtString`. */
  readonly attribute: string;
  /** Stable and meant for programs, such as `required`. */
  readonly code: string;
  /** Translated and meant for people. It does not repeat the attribute, so it fits beside a field. */
  readonly message: string;
  /** The row's index, in a write of several rows. */
  readonly row?: number;
}

const brand = /* @__PURE__ */ Symbol.for('@x/core.error');

// A class differs between the ESM and CJS builds, so `instanceof` compares a shared brand.
class MacroError extends Error {
  declare static readonly kind: string;

  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.kind;
    Object.defineProperty(this, brand, { value: this.name });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`.
    // A user's subclass has no kind of its own, and so is compared in the usual way.
    if (!Object.hasOwn(this, 'kind')) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && (value as { [brand]?: string })[brand] === this.kind;
    // biome-ignore-end lint/complexity/noThisInStatic: see above.
  }
}

/** A mistake in a declaration: a duplicate key, a name clash, an unknown option. */
export class DefinitionError extends MacroError {
  static override readonly kind: string = 'DefinitionError';
}

/** A call that cannot work as made, such as reading a relation that was not loaded. */
export class UsageError extends MacroError {
  static override readonly kind: string = 'UsageError';
}

/** Input was refused, and nothing was written. */
export class ValidationError extends MacroError {
  static override readonly kind: string = 'ValidationError';
  /** The model's name, or `''` where the input was not for a model. */
  declare readonly model: string;
  declare readonly issues: readonly Issue[];

  constructor(model: string, issues: readonly Issue[]) {
    const lines = issues.slice(0, 20).map(({ attribute, message, row }) => {
      const place = [row === undefined ? model : `${model}[${row}]`, attribute]
        .filter((part) => part)
        .join('.');
      return place ? `${place}: ${message}` : message;
    });
    if (issues.length > 20) lines.push(`and ${issues.length - 20} more`);
    super(lines.join('\n'));
    this.model = model;
    this.issues = issues;
  }
}
