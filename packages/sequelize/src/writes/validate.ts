import { check, type Original } from '@x/core/adapter';
import { ValidationError as NativeError } from 'sequelize';
import type { Instance, Options } from '../model/internals.js';
import { type ModelTable, tableOf } from '../model/table.js';
import { ValidationError } from '../model/validation-error.js';
import { probes } from '../records/given.js';
import { BulkWrite } from './bulk-write.js';
import { recordDraft } from './rows.js';
import { isInWrite } from './saving.js';

const failureKey = /* @__PURE__ */ Symbol('failure');

/** The error of a validation with these options, if the macros have issues. It includes the model's own `error`. */
export function failureIn(options: Options, error: unknown): Error | undefined {
  const isValidation = error === undefined || error instanceof NativeError;
  return isValidation ? Reflect.get(options, failureKey)?.(error) : undefined;
}

function failureOf(
  table: ModelTable,
  record: Instance,
  options: Options,
  skipped: string[],
  error?: NativeError,
): Error | undefined {
  const { model } = table;
  const { isNewRecord, _changed } = record;
  const draft = recordDraft(
    table,
    record,
    isNewRecord ? undefined : [..._changed].filter((name) => !skipped.includes(name)),
  );
  // A write runs the rules once, after its last hook, unless it ends here.
  const isLast = !!error || draft.issues.length > 0 || !isInWrite(record, options);
  const isChecked = !probes.get(record) && (isLast || model.definition.rules.length === 0);
  if (isChecked) check(model, draft, isNewRecord ? 'insert' : 'update');
  const issues = draft.issues.filter(
    ({ attribute, code }) =>
      code !== 'required' ||
      !(model.definition.inputs.get(attribute)?.writes ?? [])
        .concat(attribute)
        .some((name) => skipped.includes(name)),
  );
  return issues.length > 0 ? new ValidationError(model.name, issues, error?.errors) : undefined;
}

async function validateRecord(self: Instance, original: Original, given: Options): Promise<unknown> {
  const table = tableOf(self.constructor);
  const { model, target } = table;
  const { rawAttributes } = target;
  const skipped =
    (given.skip as string[] | undefined) ??
    Object.keys(rawAttributes).filter((name) => given.fields?.includes(name) === false);
  const isWaiting = (name: string): boolean => !!model.edits.draft(self, [name]).later;
  // The macros tell what is missing, and know of values that are still to be computed. A hook may yet give one.
  const isOurs = (name: string): boolean =>
    model.accepts(name) &&
    (!rawAttributes[name]?.validate ||
      (self.dataValues[name] == null && (rawAttributes[name]?.allowNull === false || isWaiting(name))));
  const skip = [...skipped];
  Object.defineProperty(skip, 'includes', {
    value: (name: string) => skip.some((each) => each === name) || isOurs(name),
  });
  const failure = (error?: NativeError): Error | undefined => failureOf(table, self, given, skipped, error);
  const options = Object.assign({ hooks: true }, given, { skip, [failureKey]: failure });
  // Its hooks then ask for the failure, so that `validationFailed` is called in place of `afterValidate`.
  if (options.hooks) return original(self, options);

  const result = await original<Promise<unknown>>(self, options).catch((error: unknown) => {
    throw failureIn(options, error) ?? error;
  });
  const error = failure();
  if (error) throw error;
  return result;
}

/** `record.validate`. */
export function validate(self: Instance, original: Original, given?: Options | null): Promise<unknown> {
  const options = given ?? {};
  const run = (): Promise<unknown> => validateRecord(self, original, options);
  const shown = probes.get(self);
  return (shown && BulkWrite.of(options)?.validate(self, shown, options, run)) || run();
}
