import { isAbbreviation } from '../zone/abbreviations.js';
import { type Cue, clockTime } from './clock-time.js';
import { namedDate } from './named-date.js';
import { numericDate } from './numeric-date.js';
import type { Reading, Step } from './reading.js';
import { reviewReading } from './review-reading.js';
import type { Scanner } from './scanner.js';
import { offsetMention, zoneIdMention, zoneNameMention } from './zone-mention.js';

/** A piece of a text. Each occurs at most once, which bounds the search whatever the text's length. */
export type Piece = 'date' | 'time' | 'weekday' | 'year' | 'offset' | 'same-offset' | 'zone';

/** The pieces read so far. */
export interface Path extends Step {
  readonly pieces: readonly Piece[];
  /** A dash stands between the date and the time. */
  readonly dashed: boolean;
  /** A word such as `at` has promised a time. */
  readonly linked: boolean;
}

// A dot that touches the next digit belongs to a number, unless it ends an abbreviation.
// Malayalam ties its word for "at" to the time with a dash.
const punctuation = /(?:[ ,;()[\]་။]|\.(?!\d)|(?<=\p{L})[.']|-(?=\p{sc=Mlym})){0,6}/uy;

/** Where the next piece may start, and what the gap says about it. */
function gaps(scanner: Scanner, { end, found, pieces }: Path): { at: number; cue: Cue; dashed: boolean }[] {
  const from = pieces.length > 0 ? scanner.skip(/\.?(?: [-|/·] | ?[•⋅∙] ?|(?<=\d)·)/y, end) : end;
  const dashed = from > end;
  const linked = scanner.past(from, ['link'], punctuation);
  const hourly = linked.flatMap((last) => scanner.past(last, ['hour-lead'], punctuation).slice(1));
  const tails = scanner.past(from, ['tail'], punctuation);
  const cueAfter = (last: number): Cue =>
    hourly.includes(last) ? 'hour' : last > from && linked.includes(last) ? 'link' : undefined;
  const result = scanner.past(from, ['link', 'lead', 'hour-lead'], punctuation).flatMap((last) => {
    const at = scanner.skip(punctuation, last);
    // A text that ends in `at` or `on` has lost what came next.
    return at === scanner.text.length && !tails.includes(last) ? [] : [{ at, cue: cueAfter(last), dashed }];
  });
  const join = (pattern: RegExp, cue: Cue): void => {
    if (scanner.exec(pattern, end)) result.push({ at: scanner.skip(pattern, end), cue, dashed: true });
  };
  join(/,? ?@ ?/y, 'link');
  if (found.year !== undefined && !found.shortYear) {
    if (pieces.at(-1) === 'date')
      join(found.dateForm === 'compact' ? /[ _t-]?(?=\d{4})|t/y : / ?t ?/y, 'iso');
    if (pieces.at(-1) === 'date' || pieces.at(-1) === 'weekday')
      join(/(?:: ?|[_/]| -(?! )|- ?)(?=\d\d?(?::| ?[ap]m))/y, undefined);
  }
  if (pieces.length === 0) join(/t(?=\d)/y, 'iso');
  return result;
}

/** Every way to read the whole text. With `names`, a run of unknown words may stand for a zone. */
export function readingsOf(scanner: Scanner, names: boolean): Reading[] {
  const readings: Reading[] = [];

  function visit(path: Path): void {
    const { found, pieces } = path;
    const last = pieces.at(-1);
    const lacks = (piece: Piece): boolean => !pieces.includes(piece);

    for (const { at, cue, dashed } of gaps(scanner, path)) {
      const linked = path.linked || cue === 'link' || cue === 'hour';
      const follow = (piece: Piece, steps: Step[]): void => {
        const between = dashed && (piece === 'time' || piece === 'date') && pieces.length > 0;
        for (const step of steps) {
          visit({
            end: step.end,
            found: { ...found, ...step.found },
            pieces: [...pieces, piece],
            dashed: path.dashed || between,
            linked,
          });
        }
      };
      if (at === scanner.text.length) {
        const reading = dashed ? undefined : reviewReading(scanner, { ...path, linked });
        if (reading) readings.push(reading);
        continue;
      }
      if (lacks('time')) follow('time', clockTime(scanner, at, cue));
      if (cue === 'iso') continue;
      if (lacks('date')) follow('date', [...numericDate(scanner, at), ...namedDate(scanner, at)]);
      if (lacks('weekday')) {
        // After a time, Latvian `CET` is the zone and not Thursday, and Polish `PT` may not be Friday.
        const weekdays = scanner
          .words(at, 'weekday')
          .filter(({ end }) => lacks('time') || !isAbbreviation(scanner.text.slice(at, end)));
        follow(
          'weekday',
          weekdays.map(({ end, value }) => ({ end, found: { weekday: value } })),
        );
      }
      // asctime puts the year after the time, and Bashkir after the weekday.
      const apart = pieces
        .slice(pieces.indexOf('date'))
        .some((piece) => piece === 'time' || piece === 'weekday');
      const digits =
        found.year === undefined && !lacks('date') && apart && !dashed && !cue && scanner.digits(at);
      if (digits && digits.length === 4 && digits.value >= 1000) {
        const late = { year: digits.value, loose: found.precision !== 'second' };
        follow(
          'year',
          scanner.past(digits.end, ['year-unit'], / /y).map((end) => ({ end, found: late })),
        );
      }
      if (lacks('offset')) {
        const afterName = last === 'zone' && !!found.zoneName && !lacks('time');
        const follows =
          !dashed && (afterName || last === 'time' || last === 'year' || (last === 'date' && lacks('time')));
        follow('offset', offsetMention(scanner, at, follows ? found : undefined));
      } else if (lacks('same-offset')) {
        const steps = offsetMention(scanner, at, last === 'offset' ? found : undefined);
        follow(
          'same-offset',
          steps.filter((step) => step.found.offset === found.offset),
        );
      }
      if (lacks('zone') && pieces.length > 0) follow('zone', zoneIdMention(scanner, at));
      if (lacks('zone') && names) follow('zone', zoneNameMention(scanner, at));
    }
  }

  visit({ end: 0, found: {}, pieces: [], dashed: false, linked: false });
  return readings;
}
