import type { Assignable, LogEntry, Merged, ModelStatics } from '@x/core/adapter';
import type { KeyOf } from '@x/enum-core';
import type { Filter } from './filter.js';
import type { projectMacros, Role, Status, userMacros } from './macros.js';
import type { ProjectTexts } from './project-texts.js';

// An app on one ORM would use that ORM's own types. These are what the three have in common.
type ProjectMacros = ReturnType<typeof projectMacros<unknown>>;
type UserMacros = typeof userMacros;

export type Project = { id: number } & ProjectTexts &
  Assignable<ProjectMacros> &
  Merged<ProjectMacros, 'members'>;
export type ProjectValues = Partial<ProjectTexts & Assignable<ProjectMacros>>;
export type ProjectModel<Condition = unknown> = ModelStatics<ProjectMacros, Condition>;
export type InvoiceEvent = Merged<ProjectMacros, 'actions'>['fire'];
export type InvoiceEntry = LogEntry<ProjectMacros, 'history'>;

export type User = { id: number } & Assignable<UserMacros> & Merged<UserMacros, 'members'>;
export type UserValues = Partial<Assignable<UserMacros>>;
export type UserModel = ModelStatics<UserMacros, unknown>;

/** All that the pages ask of an ORM. `P` and `U` are its own kinds of record. */
export interface Store<P extends Project = Project, U extends User = User> {
  readonly Project: ProjectModel;
  readonly User: UserModel;

  listProjects(filter: Filter, page: { limit: number; offset: number }): Promise<P[]>;
  countByStatus(filter: Filter): Promise<Map<KeyOf<typeof Status>, number>>;
  findProject(id: number): Promise<P | null>;
  createProject(values: ProjectValues & { title: string }): Promise<P>;
  changeProject(project: P, values: ProjectValues): Promise<boolean>;
  /** True for exactly one of any number of callers. */
  approveProject(project: P, approvedById: number): Promise<boolean>;
  /** Whether the event fired, which the row decides. */
  fireInvoice(project: P, event: InvoiceEvent, note: string | null): Promise<boolean>;
  invoiceHistory(project: P): Promise<InvoiceEntry[]>;
  countSendable(): Promise<number>;
  sendInvoices(): Promise<number>;

  listUsers(role?: KeyOf<typeof Role>): Promise<U[]>;
  findUser(id: number): Promise<U | null>;
  createUser(values: UserValues): Promise<U>;
  changeUser(user: U, values: UserValues): Promise<boolean>;

  close(): Promise<void>;
}

/** How a store reaches the database. */
export interface Connection {
  readonly url: string;
  readonly poolSize: number;
}
