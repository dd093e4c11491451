import { checkOptions } from '@x/core';
import { checkKey, type ItemKey, identity } from './identity.js';

/** What `rank` takes. */
export interface RankOptions<Item> {
  /** What tells items apart. The default is a record's primary key, else its `id`, or a plain value itself. */
  readonly key?: ItemKey<Item> | undefined;
}

/**
 * The distinct items, most frequent first. The one seen last wins a tie.
 *
 * @example rank(['cello', 'piano', 'cello', 'orchestra', 'orchestra']) // orchestra, cello, piano
 */
export function rank<Item>(items: Iterable<Item>, options: RankOptions<Item> = {}): Item[] {
  checkOptions('rank', options, ['key']);
  checkKey('rank', options.key);
  const tallies = new Map<unknown, { item: Item; count: number; last: number }>();
  let position = 0;
  for (const item of items) {
    const id = identity('rank', item, options.key);
    const tally = tallies.get(id) ?? { item, count: 0, last: 0 };
    tally.count++;
    tally.last = position++;
    tallies.set(id, tally);
  }
  return [...tallies.values()].sort((a, b) => b.count - a.count || b.last - a.last).map(({ item }) => item);
}
