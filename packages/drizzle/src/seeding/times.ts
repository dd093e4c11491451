import type { Random } from './random.js';

const second = 1000;
const decade = 3650 * 86_400_000;
const ends = {
  'too-early': /* @__PURE__ */ Date.UTC(9999, 11, 31),
  'too-late': /* @__PURE__ */ Date.UTC(1000, 0),
};

type Limit = keyof typeof ends;

/** Whether an issue's code tells on which side of a macro's limits a time lies. */
export function isLimit(code: string | undefined): code is Limit {
  return code === 'too-early' || code === 'too-late';
}

/** The last number that passes a test, on the way from one that does towards another. */
function lastPassing(from: number, towards: number, passes: (time: number) => boolean): number {
  let [inside, outside] = [from, towards];
  while (Math.abs(outside - inside) > 1) {
    const middle = Math.floor((inside + outside) / 2);
    if (passes(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The times that a macro takes. Only its parser knows the limits, so they are found by bisection. */
export class Times {
  readonly #ranges = new Map<Limit, readonly [nearest: number, furthest: number]>();

  /** `codeFor` gives the code of the issue that the macro has with a time. */
  constructor(private readonly codeFor: (time: number) => string | undefined) {}

  /** The time itself, or else one of the ten years within the limit that it is beyond. */
  within(random: Random, time: number): number {
    const code = this.codeFor(time);
    if (!isLimit(code)) return time;
    const [nearest, furthest] = this.#ranges.get(code) ?? this.#find(code, time);
    const seconds = random(Math.floor(Math.abs(furthest - nearest) / second) + 1);
    return nearest + Math.sign(furthest - nearest) * seconds * second;
  }

  #find(code: Limit, refused: number): readonly [number, number] {
    const step = code === 'too-early' ? 1 : -1;
    const nearest = lastPassing(refused, ends[code], (time) => this.codeFor(time) === code) + step;
    const furthest = lastPassing(nearest, nearest + step * decade, (time) => !isLimit(this.codeFor(time)));
    this.#ranges.set(code, [nearest, furthest]);
    return [nearest, furthest];
  }
}
