import { DefinitionError } from '../../errors.js';
import type {
  Macro,
  MacroAction,
  MacroColumn,
  MacroInput,
  MacroLock,
  MacroLog,
  MacroMember,
  MacroScope,
  MacroStatic,
  WriteRule,
} from '../../macro.js';

/** A list of macros, merged and checked. */
export interface Definition {
  /** Every stored attribute. A column that follows another comes first, as MySQL's SET order needs. */
  readonly columns: ReadonlyMap<string, MacroColumn>;
  /** The attributes that are columns of the model's own table, in that order. */
  readonly tableColumns: readonly MacroColumn[];
  /** The attributes that live in join tables. */
  readonly joinedColumns: readonly MacroColumn[];
  /** The attributes that stay out of JSON. */
  readonly hidden: readonly string[];
  readonly followers: readonly Follower[];
  readonly inputs: ReadonlyMap<string, MacroInput>;
  /** The column behind each reference, by the relation's name. */
  readonly relations: ReadonlyMap<string, MacroColumn>;
  readonly members: readonly MacroMember[];
  readonly scopes: readonly MacroScope[];
  readonly statics: readonly MacroStatic[];
  readonly rules: readonly WriteRule[];
  /** The columns that take the current actor. */
  readonly actorColumns: readonly MacroColumn[];
  readonly locks: readonly MacroLock[];
  readonly actions: readonly MacroAction[];
  readonly logs: readonly MacroLog[];
}

export type Follower = MacroColumn & { readonly follows: NonNullable<MacroColumn['follows']> };

/** Names that the ORM or the adapter already uses. */
export interface ReservedNames {
  record?(name: string): boolean;
  scope?(name: string): boolean;
  model?(name: string): boolean;
}

const modelMembers = ['where', 'enums', 'schema', 'change', 'audit'];

const renaming = 'rename it, or give its macro a prefix, or `predicates: false` and `scopes: false`';

function checkNames(
  place: string,
  names: readonly string[],
  isTaken: (name: string) => boolean,
  mend: (name: string) => string,
): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (typeof name !== 'string' || name === '') {
      throw new DefinitionError(`A macro puts an empty name ${place}`);
    }
    if (seen.has(name) || isTaken(name)) {
      const clash = seen.has(name) ? 'is generated twice' : 'is already in use';
      throw new DefinitionError(`"${name}" ${clash} ${place}; ${mend(name)}`);
    }
    seen.add(name);
  }
}

function inSetOrder(columns: readonly MacroColumn[]): MacroColumn[] {
  for (const { attribute, follows } of columns) {
    const leader = columns.find((column) => column.attribute === follows?.attribute);
    if (follows && (!leader || leader.follows || leader.through)) {
      throw new DefinitionError(
        `"${attribute}" follows "${follows.attribute}", which is no plain macro column`,
      );
    }
  }
  return columns
    .filter((column) => !column.follows)
    .flatMap((leader) => [...columns.filter((each) => each.follows?.attribute === leader.attribute), leader]);
}

