/** Collects all garbage, and gives the bytes that are still in use. */
export function liveHeap(): number {
  if (!globalThis.gc) throw new Error('Run the benchmarks with `npm run bench`, which exposes the collector');
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The bytes that a list keeps alive. */
export async function retainedBy(make: () => Promise<readonly unknown[]>): Promise<number> {
  // A driver holds its last result until the event loop turns.
  const settled = (): Promise<number> => new Promise((done) => setTimeout(() => done(liveHeap()), 20));
  const held: unknown[] = [];
  await make().then((list) => void held.push(list));
  const withList = await settled();
  held.pop();
  return withList - (await settled());
}
