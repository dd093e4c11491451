import type { StandardSchemaV1 } from '@standard-schema/spec';
import { UsageError } from '../../errors.js';
import type { Values } from '../../macro.js';
import type { BaseModel } from '../model/base-model.js';
import { isForm, type Reading } from './read-fields.js';

export function isPending<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return !!(value as Promise<Value>).then;
}

/** Goes on at once, unless the value has to be waited for. */
export function after<Value, Next>(
  value: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> {
  return isPending(value) ? value.then(next) : next(value);
}

/** The fields of a plain object, `FormData` or `URLSearchParams`. A repeated field is a list. */
function fieldsOf(body: Values): Values {
  if (typeof body.getAll !== 'function') return body;
  const fields = new Map<string, unknown[]>();
  for (const [name, value] of body as unknown as Iterable<[string, unknown]>) {
    if (!fields.get(name)?.push(value)) fields.set(name, [value]);
  }
  return Object.fromEntries(
    [...fields].map(([name, values]) => [name, values.length > 1 ? values : values[0]]),
  );
}

function without(fields: Values, isLeftOut: (name: string) => boolean): Values {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !isLeftOut(name)));
}

function merged(
  model: BaseModel,
  { value, issues }: Reading,
  other: StandardSchemaV1.Result<unknown>,
): Reading {
  if (!other.issues) {
    if (!isForm(other.value)) throw new UsageError('and: the other schema must give an object');
    return { value: { ...value, ...without(other.value, (name) => model.accepts(name)) }, issues };
  }
  const theirs = other.issues.flatMap((issue) => {
    const path = Array.from(issue.path ?? [], (step) => (typeof step === 'object' ? step.key : step));
    const { code } = issue as { code?: unknown };
    // A field that was refused already had no parsed value to show.
    if (issues.some((each) => each.attribute === path[0])) return [];
    // The rest of an issue may repeat the input, which may be a secret.
    return {
      attribute: path.map(String).join('.'),
      code: typeof code === 'string' ? code : 'invalid',
      message: issue.message,
      path,
    };
  });
  return { value, issues: [...issues, ...theirs] };
}

/**
 * The fields for one schema of a chain, which note in `asked` each name that it reads. One that an earlier schema read
 * and did not give is not enumerable, so a loose object does not copy it, and a schema that names it still finds it.
 */
function watched(fields: Values, given: Values, asked: Set<string>): Values {
  for (const name of Object.keys(fields)) {
    if (asked.has(name) && !Object.hasOwn(given, name))
      Object.defineProperty(fields, name, { enumerable: false });
  }
  return new Proxy(fields, {
    get(target, name: string) {
      asked.add(name);
      return target[name];
    },
  });
}

/** Adds what one more schema reads. It sees the fields that were read before it as they were parsed. */
export function readOther(
  model: BaseModel,
  body: Values,
  before: Reading,
  other: StandardSchemaV1.Props,
  asked: Set<string> | undefined,
): Reading | Promise<Reading> {
  // A schema may keep the keys that it does not know, so it is shown no raw input for a macro.
  const ordinary = without(
    fieldsOf(body),
    (name) => model.accepts(name.replace(/\[\]$/, '')) || name === '__proto__',
  );
  const fields = { ...ordinary, ...before.value };
  return after(other.validate(asked ? watched(fields, before.value, asked) : fields), (result) =>
    merged(model, before, result),
  );
}
