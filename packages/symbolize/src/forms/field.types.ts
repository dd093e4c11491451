import type { Setting } from '@x/core';
import type { AnyEnum } from '@x/enum-core';

/** More attributes for an element. `true` writes the name alone, and `false` leaves it out. */
export type HtmlAttributes = Readonly<Record<string, string | number | boolean | undefined>>;

/** What every form helper takes. */
export interface FieldOptions {
  /** The name that is submitted. The default is the attribute. */
  readonly name?: string | undefined;
  /** The default is made from the name. */
  readonly id?: string | undefined;
  /** The field's caption. The default is the humanized attribute, and `false` leaves it out. */
  readonly label?: string | false | undefined;
  /** More attributes for the `select` or each `input`, such as `class`. */
  readonly attributes?: HtmlAttributes | undefined;
}

/** What `checkbox` takes. */
export interface CheckboxOptions extends FieldOptions {
  /** Wins over the record's value. */
  readonly value?: boolean | null | undefined;
}

/** What `select` and `radios` take. */
export interface ChoiceFieldOptions extends FieldOptions {
  /** A key or member, or a list of them for a set. It wins over the record's value. */
  readonly value?: unknown;
  /** Adds a choice that submits blank. A text is its label. */
  readonly blank?: string | boolean | undefined;
  /** Keys, or keys with labels, in place of the enum's choices and in their own order. */
  readonly choices?:
    | readonly (string | boolean | { readonly value: string | boolean; readonly label: string })[]
    | undefined;
  /** Collates by label in the current locale. */
  readonly sort?: 'label' | undefined;
  readonly locale?: Setting<string> | undefined;
  /** Whether several can be chosen. The default is true for a set, and where the value is a list. */
  readonly multiple?: boolean | undefined;
}

/** One option, radio button or checkbox. */
export interface Choice {
  readonly id: string;
  readonly value: string;
  readonly label: string;
  readonly chosen: boolean;
}

interface Field {
  readonly name: string;
  readonly id: string;
  readonly label: string | null;
  /** The whole field, escaped. The other properties are plain text. */
  readonly html: string;
}

/** What `select` and `radios` give. */
export interface ChoiceField extends Field {
  readonly multiple: boolean;
  /** The chosen value, `""` for none, or a list if `multiple`. */
  readonly value: string | string[];
  readonly choices: Choice[];
}

/** What `checkbox` gives. */
export interface CheckboxField extends Field {
  readonly checked: boolean;
  /** What the checkbox submits when ticked. */
  readonly value: '1';
  /** What a hidden input of the same name, placed before it, submits. */
  readonly hiddenValue: '0';
}

/** A record's attributes, or any name for a model or an enum. */
export type AttributeOf<Source> = Source extends AnyEnum | { readonly where: object; readonly enums: object }
  ? string
  : keyof Source & string;
