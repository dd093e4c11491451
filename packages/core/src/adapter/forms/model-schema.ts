import { DefinitionError, type Issue } from '../../errors.js';
import type { Values } from '../../macro.js';
import { refuse } from '../../refuse.js';
import type { BaseModel } from '../model/base-model.js';
import { Draft, type Later, parseInto, pendingIssues } from '../records/draft.js';
import { type Form, isForm, schemaOf } from './form-schema.js';
import { jsonSchemaOf } from './json-schema.js';
import type { ModelSchema } from './model-schema.types.js';

/** A field of a plain object, `FormData` or `URLSearchParams`. A repeated field is a list. */
function field(body: object, name: string): unknown {
  if ('getAll' in body && typeof body.getAll === 'function') {
    const values: unknown[] = body.getAll(name);
    return values.length > 1 ? values : values[0];
  }
  return Object.hasOwn(body, name) ? Reflect.get(body, name) : undefined;
}

function readField(model: BaseModel, name: string, input: unknown, record?: object): Draft {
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

function readFields(
  model: BaseModel,
  names: readonly string[],
  body: unknown,
  record?: object,
): { value: Values; issues: Issue[] } {
  const value: Values = {};
  if (!isForm(body)) {
    return { value, issues: [{ attribute: '', ...refuse('not-a-form', 'expected named fields').issue }] };
  }
  const later = new Map<string, Later>();
  const issues = names.flatMap((name) => {
    const input = field(body, name);
    const draft = readField(model, name, input, record);
    // An input keeps its text, so that the write can still tell that it was left unchanged.
    const output = model.definition.inputs.has(name) ? input : draft.values[name];
    if (output !== undefined) value[name] = output;
    for (const [each, work] of draft.later ?? []) later.set(each, work);
    return draft.issues;
  });
  issues.push(
    ...pendingIssues(model, { later, issues }).filter(({ attribute }) => names.includes(attribute)),
  );
  return { value, issues };
}

function formOf(model: BaseModel, names: readonly string[], record?: object): Form {
  return {
    names,
    read(body) {
      const { value, issues } = readFields(model, names, body, record);
      return {
        value,
        issues: issues.map((issue) => ({ ...issue, path: issue.attribute ? [issue.attribute] : [] })),
      };
    },
    jsonSchema(_side, options) {
      const required = readFields(model, names, {}, record).issues.map(({ attribute }) => attribute);
      return jsonSchemaOf(model, names, required, options);
    },
    for: (edited) => formOf(model, names, edited),
  };
}

/** What `Model.schema(...names)` gives. */
export function modelSchema(
  model: BaseModel,
  names: readonly string[],
  record?: object,
): ModelSchema<Values> {
  const { columns, inputs } = model.definition;
  const unknown = names.find((name) => !columns.has(name) && !inputs.has(name));
  if (unknown !== undefined) {
    const known = [...columns.keys(), ...inputs.keys()].join(', ');
    throw new DefinitionError(`${model.name}.schema: "${unknown}" is not one of ${known}`);
  }
  return schemaOf(model, formOf(model, names, record));
}
