import { type ColumnType, type MacroModel, type Setting, translateLabel, ValidationError } from '@x/core';
import { type Catalog, createCatalog, type Labeller, ownLabel } from './create-catalog.js';
import { createEnum } from './create-enum.js';
import type { OwnMember } from './create-members.js';
import { defineEnum } from './define-enum.js';
import type { AnyEnum, Enum, EnumSource } from './enum.types.js';
import { isEnum } from './is-enum.js';

/** What a lookup offers to an attribute, under `~lookup`. */
export interface LookupState {
  readonly type: ColumnType;
  /** The stored value of each key that was ever loaded, for records that were read before a refresh. */
  readonly formerValues: ReadonlyMap<unknown, string | number>;
  /** The same list until the next refresh. Throws before the first load. */
  members(): readonly OwnMember[];
  /** A lookup that shares this one's rows, and reads them through `current`. */
  view(current: () => Enum): AnyEnum;
}

/** An enum as one attribute uses it. */
export interface Binding {
  readonly lookup: LookupState | undefined;
  /** The members that are known at definition, so none of a lookup's. */
  readonly fixed: readonly OwnMember[];
  /** With a model, its labels are that model's. */
  catalog(model?: MacroModel): Catalog;
  /** What `Model.enums[attribute]` gives. */
  view(model: MacroModel): AnyEnum;
  /** The member that a scope's argument means. */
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
  const fixed = lookup ? [] : ([...base] as OwnMember[]);
  const noModel = {};
  const seen = new WeakMap<object, { catalog: Catalog; view?: Enum }>();

  function labeller(model: string | undefined): Labeller {
    if (!translates) return (member) => member.defaultLabel;
    return (member, locale = options.locale) =>
      translateLabel(member.key, { model, attribute, locale }) ?? ownLabel(member, locale);
  }

  function from(model: MacroModel | undefined) {
    const members = lookup?.members() ?? fixed;
    let entry = seen.get(model ?? noModel);
    if (entry?.catalog.members !== members) {
      entry = { catalog: createCatalog(members, labeller(model?.name)) };
      seen.set(model ?? noModel, entry);
    }
    return entry;
  }

  function current(model: MacroModel): Enum {
    const entry = from(model);
    entry.view ??= createEnum(entry.catalog, base.name);
    return entry.view;
  }

  return {
    lookup,
    fixed,
    catalog: (model) => from(model).catalog,
    view: (model) => lookup?.view(() => current(model)) ?? current(model),
    argument(model, input) {
      const found = from(model).catalog.read(input);
      if ('issue' in found) throw new ValidationError(model.name, [{ attribute, ...found.issue }]);
      return found;
    },
  };
}