/** Merges macros, and throws a `DefinitionError` where two names clash. */
export function define(macros: readonly Macro[], reserved: ReservedNames = {}): Definition {
  if (!Array.isArray(macros) || macros.some((macro) => typeof macro !== 'object' || !macro || macro.length)) {
    throw new DefinitionError('Give a flat list of macros, such as [enumerate("status", Status)]');
  }
  const given: readonly Macro[] = macros;
  const declared = {
    columns: given.flatMap((macro) => macro.columns ?? []),
    scopes: given.flatMap((macro) => macro.scopes ?? []),
  };
  const list = given.flatMap((macro) => (macro.derive ? [macro, macro.derive(declared)] : macro));
  const columns = inSetOrder(list.flatMap((macro) => macro.columns ?? []));
  const inputs = list.flatMap((macro) => macro.inputs ?? []);
  const members = list.flatMap((macro) => macro.members ?? []);
  const scopes = list.flatMap((macro) => macro.scopes ?? []);
  const statics = list.flatMap((macro) => macro.statics ?? []);
  const actions = list.flatMap((macro) => macro.actions ?? []);
  const locks = list.flatMap((macro) => macro.locks ?? []);
  const logs = actions.flatMap(({ log }) => log ?? []);
  const relations = columns.flatMap((column) =>
    column.reference ? [[column.reference.name, column] as const] : [],
  );

  const attributes = columns.map((column) => column.attribute);
  const mend = (name: string): string =>
    attributes.indexOf(name) === attributes.lastIndexOf(name) ? renaming : 'an attribute takes one macro';

  checkNames(
    'on the record',
    [...attributes, ...relations.map(([name]) => name), ...[...inputs, ...members].map(({ name }) => name)],
    (name) => name in Object.prototype || name === 'toJSON' || name === 'then' || !!reserved.record?.(name),
    mend,
  );
  checkNames(
    'among the scopes',
    scopes.map(({ name }) => name),
    (name) => !!reserved.scope?.(name),
    mend,
  );
  checkNames(
    'on the model',
    [...statics, ...actions, ...logs].map(({ name }) => name).concat(actions.map(({ bulkName }) => bulkName)),
    (name) => modelMembers.includes(name) || name in Function.prototype || !!reserved.model?.(name),
    () => 'a model takes one such macro, unless the macro has a prefix for it',
  );
  checkNames(
    'among the locked attributes',
    locks.map(({ attribute }) => attribute),
    () => false,
    () => 'an attribute takes one such macro',
  );
  checkNames(
    'among the column names',
    columns.filter((column) => !column.through).map((column) => column.name ?? column.attribute),
    () => false,
    () => 'give one attribute another `column`',
  );

  return {
    columns: new Map(columns.map((column) => [column.attribute, column])),
    tableColumns: columns.filter((column) => !column.through),
    joinedColumns: columns.filter((column) => column.through),
    hidden: columns.filter((column) => column.hidden).map((column) => column.attribute),
    followers: columns.filter((column): column is Follower => !!column.follows),
    inputs: new Map(inputs.map((input) => [input.name, input])),
    relations: new Map(relations),
    members,
    scopes,
    statics,
    rules: list.flatMap((macro) => macro.rules ?? []),
    actorColumns: columns.filter((column) => column.byActor),
    locks,
    actions,
    logs,
  };
}

/** Throws if the model has an attribute or method of its own under a name that a macro generates. */
export function checkOwnNames(
  definition: Definition,
  model: string,
  isOwn: (name: string) => boolean,
  more: readonly string[] = [],
): void {
  const names = [...more, ...definition.inputs.keys(), ...definition.members.map(({ name }) => name)];
  const name = names.find(isOwn);
  if (name !== undefined) {
    throw new DefinitionError(
      `${model}.${name} hides the member that a macro generates. If it is a class field, remove it or ` +
        'mark it `declare`; otherwise rename it, or give the macro a prefix or suffix',
    );
  }
}

/** The attributes that a list of names writes: those that its inputs set, and those that follow them. */
export function writtenBy(definition: Definition, listed: readonly string[]): string[] {
  const { inputs, relations, followers } = definition;
  const isItself = (name: string): boolean =>
    !inputs.has(name) && !relations.has(name) && !followers.some(({ follows }) => follows.attribute === name);
  if (listed.length === 1 && isItself(listed[0] as string)) return [...listed];
  const names = listed.flatMap((name) => inputs.get(name)?.writes ?? relations.get(name)?.attribute ?? name);
  const following = followers.filter(({ follows }) => names.includes(follows.attribute));
  return [...new Set([...names, ...following.map(({ attribute }) => attribute)])];
}

/** The attributes that follow this one, or the one that it follows. */
export function partnersOf({ followers }: Definition, attribute: string): string[] {
  return followers.flatMap((follower) => {
    if (follower.attribute === attribute) return [follower.follows.attribute];
    return follower.follows.attribute === attribute ? [follower.attribute] : [];
  });
}
