import { type Choice, type MacroModel, type Setting, translateLabel, ValidationError } from '@x/core';
import { type Catalog, createCatalog, type Labeller } from './create-catalog.js';
import { createEnum } from './create-enum.js';
import { type OwnMember, ownLabel } from './create-members.js';
import { defineEnum } from './define-enum.js';
import type { AnyEnum, Enum, EnumSource } from './enum.types.js';
import { isEnum } from './is-enum.js';
import type { LookupEnum } from './lookup-enum.types.js';

/** An enum under one labeller. */
export interface View {
  /** A lookup's changes with each refresh, and throws before the first load. */
  catalog(): Catalog;
  readonly enum: AnyEnum;
}

/** What a lookup offers to an attribute, under `~lookup`. */
export interface LookupState {
  readonly type: 'integer' | 'bigint' | 'string' | 'uuid';
  /** The stored value of each key that a refresh took away, for records that were read before it. */
  readonly formerValues: ReadonlyMap<unknown, string | number>;
  view(label: Labeller): View;
  /** Throws on an option that needs its members to be known at definition. */
  check(attribute: string, options: object): void;
}

/** An enum as one attribute uses it. */
export interface Binding {
  readonly lookup: LookupState | undefined;
  /** The members that are known at definition, so none of a lookup's. */
  readonly fixed: readonly OwnMember[];
  /** With a model, its labels are that model's. */
  view(model?: MacroModel): View;
  choices(model: MacroModel): Choice[] | undefined;
  /** The member that an argument of a scope or method means. */
  argument(model: MacroModel, input: unknown): OwnMember;
}

/** How an attribute's labels are looked up. */
export interface LabelOptions {
  /** `false` shows the definition's labels in every locale. */
  readonly translate?: boolean | undefined;
  /** Wins over the configured locale. */
  readonly locale?: Setting<string> | undefined;
}

export function bindEnum(attribute: string, source: EnumSource, options: LabelOptions): Binding {
  const translates = options.translate !== false;
  const base = isEnum(source) ? source : defineEnum(source, { name: translates ? attribute : undefined });
  const lookup = (base as { '~lookup'?: LookupState })['~lookup'];
  lookup?.check(attribute, options);
  const fixed = lookup ? [] : ([...base] as OwnMember[]);
  const views = new Map<string | undefined, View>();

  function view(model?: MacroModel): View {
    const name = model?.name;
    if (!views.has(name)) {
      const label: Labeller = (member, locale = options.locale) =>
        translates
          ? (translateLabel(member.key, { model: name, attribute, locale }) ?? ownLabel(member, locale))
          : member.defaultLabel;
      const catalog = createCatalog(fixed, label);
      views.set(
        name,
        lookup?.view(label) ?? { catalog: () => catalog, enum: createEnum(catalog, base.name) },
      );
    }
    return views.get(name) as View;
  }

  return {
    lookup,
    fixed,
    view,
    choices: (model) =>
      (base as Partial<LookupEnum>).isLoaded === false ? undefined : (view(model).enum as Enum).options(),
    argument(model, input) {
      const found = view(model).catalog().parse(input);
      if ('issue' in found) throw new ValidationError(model.name, [{ attribute, ...found.issue }]);
      return found;
    },
  };
}
