import { defineEnum } from '@x/enum-core';
import { Enum } from 'enum-plus';
import { $enum } from 'ts-enum-util';
import { z } from 'zod';
import { giving, interleave, median, ratio } from '../interleave.js';
import { seededRandom } from '../random.js';
import { duration } from '../report.js';
import type { Result } from '../result.js';

const INPUTS = 1000;
const SAMPLE_MILLISECONDS = 8;

/** One lookup, with its answer reduced to a number. */
type Step<Input> = (input: Input) => number | undefined;
type Steps<Input> = Record<'own' | 'Map.get', Step<Input>> & Record<string, Step<Input>>;

let loops = 0;

/** Gives each step a loop of its own. A shared loop could inline none, and its calls would hide the difference. */
function loopOver<Input>(inputs: readonly Input[], step: Step<Input>): (passes: number) => number {
  const source = `return function loop${loops++}(passes) {
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) for (let at = 0; at < inputs.length; at++) sum += step(inputs[at]);
    return sum;
  }`;
  return new Function('inputs', 'step', source)(inputs, step);
}

/** How many passes fill a sample. The slowest peer needs hundreds of times longer than the quickest. */
function passesFor(loop: (passes: number) => number): number {
  for (let passes = 1; ; passes *= 2) {
    const start = performance.now();
    loop(passes);
    if (performance.now() - start > SAMPLE_MILLISECONDS) return passes;
  }
}

async function compare<Input>(
  work: string,
  atMost: number,
  inputs: Input[],
  steps: Steps<Input>,
): Promise<Result> {
  const expected = loopOver(inputs, steps['Map.get'])(1);
  const sides = Object.entries(steps).map(([name, step]) => {
    const loop = loopOver(inputs, step);
    // The first count is taken before the loop is compiled.
    const passes = Math.max(passesFor(loop), passesFor(loop), passesFor(loop));
    return { name, passes, side: giving(expected * passes, () => loop(passes)) };
  });
  const times = await interleave(20, Object.fromEntries(sides.map(({ name, side }) => [name, side])));
  const each = new Map(
    sides.map(({ name, passes }) => [name, times[name]?.map((time) => time / passes / INPUTS)]),
  );
  const timesOf = (name: string): number[] => each.get(name) ?? [];
  const overMap = (name: string): number => ratio(timesOf(name), timesOf('Map.get'));
  const peers = sides.slice(2).map(({ name }) => `${name} ${overMap(name).toFixed(2)}×`);
  return {
    work,
    figure: overMap('own'),
    unit: '×',
    target: { atMost },
    detail: [`Map.get ${duration(median(timesOf('Map.get')))}`, ...peers].join(', '),
  };
}

export async function* measure(size: number): AsyncIterable<Result> {
  const members = Array.from({ length: size }, (_, index) => ({
    key: `member${index}`,
    value: index * 10,
    label: `Label of ${index}`,
  }));
  const definition = Object.fromEntries(members.map(({ key, value, label }) => [key, { value, label }]));
  const values = Object.fromEntries(members.map(({ key, value }) => [key, value]));

  const own = defineEnum(definition);
  const byKey = new Map(members.map((member) => [member.key, member]));
  const byValue = new Map(members.map((member) => [member.value, member]));
  const plus = Enum(definition);
  const util = $enum(values);
  const zodValues = z.enum(values);
  const zodKeys = z.enum(Object.keys(values));

  const random = seededRandom();
  const picked = Array.from({ length: INPUTS }, () => members[random(size)] as (typeof members)[number]);
  const keys = picked.map(({ key }) => key);
  const stored = picked.map(({ value }) => value);
  const someUnknown = keys.map((key, index) => (index % 4 === 0 ? `no${key}` : key));

  yield compare(`byKey, ${size} members, over Map.get`, 1.5, keys, {
    own: (key) => own.byKey(key)?.value,
    'Map.get': (key) => byKey.get(key)?.value,
    'enum-plus': (key) => plus.named[key]?.value,
    'ts-enum-util': (key) => util.getValueOrDefault(key),
    zod: (key) => zodValues.enum[key],
  });
  // zod has no way from a value to its key, and only enum-plus has labels.
  yield compare(`byValue, ${size} members, over Map.get`, 1.5, stored, {
    own: (value) => own.byValue(value)?.key.length,
    'Map.get': (value) => byValue.get(value)?.key.length,
    'enum-plus': (value) => plus.key(value)?.length,
    'ts-enum-util': (value) => util.getKeyOrDefault(value)?.length,
  });
  yield compare(`has, ${size} members, over Map.get`, 1.5, someUnknown, {
    own: (key) => (own.has(key) ? 1 : 0),
    'Map.get': (key) => (byKey.get(key) ? 1 : 0),
    'enum-plus': (key) => (plus.has(key) ? 1 : 0),
    'ts-enum-util': (key) => (util.isKey(key) ? 1 : 0),
    zod: (key) => (zodKeys.safeParse(key).success ? 1 : 0),
  });
  yield compare(`label, ${size} members, over Map.get`, 3, keys, {
    own: (key) => own.label(key).length,
    'Map.get': (key) => byKey.get(key)?.label.length,
    'enum-plus': (key) => plus.label(key)?.length,
  });
}
