import type { Issue } from '../../errors.js';
import type { Write } from '../../macro.js';
import { refuse } from '../../refuse.js';
import type { BoundModel } from '../model/bound-model.js';
import { same } from '../model/codec.js';
import type { Follower } from '../model/definition.js';
import type { Draft } from '../records/draft.js';

type Mode = Write['mode'];

/** Keeps a follower and its leader both set or both NULL. */
function tie(model: BoundModel, draft: Draft, follower: Follower, mode: Mode): void {
  const { values, record } = draft;
  const { attribute } = follower;
  const leader = follower.follows.attribute;
  const lead = values[leader];
  if (lead === undefined && values[attribute] === undefined) return;

  if (model.host.isExpression(lead)) {
    const { issue } = refuse('expression', 'takes a value and no SQL, because {other} follows it', {
      other: attribute,
    });
    draft.issues.push({ attribute: leader, ...issue });
  } else if (lead != null) {
    // A copy of the loaded row carries the old value along, which is not a value given on purpose.
    const isOld = mode === 'update' && record && same(values[attribute], model.original(record, attribute));
    if (values[attribute] === null || isOld) delete values[attribute];
  } else if (values[attribute] == null || (lead === null && mode === 'update')) {
    values[attribute] = null;
    values[leader] = null;
  } else if (mode === 'insert' || (record && model.original(record, leader) === null)) {
    if (draft.issues.some((issue) => issue.attribute === leader)) return;
    draft.issues.push({ attribute, ...refuse('incomplete', 'needs {other} too', { other: leader }).issue });
  }
}

function isWaiting(model: BoundModel, draft: Draft, attribute: string): boolean {
  const { inputs, relations } = model.definition;
  return [...(draft.later?.keys() ?? []), ...draft.issues.map((issue) => issue.attribute)].some(
    (name) =>
      name === attribute ||
      inputs.get(name)?.writes.includes(attribute) ||
      relations.get(name)?.attribute === attribute,
  );
}

/** Fills in defaults, runs the write rules, and adds every issue of the draft to it. */
export function check(model: BoundModel, draft: Draft, mode: Mode): void {
  const { columns, followers, rules } = model.definition;
  const { values, issues, record } = draft;
  if (mode === 'insert') {
    for (const column of columns.values()) {
      if (values[column.attribute] !== undefined || column.default === undefined) continue;
      values[column.attribute] = column.default;
      draft.filled.push(column.attribute);
    }
  }
  for (const rule of rules) issues.push(...(rule({ mode, values, model, record }) ?? []));
  for (const follower of followers) tie(model, draft, follower, mode);

  for (const column of columns.values()) {
    const value = values[column.attribute];
    const isMissing =
      value === undefined
        ? mode === 'insert' && !column.follows && model.isRequired(column)
        : model.isRefusedNull(column, value);
    if (isMissing && !isWaiting(model, draft, column.attribute)) {
      issues.push(model.requiredIssue(column.attribute));
    }
  }
}

/** Throws one error with the issues of all rows, if there are any. */
export function refuseRows(model: BoundModel, rows: readonly (readonly Issue[])[]): void {
  if (rows.every((issues) => issues.length === 0)) return;
  throw model.error(
    rows.flatMap((issues, row) => (rows.length > 1 ? issues.map((issue) => ({ ...issue, row })) : issues)),
  );
}

function fillFollowers(model: BoundModel, drafts: readonly Draft[]): void {
  for (const { attribute, follows } of model.definition.followers) {
    for (const { values, filled } of drafts) {
      if (values[follows.attribute] == null || values[attribute] !== undefined) continue;
      values[attribute] = follows.value();
      filled.push(attribute);
    }
  }
}

/** Makes drafts ready to write. It throws if any row has an issue, and only then does slow work. */
export async function resolve(model: BoundModel, drafts: readonly Draft[], mode: Mode): Promise<void> {
  for (const draft of drafts) check(model, draft, mode);
  refuseRows(
    model,
    drafts.map((draft) => draft.issues),
  );
  await Promise.all(
    drafts.flatMap(({ later, values }) =>
      later ? Array.from(later.values(), async (work) => Object.assign(values, await work())) : [],
    ),
  );
  if (mode === 'insert') fillFollowers(model, drafts);
}
