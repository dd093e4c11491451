import {
  type Choice,
  DefinitionError,
  type MacroModel,
  type Setting,
  translateLabel,
  ValidationError,
} from '@x/core';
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

export function bindEnum(
  attribute: string,
  source: EnumSource,
  options: LabelOptions & { readonly check?: boolean | undefined },
): Binding {
  const translates = options.translate !== false;
  const base = isEnum(source) ? source : defineEnum(source, { name: translates ? attribute : undefined });
  const lookup = (base as { '~lookup'?: LookupState })['~lookup'];
  if (lookup && options.check) throw new DefinitionError(`${attribute}: a lookup has no CHECK`);
  const fixed = lookup ? [] : ([...base] as OwnMember[]);
  const views = new Map<string | undefined, View>();

  function createView(model: string | undefined): View {
    const label: Labeller = (member, locale = options.locale) =>
      translates
        ? (translateLabel(member.key, { model, attribute, locale }) ?? ownLabel(member, locale))
        : member.defaultLabel;
    const catalog = createCatalog(fixed, label);
    const made = lookup?.view(label) ?? { catalog: () => catalog, enum: createEnum(catalog, base.name) };
    views.set(model, made);
    return made;
  }

  const view = (model?: MacroModel): View => views.get(model?.name) ?? createView(model?.name);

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
