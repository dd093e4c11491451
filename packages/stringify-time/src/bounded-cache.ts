/** Remembers `compute` for at most `limit` keys, and forgets the oldest first. */
export function boundedCache<Key, Value>(limit: number, compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) {
      const value = compute(key);
      if (values.size >= limit) values.delete(values.keys().next().value as Key);
      values.set(key, value);
    }
    return values.get(key) as Value;
  };
}
