import { defineEnum, enumerate } from '@x/enum-core';
import { withMacros } from '@x/typeorm';
import { growth } from '../compare.js';
import { giving, interleave, median, type Side } from '../interleave.js';
import { duration } from '../report.js';
import type { Result } from '../result.js';

/** Each kind of work on an enum of this size. A run repeats it, so that it is long enough to time. */
function workOn(size: number, runs = 1): Record<string, readonly [repeats: number, side: Side<number>]> {
  const keys = Array.from({ length: size }, (_, index) => `member${index}`) as [string, ...string[]];
  const Members = defineEnum(keys);
  const typed = ` MEMBER${size - 1} `;

  function repeated(repeats: number, work: () => number) {
    const side = giving(runs * repeats * size, () => {
      let sum = 0;
      for (let done = 0; done < runs * repeats; done++) sum += work();
      return sum;
    });
    return [repeats, side] as const;
  }

  return {
    defineEnum: repeated(100, () => defineEnum(keys).size),
    'enumerate on a model': repeated(20, () => withMacros([enumerate('kind', Members)]).enums.kind.size),
    options: repeated(2000, () => Members.options().length),
    'parse of loose text': repeated(2000, () => Number(Members.byKey(Members.parse(typed))?.value) + 1),
  };
}

export async function* measure(): AsyncIterable<Result> {
  // The small side does ten runs in one, or it would end before its first garbage collection.
  const small = workOn(25, 10);
  for (const [work, [repeats, side]] of Object.entries(workOn(250))) {
    const { many, tenFew } = await interleave(20, { many: side, tenFew: small[work]?.[1] });
    const few = tenFew.map((time) => time / 10);
    const each = (times: number[]): string => duration(median(times) / repeats);
    yield growth(`${work}: 250 members over 25`, many, few, `${each(many)}, ${each(few)}`);
  }
}
