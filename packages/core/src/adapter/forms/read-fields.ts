import type { Issue } from '../../errors.js';
import type { MacroColumn, Values } from '../../macro.js';
import { refuse } from '../../refuse.js';
import type { BaseModel } from '../model/base-model.js';
import { Draft, type Later, parseInto, pendingIssues } from '../records/draft.js';
import { reviveTimes } from './revive-times.js';

/** What a body gave. */
export interface Reading {
  readonly value: Values;
  readonly issues: readonly (Issue & { readonly path: readonly PropertyKey[] })[];
}

export function isForm(body: unknown): body is Values {
  return typeof body === 'object' && body !== null && !Array.isArray(body);
}

/** A field of a plain object, `FormData` or `URLSearchParams`. A repeated field is a list, and so is `name[]`. */
function field(body: Values, name: string): unknown {
  const all = (key: string): unknown[] =>
    typeof body.getAll === 'function' ? body.getAll(key) : Object.hasOwn(body, key) ? [body[key]] : [];
  const values = all(name);
  const listed = all(`${name}[]`);
  if (listed.length > 0) return [...values, ...listed].flat();
  return values.length > 1 ? values : values[0];
}

/** The column that a field names, itself or through aliases. */
export function columnBehind(model: BaseModel, name: string): MacroColumn | undefined {
  const aliasOf = model.definition.inputs.get(name)?.aliasOf;
  return aliasOf ? columnBehind(model, aliasOf) : model.column(name);
}

function readField(model: BaseModel, name: string, input: unknown, record?: object): Draft {
  const { columns, inputs } = model.definition;
  const draft = new Draft(record && reviveTimes(model, record as Values));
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

/** Reads the macros' fields of these names from a body. `record` is the one being edited, or its JSON. */
export function readFields(
  model: BaseModel,
  names: readonly string[],
  body: unknown,
  record?: object,
): Reading {
  const value: Values = {};
  if (!isForm(body)) {
    return {
      value,
      issues: [{ attribute: '', ...refuse('not-a-form', 'expected named fields').issue, path: [] }],
    };
  }
  const later = new Map<string, Later>();
  const issues = names.flatMap((name) => {
    const input = field(body, name);
    const draft = readField(model, name, input, record);
    const column = columnBehind(model, name);
    // An input keeps its text, so that the write can still tell that it was left unchanged.
    const output = column ? draft.values[column.attribute] : input;
    if (output !== undefined) value[name] = output;
    for (const [each, work] of draft.later ?? []) later.set(each, work);
    return draft.issues;
  });
  issues.push(
    ...pendingIssues(model, { later, issues }).filter(({ attribute }) => names.includes(attribute)),
  );
  return { value, issues: issues.map((issue) => ({ ...issue, path: [issue.attribute] })) };
}
