import { type Issue, ValidationError as MacroError } from '@x/core';
import { ValidationError as NativeError, ValidationErrorItem } from 'sequelize';

const brand = /* @__PURE__ */ Symbol.for('@x/sequelize.error');

function toItem({ attribute, code, message }: Issue): ValidationErrorItem {
  // Sequelize's types ask for the value and the instance too, which must stay out: they may hold a secret.
  const item = Reflect.construct(ValidationErrorItem, [
    message,
    'Validation error',
    attribute,
    null,
    null,
    code,
  ]);
  return item;
}

/** Sequelize's own `ValidationError`, with `model` and `issues` as the other adapters give them. */
export class ValidationError extends NativeError {
  readonly model: string;
  readonly issues: readonly Issue[];

  /** `native` are the failures of the model's own validators, which join the macros' issues. */
  constructor(model: string, issues: readonly Issue[], native: readonly ValidationErrorItem[] = []) {
    const all = [
      ...issues,
      ...native.map(({ path, validatorKey, message }) => ({
        attribute: path ?? '',
        code: validatorKey ?? 'invalid',
        message,
      })),
    ];
    super('', [...issues.map(toItem), ...native]);
    this.message = new MacroError(model, all).message;
    this.model = model;
    this.issues = all;
    Object.defineProperty(this, brand, { value: true });
  }

  // The class differs between the ESM and CJS builds.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && brand in value;
  }
}
