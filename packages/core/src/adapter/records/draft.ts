import type { Issue } from '../../errors.js';
import type { MacroColumn, Refusal, Values } from '../../macro.js';
import type { BoundModel } from '../model/bound-model.js';
import { same } from '../model/codec.js';

/** Slow work that an input left for the write, such as hashing. */
export type Later = () => Promise<Values>;

/** One row's write on its way from input to SQL. */
export class Draft {
  /** Attribute values, the model's own attributes included. */
  readonly values: Values = {};
  readonly issues: Issue[] = [];
  /** Pending work, by the input that left it. */
  later: Map<string, Later> | undefined;
  /** The attributes that core filled in, and the caller did not give. */
  readonly filled: string[] = [];

  constructor(readonly record?: Values) {}
}

// A form sends the current value back as text. That is no edit, even if the value is unknown or retired.
function isResubmitted(input: unknown, original: unknown): boolean {
  if (typeof original === 'number' && typeof input === 'string') return input === String(original);
  return same(input, original);
}

/** The value that an input gives a column's attribute. `undefined` leaves the attribute as it is. */
export function parseColumn(
  model: BoundModel,
  column: MacroColumn,
  input: unknown,
  record: Values | undefined,
): { readonly value: unknown } | Refusal | undefined {
  const original = record && model.original(record, column.attribute);
  if (original !== undefined && isResubmitted(input, original)) return { value: original };
  if (!column.parse || model.host.isExpression(input)) return { value: input };
  return column.parse(input, { model, record });
}

/** Adds one assignment to a draft. An issue is reported under `as`, the name that the caller wrote. */
export function parseInto(model: BoundModel, draft: Draft, name: string, input: unknown, as = name): void {
  if (input === undefined) return;
  const { columns, inputs, relations } = model.definition;
  const column = columns.get(name) ?? relations.get(name);
  if (column) {
    const parsed = parseColumn(model, column, input, draft.record);
    if (!parsed) return;
    if ('issue' in parsed) draft.issues.push({ attribute: as, ...parsed.issue });
    else draft.values[column.attribute] = parsed.value;
    return;
  }

  const macroInput = inputs.get(name);
  if (!macroInput) {
    if (name !== '__proto__') draft.values[name] = input;
    return;
  }
  const parsed = macroInput.parse(input, { model, record: draft.record });
  if (!parsed) return;
  if ('issue' in parsed) {
    draft.issues.push({ attribute: as, ...parsed.issue });
  } else if ('later' in parsed) {
    draft.later ??= new Map();
    draft.later.set(name, parsed.later);
  } else {
    for (const [attribute, value] of Object.entries(parsed.changes)) {
      parseInto(model, draft, attribute, value, as);
      const target = columns.get(attribute);
      if (target && draft.values[attribute] === null && model.isRefusedNull(target, null)) {
        draft.issues.push(model.requiredIssue(as));
        delete draft.values[attribute];
      }
    }
  }
}

/** Parses what a caller gave, and leaves that object as it was. `record` is the row being edited. */
export function parseValues(model: BoundModel, input: object, record?: object): Draft {
  const draft = new Draft(record as Values | undefined);
  const given = input as Values;
  for (const name of Object.keys(given)) {
    // A copy of a loaded row holds both a relation and its id, and then the id counts.
    const behind = model.definition.relations.get(name);
    if (!behind || given[behind.attribute] == null) parseInto(model, draft, name, given[name]);
  }
  return draft;
}
