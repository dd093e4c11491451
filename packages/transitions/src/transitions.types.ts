import type { ActorIdType, Issue, PascalCase, UnknownOption } from '@x/core';

/** The keys of an enum, of a list, or of an object with a key for each state. */
export type StateOf<States> =
  States extends Iterable<infer Each>
    ? Each extends { readonly key: infer Key extends string }
      ? Key
      : Each & string
    : `${keyof States & (string | number)}`;

/** One event of a machine. */
export interface EventDefinition<State extends string = string> {
  readonly from: State | readonly State[];
  readonly to: State;
  /** Scopes of the model that take no argument. The row must meet them all. */
  readonly requires?: readonly string[] | undefined;
  /** A stage of `workflowStamps`, which the event stamps with its actor. */
  readonly stamp?: string | undefined;
  /** The default is the humanized name. */
  readonly label?: string | undefined;
}

/** Makes a misspelt name in an event a compile error. */
export type CheckedEvents<Events> = {
  readonly [Event in keyof Events]: {
    readonly [Name in Exclude<keyof Events[Event], keyof EventDefinition>]: UnknownOption<Name>;
  };
};

/** What `transitions` takes after its events. */
export interface TransitionsOptions<
  History = boolean | { readonly table: string },
  Prefix extends string = string,
  Type extends ActorIdType = ActorIdType,
> {
  /** Keeps a row for each transition, in a table of its own. `{ table }` names that. */
  readonly history?: History | undefined;
  /** The type of the history's actor ids. The default is that of the model's stamps, or else `integer`. */
  readonly idType?: Type | undefined;
  /** A word before each generated name: `invoice` gives `canInvoiceSend`, `invoiceEvents` and `invoiceFire`. */
  readonly prefix?: Prefix | undefined;
}

/** An item of `record.events`. */
export interface PermittedEvent<Event extends string = string, State extends string = string> {
  readonly event: Event;
  readonly label: string;
  readonly to: State;
}

type Named<Prefix extends string, Name extends string> = Prefix extends ''
  ? Uncapitalize<Name>
  : `${Uncapitalize<PascalCase<Prefix>>}${Name}`;

/** What `transitions` adds to a model's types. */
export type TransitionsTypes<
  State extends string,
  Event extends string,
  History = false,
  Prefix extends string = '',
  Type extends ActorIdType = never,
> = {
  members: { readonly [Each in Event as `can${PascalCase<Prefix>}${PascalCase<Each>}`]: boolean } & {
    readonly [Name in Named<Prefix, 'Events'>]: PermittedEvent<Event, State>[];
  } & { [Name in Named<Prefix, 'WhyNot'>]: (event: Event) => Issue[] };
  scopes: { [Each in Event as `${'can' | 'notCan'}${PascalCase<Prefix>}${PascalCase<Each>}`]: [] };
  statics: { readonly [Name in Named<Prefix, 'Diagram'>]: string };
  actions: { [Name in Named<Prefix, 'Fire'>]: Event };
  bulkActions: { [Name in Named<Prefix, 'FireAll'>]: Event };
  logs: {
    [Name in [History] extends [false] ? never : Named<Prefix, 'History'>]: {
      readonly event: Event;
      readonly from: State;
      readonly to: State;
    };
  };
  actor: [Type] extends [never] ? Record<never, never> : { id: Type extends 'integer' ? number : string };
};
