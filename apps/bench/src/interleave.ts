import { deepStrictEqual } from 'node:assert';
import { liveHeap } from './heap.js';

/** One side of a comparison. Only `run` is timed. */
export interface Side<Output> {
  prepare?(): unknown;
  run(): Output | Promise<Output>;
  /** Throws unless the run did its work. It sees every output, so none can be optimised away. */
  check(output: Output): unknown;
}

/** The times of each side in milliseconds, round by round. */
export type Times<Name extends string> = Record<Name, number[]>;

export type Clock = 'wall' | 'cpu';

function cpuTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function sample<Output>(side: Side<Output>): Promise<Record<Clock, number>> {
  const [wall, cpu] = [performance.now(), cpuTime()];
  const output = await side.run();
  const times = { wall: performance.now() - wall, cpu: cpuTime() - cpu };
  await side.check(output);
  return times;
}

type Sides<Name extends string, Output> = Partial<Record<Name, Side<Output>>>;

/** Runs each side once a round, from a collected heap. The order turns, so that no side always goes first. */
export async function onBothClocks<Name extends string, Output>(
  rounds: number,
  sides: Sides<Name, Output>,
  warmUpRounds = 1,
): Promise<Record<Clock, Times<Name>>> {
  const entries = Object.entries(sides) as [Name, Side<Output>][];
  const none = () => Object.fromEntries(entries.map(([name]) => [name, [] as number[]])) as Times<Name>;
  const times = { wall: none(), cpu: none() };
  for (let round = -warmUpRounds; round < rounds; round++) {
    for (const [name, side] of entries) {
      await side.prepare?.();
      liveHeap();
      const { wall, cpu } = await sample(side);
      if (round < 0) continue;
      times.wall[name].push(wall);
      times.cpu[name].push(cpu);
    }
    entries.push(...entries.splice(0, 1));
  }
  return times;
}

/** The same, on the clock that the command line chose. */
export async function interleave<Name extends string, Output>(
  rounds: number,
  sides: Sides<Name, Output>,
): Promise<Times<Name>> {
  return (await onBothClocks(rounds, sides))[process.argv.includes('--cpu') ? 'cpu' : 'wall'];
}

/** A side whose every run must give `expected`. */
export function giving<Output>(expected: Output, run: () => Output | Promise<Output>): Side<Output> {
  return { run, check: (output) => deepStrictEqual(output, expected) };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2;
}

/** The median of the rounds' ratios. A slow spell of the machine hits both sides of a round alike. */
export function ratio(times: readonly number[], baseline: readonly number[]): number {
  return median(times.map((time, round) => time / (baseline[round] as number)));
}
