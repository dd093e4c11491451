import type { Issue } from '../../errors.js';
import { isDate } from '../../is-date.js';
import type { MacroColumn, Refusal, Values } from '../../macro.js';
import { refuse } from '../../refuse.js';
import { same } from '../model/codec.js';
import type { ParsingModel } from '../model/parsing-model.js';
import type { Action } from '../writes/action.types.js';
import { givenNames } from './given-names.js';
import { plainIdOf } from './related.js';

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
  /** The attributes that write rules set. It is `undefined` until the rules have run, which they do once. */
  ruled?: readonly string[] | undefined;
  /** The attributes that write rules looked at, in an insert. */
  consulted?: Set<string> | undefined;
  /** The actor columns that the caller named, even with the value that they have. */
  named?: ReadonlySet<string> | undefined;
  /** Whether its actor columns are done with. */
  isSigned?: boolean | undefined;
  /** The action that the write runs. */
  action?: Action | undefined;

  constructor(readonly record?: Values) {}
}

// A form sends the current value back as text. That is no edit, even if the value is unknown or retired.
function isResubmitted(input: unknown, original: unknown): boolean {
  if (typeof original === 'number' && typeof input === 'string') return input === String(original);
  return same(input, original);
}

/** The value that an input gives a column's attribute. `undefined` leaves the attribute as it is. */
export function parseColumn(
  model: ParsingModel,
  column: MacroColumn,
  input: unknown,
  record: Values | undefined,
): { readonly value: unknown } | Refusal | undefined {
  const original = record && model.original(record, column.attribute);
  if (original !== undefined && isResubmitted(input, original)) return { value: original };
  if (!column.parse || model.host.isExpression(input)) return { value: input };
  const id = typeof input === 'object' && input ? plainIdOf(model, input, column) : undefined;
  // The ORMs know only this realm's dates.
  const own = isDate(input) && !((input as object) instanceof Date) ? new Date(input.getTime()) : input;
  const parsed = column.parse(id ?? own, { model, record });
  const mayBeMask = column.bits !== undefined && typeof input === 'number' && model.host.showsStored;
  if (!mayBeMask || !parsed || 'issue' in parsed || same(parsed.value, column.decode?.(input))) return parsed;
  return refuse('mask-or-member', '{value} could be a stored mask or one member; give a list', {
    value: String(input),
  });
}

/** Adds one assignment to a draft. An issue is reported under `as`, the name that the caller wrote. */
export function parseInto(model: ParsingModel, draft: Draft, name: string, input: unknown, as = name): void {
  if (input === undefined) return;
  const { columns, inputs, relations } = model.definition;
  const column = columns.get(name) ?? relations.get(name);
  if (column) {
    const parsed = parseColumn(model, column, input, draft.record);
    if (!parsed) return;
    if ('issue' in parsed) draft.issues.push({ attribute: as, ...parsed.issue });
    else draft.values[column.attribute] = parsed.value;
    if (column.byActor) draft.named = new Set(draft.named).add(column.attribute);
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
export function parseValues(model: ParsingModel, input: object, record?: object): Draft {
  const draft = new Draft(record as Values | undefined);
  for (const name of givenNames(model, input, record)) parseInto(model, draft, name, (input as Values)[name]);
  return draft;
}

/**
 * Takes into a draft what a hook changed in the values that it was shown. `shown` is a copy of them from
 * before the hook, so what the hook left alone is not parsed again.
 */
export function amendDraft(model: ParsingModel, draft: Draft, shown: Values, after: Values): void {
  for (const name of Object.keys({ ...shown, ...after })) {
    if (after[name] === undefined) delete draft.values[name];
    else if (after[name] !== shown[name]) parseInto(model, draft, name, after[name]);
  }
}

/** The issues that inputs have with the slow work of one write. An input that was refused has no more. */
export function pendingIssues(
  { definition }: ParsingModel,
  { later, issues }: Pick<Draft, 'later' | 'issues'>,
): Issue[] {
  if (!later) return [];
  return [...definition.inputs.values()].flatMap(({ name, writes, checkPending }) => {
    const isRefused = issues.some(({ attribute }) =>
      definition.inputs.get(attribute)?.writes.some((each) => writes.includes(each)),
    );
    const refusal = !isRefused && checkPending?.(later);
    return refusal ? [{ attribute: name, ...refusal.issue }] : [];
  });
}
