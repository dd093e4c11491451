import { formatter, partOf } from '../formatter.js';

export type LabelStyle = 'short' | 'long' | 'longGeneric';

/** Gives what a locale calls a zone at an instant. A bare offset has no name. */
export function labelReader(
  locale: string,
  id: string | undefined,
  timeZoneName: LabelStyle,
): (at: number) => string {
  const format = id && formatter(locale, { timeZoneName }, id);
  return (at) => (format ? partOf(format.formatToParts(at), 'timeZoneName') : '');
}
