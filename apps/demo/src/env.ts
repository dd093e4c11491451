import type { KeyOf } from '@x/enum-core';
import type { Store } from './store.js';
import type { Orm } from './visit.js';

export type Stores = Record<KeyOf<typeof Orm>, Store>;

/** What the middleware gives each route. */
export interface Env {
  Variables: { store: Store; body: URLSearchParams };
}
