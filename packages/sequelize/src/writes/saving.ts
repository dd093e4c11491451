import type { Values } from '@x/core';
import { type Draft, privateSlot, same } from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';

/** How many saves of a record are under way, and how many of them have reached the query interface. */
const savings = /* @__PURE__ */ privateSlot<{ open: number; written: number; options?: Options }>();
const draftsAhead = /* @__PURE__ */ privateSlot<{ draft: Draft; given: Values }>();

/** The `fields` of each `bulkCreate`, which it shares with the options that it validates with. */
export const bulkFields: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Runs a record's `save`, and tells whether that reached the query interface, and which options its hooks left. */
export async function whileSaving(
  record: Instance,
  save: () => unknown,
): Promise<{ result: unknown; isWritten: boolean; options: Options | undefined }> {
  const saving = savings.get(record) ?? { open: 0, written: 0 };
  const { written } = saving;
  savings.set(record, saving);
  saving.open++;
  delete saving.options;
  try {
    return { result: await save(), isWritten: saving.written > written, options: saving.options };
  } finally {
    saving.open--;
  }
}

export function noteOptions(record: Instance, options: Options): void {
  const saving = savings.get(record);
  if (saving) saving.options = options;
}

export function noteWritten(record: Instance): void {
  const saving = savings.get(record);
  if (saving) saving.written++;
}

export function isSaving(record: Instance): boolean {
  return !!savings.get(record)?.open;
}

/** Whether a `validate` with these options is a step of a write, which runs the rules itself. */
export function isInWrite(record: Instance, options: Options): boolean {
  return isSaving(record) || options.instance === record || bulkFields.has(options.fields as object);
}

/** Keeps a draft that the rules are about to see, for the record's own statement. */
export function keepDraftAhead(record: Instance, draft: Draft): void {
  draftsAhead.set(record, { draft, given: { ...draft.values } });
}

/** The draft that the rules have seen, with what `save` has added since. If a value has changed, it is the `fresh` one. */
export function draftAheadOr(record: Instance, fresh: Draft): Draft {
  const { draft, given = {} } = draftsAhead.get(record) ?? {};
  draftsAhead.delete(record);
  const isSame = Object.keys(given).every((name) => same(given[name], fresh.values[name]));
  if (!draft || !isSame || draft.issues.length + fresh.issues.length > 0) return fresh;
  for (const name of Object.keys(fresh.values)) if (!(name in given)) draft.values[name] = fresh.values[name];
  draft.later = fresh.later;
  return draft;
}
