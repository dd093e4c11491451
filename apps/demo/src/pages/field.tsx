import type { FieldOptions } from '@x/symbolize/forms';
import { raw } from 'hono/html';
import type { Child, PropsWithChildren } from 'hono/jsx';
import { texts } from '../i18n.js';
import type { Refused } from '../routes/validate.js';

/** Builds the fields of one form. After a refusal they show what was typed, with each message beside its field. */
export function fieldsOf(refused: Refused | undefined) {
  const errorOf = (name: string) => refused?.errors.get(name);
  const typed = (name: string) => refused?.typed.get(name) ?? undefined;
  const aria = (name: string) => ({
    'aria-invalid': errorOf(name) ? 'true' : undefined,
    'aria-describedby': `${name}-note`,
  });

  function Field(props: PropsWithChildren<{ name: string; kind?: string; hint?: Child }>) {
    const error = errorOf(props.name);
    return (
      <div class={`field ${props.kind ?? ''}`}>
        {props.children}
        <div id={`${props.name}-note`} class="note">
          {error && <p class="error">{error}</p>}
          {props.hint}
        </div>
      </div>
    );
  }

  return {
    typed,
    aria,
    Field,
    /** The options that every helper of `@x/symbolize/forms` takes. */
    options: (name: string, label: string): FieldOptions => ({ label, attributes: aria(name) }),
    /** A helper's field, whose HTML is already escaped. */
    Helper: ({ field, kind }: { field: { name: string; html: string }; kind?: string }) => (
      <Field name={field.name} kind={kind}>
        {raw(field.html)}
      </Field>
    ),
    Text: (props: { name: string; label: string; value: string | null | undefined }) => (
      <Field name={props.name} kind="wide">
        <label for={props.name}>{props.label}</label>
        <input
          id={props.name}
          name={props.name}
          value={typed(props.name) ?? props.value ?? ''}
          {...aria(props.name)}
        />
      </Field>
    ),
    Summary: () =>
      refused ? (
        <p class="notice problem" role="alert">
          {texts().notSaved}
        </p>
      ) : null,
  };
}
