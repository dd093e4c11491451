import { AsyncLocalStorage } from 'node:async_hooks';
import { defineEnum, type KeyOf } from '@x/enum-core';
import type { Statement } from './sql-log.js';

export const Orm = defineEnum({
  typeorm: { value: 'typeorm', label: 'TypeORM' },
  sequelize: { value: 'sequelize', label: 'Sequelize' },
  drizzle: { value: 'drizzle', label: 'Drizzle' },
});

export const Locale = defineEnum({
  en: { value: 'en', label: 'English' },
  pt: { value: 'pt', label: 'Português' },
  de: { value: 'de', label: 'Deutsch' },
});

/** The `actor` setting when no user acts. */
export const nobody = 'nobody';

export interface Person {
  readonly id: number;
  readonly name: string;
}

/** What belongs to one request. */
export interface Visit {
  readonly orm: KeyOf<typeof Orm>;
  readonly locale: KeyOf<typeof Locale>;
  readonly zone: string;
  readonly url: URL;
  /** Everyone who could act, and the one who does. `actAs` fills them in. */
  users: readonly Person[];
  actor?: Person | undefined;
  readonly statements: Statement[];
}

export const visits = new AsyncLocalStorage<Visit>();

/** The visit that is being answered. */
export function visit(): Visit {
  const current = visits.getStore();
  if (!current) throw new Error('visit() was called outside a request');
  return current;
}
