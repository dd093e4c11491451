import { boundedCache } from '../bounded-cache.js';
import { CYCLE, DAY, offsetIn } from '../calendar.js';
import { firstInstant } from './first-instant.js';

type Period = readonly [from: number, offset: number];

// No zone has kept an offset for less than six days, so no change can hide between two samples.
const STEP = 5 * DAY;
const SPAN = 80 * STEP;
// No clock changed before 1800, and from 2100 on the rules repeat with the calendar. Asking about no other
// years bounds what is remembered of a zone.
const FIRST = /* @__PURE__ */ Date.UTC(1800, 0);
const REPEATS = /* @__PURE__ */ Date.UTC(2100, 0);

/** A span's periods, the latest first. Intl does not list a zone's changes, so each is found by halving the step that holds it. */
function periodsOf(format: Intl.DateTimeFormat, start: number): Period[] {
  const ask = (instant: number): number => offsetIn(format.format(instant));
  let offset = ask(start);
  let periods = [[start, offset] as Period];
  for (let step = start; step < start + SPAN; step += STEP) {
    if (ask(step + STEP) === offset) continue;
    const from = firstInstant(step, step + STEP, (instant) => ask(instant) !== offset);
    offset = ask(from);
    periods = [[from, offset], ...periods];
  }
  return periods;
}

/** Gives the offset at any instant, from a formatter that prints a zone's `longOffset`. */
export function offsetReader(format: Intl.DateTimeFormat): (instant: number) => number {
  // Asking Intl for each instant is slow, so its answers are kept a span at a time.
  const periodsIn = boundedCache(700, (span: number) => periodsOf(format, span * SPAN));
  return (asked) => {
    const instant = asked > REPEATS ? REPEATS + ((asked - REPEATS) % CYCLE) : Math.max(asked, FIRST);
    return (periodsIn(Math.floor(instant / SPAN)).find(([from]) => from <= instant) as Period)[1];
  };
}
