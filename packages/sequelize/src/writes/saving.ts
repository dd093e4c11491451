import { type Draft, privateSlot } from '@x/core/adapter';
import type { Instance, Options } from '../model/internals.js';

/** How many saves of a record are under way, and how many of them have reached the query interface. */
const savings = /* @__PURE__ */ privateSlot<{ open: number; written: number }>();
const draftsAhead = /* @__PURE__ */ privateSlot<Draft>();

/** The `fields` of each `bulkCreate`, which it shares with the options that it validates with. */
export const bulkFields: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** Runs a record's `save`, and tells whether that reached the query interface. */
export async function whileSaving(
  record: Instance,
  save: () => unknown,
): Promise<{ result: unknown; isWritten: boolean }> {
  const saving = savings.get(record) ?? { open: 0, written: 0 };
  const { written } = saving;
  savings.set(record, saving);
  saving.open++;
  try {
    return { result: await save(), isWritten: saving.written > written };
  } finally {
    saving.open--;
  }
}

export function noteWritten(record: Instance): void {
  const saving = savings.get(record);
  if (saving) saving.written++;
}

/** Whether a `validate` with these options is a step of a write, which runs the rules itself. */
export function isInWrite(record: Instance, options: Options): boolean {
  return (
    !!savings.get(record)?.open || options.instance === record || bulkFields.has(options.fields as object)
  );
}

/** Keeps a draft that the rules have seen for the record's own statement. */
export function keepDraftAhead(record: Instance, draft: Draft): void {
  draftsAhead.set(record, draft);
}

export function takeDraftAhead(record: Instance): Draft | undefined {
  const draft = draftsAhead.get(record);
  draftsAhead.delete(record);
  return draft;
}
