import { allCauses } from '../fault.js';
import type { ParseTimeOptions, ParseTimeResult } from '../options.types.js';
import { parseWith } from '../parse-time.js';
import { readNatural } from './read-natural.js';

/** The main entry's `parseTime`, which also reads "tomorrow 5pm", "next friday" and "in 2 hours". */
export function parseTime(text: string, options: ParseTimeOptions = {}): ParseTimeResult {
  return parseWith(readNatural, allCauses, text, options);
}
