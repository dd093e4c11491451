import type { ModelSchema } from '@x/core/adapter';

/** A form that was refused: what was typed, and the message for each bad field. */
export interface Refused {
  readonly typed: URLSearchParams;
  readonly errors: ReadonlyMap<string, string>;
}

/** Runs a model's Standard Schema over a body. Only the attributes that it names can come out. */
export function validate<Values>(
  schema: ModelSchema<Values, unknown, boolean>,
  body: unknown,
): { values?: Values; errors: Map<string, string> } {
  const result = schema['~standard'].validate(body);
  if (result instanceof Promise) throw new TypeError('The demo has no schema that waits');
  if (!result.issues) return { values: result.value, errors: new Map() };
  return { errors: new Map(result.issues.map(({ path, message }) => [String(path?.[0]), message])) };
}
