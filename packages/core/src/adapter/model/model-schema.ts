import type { StandardSchemaV1 } from '@standard-schema/spec';
import { DefinitionError, type Issue } from '../../errors.js';
import type { Values } from '../../macro.js';
import { refuse } from '../../refuse.js';
import { Draft, type Later, parseInto, pendingIssues } from '../records/draft.js';
import type { BoundModel } from './bound-model.js';

/** A Standard Schema for some attributes of a model. It validates synchronously. */
export interface ModelSchema<Output> extends StandardSchemaV1<unknown, Output> {
  readonly '~standard': Omit<StandardSchemaV1.Props<unknown, Output>, 'validate'> & {
    readonly validate: (body: unknown) => StandardSchemaV1.Result<Output>;
  };
  /** Gives the attributes, or throws the model's validation error. */
  parse(body: unknown): Output;
  /** The schema for an edit of `record`: any attribute may be absent, and its current value is accepted. */
  for(record: object): ModelSchema<Partial<Output>>;
}

/** A field of a plain object, `FormData` or `URLSearchParams`. A repeated field is a list. */
function field(body: object, name: string): unknown {
  if ('getAll' in body && typeof body.getAll === 'function') {
    const values: unknown[] = body.getAll(name);
    return values.length > 1 ? values : values[0];
  }
  return Object.hasOwn(body, name) ? Reflect.get(body, name) : undefined;
}

function readField(model: BoundModel, name: string, input: unknown, record?: object): Draft {
  const { columns, inputs } = model.definition;
  const draft = new Draft(record as Values | undefined);
  if (model.host.isExpression(input)) {
    draft.issues.push({ attribute: name, ...refuse('not-a-value', 'takes a value and no SQL').issue });
    return draft;
  }
  parseInto(model, draft, name, input);
  const isMissing = (inputs.get(name)?.writes ?? [name]).some((attribute) => {
    const column = columns.get(attribute);
    const value = draft.values[attribute];
    // An input that checks others tells itself when it is needed.
    if (!column || draft.later || inputs.get(name)?.checkPending) return false;
    return value === undefined ? !record && model.isRequired(column) : model.isRefusedNull(column, value);
  });
  if (isMissing && draft.issues.length === 0) draft.issues.push(model.requiredIssue(name));
  return draft;
}

/** What `Model.schema(...names)` gives. */
export function modelSchema(
  model: BoundModel,
  names: readonly string[],
  record?: object,
): ModelSchema<Values> {
  const { columns, inputs } = model.definition;
  const unknown = names.find((name) => !columns.has(name) && !inputs.has(name));
  if (unknown !== undefined) {
    const known = [...columns.keys(), ...inputs.keys()].join(', ');
    throw new DefinitionError(`${model.name}.schema: "${unknown}" is not one of ${known}`);
  }

  function read(body: unknown): { value: Values; issues: Issue[] } {
    const value: Values = {};
    if (typeof body !== 'object' || body === null || Array.isArray(body)) {
      return { value, issues: [{ attribute: '', ...refuse('not-a-form', 'expected named fields').issue }] };
    }
    const later = new Map<string, Later>();
    const issues = names.flatMap((name) => {
      const input = field(body, name);
      const draft = readField(model, name, input, record);
      // An input keeps its text, so that the write can still tell that it was left unchanged.
      const output = inputs.has(name) ? input : draft.values[name];
      if (output !== undefined) value[name] = output;
      for (const [each, work] of draft.later ?? []) later.set(each, work);
      return draft.issues;
    });
    issues.push(
      ...pendingIssues(model, { later, issues }).filter(({ attribute }) => names.includes(attribute)),
    );
    return { value, issues };
  }

  return {
    '~standard': {
      version: 1,
      vendor: '@x/core',
      validate(body) {
        const { value, issues } = read(body);
        if (issues.length === 0) return { value };
        return {
          issues: issues.map((issue) => ({ ...issue, path: issue.attribute ? [issue.attribute] : [] })),
        };
      },
    },
    parse(body) {
      const { value, issues } = read(body);
      if (issues.length > 0) throw model.error(issues);
      return value;
    },
    for: (edited) => modelSchema(model, names, edited),
  };
}
