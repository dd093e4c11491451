import type { Fields, Macros, Merged } from '@x/core/adapter';

export type JoinedName<List extends Macros> = keyof Merged<List, 'joined'> & string;

/** What `columns` gives. A builder's type arguments differ between Drizzle's versions, and its `_` does not. */
export type MacroColumns<List extends Macros, Builder> = {
  [Name in Exclude<keyof Fields<List>, JoinedName<List>>]: Builder & {
    _: { $type: NonNullable<Fields<List>[Name]> } & (null extends Fields<List>[Name]
      ? unknown
      : { notNull: true }) &
      (Name extends keyof Merged<List, 'defaults'> ? { hasDefault: true } : unknown);
  };
};
