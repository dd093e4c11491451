import { isMissed, type Result } from './result.js';

const widths = [50, 9, 10, 7];

function line(cells: readonly string[]): string {
  return cells.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join(' ');
}

function targetText({ target, unit }: Result): string {
  if (!target) return '';
  if ('atMost' in target) return `≤ ${target.atMost}${unit}`;
  return 'atLeast' in target ? `≥ ${target.atLeast}${unit}` : `> ${target.above}${unit}`;
}

export const heading: string = line(['Work', 'Figure', 'Target', 'Verdict', 'Detail']);

export function resultLine(result: Result): string {
  const { work, figure, unit, target, detail } = result;
  const verdict = isMissed(result) ? 'MISSED' : 'holds';
  const text = figure.toFixed(unit === '' ? 0 : 2) + unit;
  return line([work, text, targetText(result), target ? verdict : '', detail]);
}

/** Milliseconds to three digits, in the unit that suits them. */
export function duration(milliseconds: number): string {
  const digits = (value: number): number => Number(value.toPrecision(3));
  if (milliseconds >= 1) return `${digits(milliseconds)} ms`;
  return milliseconds >= 1e-3 ? `${digits(milliseconds * 1e3)} µs` : `${digits(milliseconds * 1e6)} ns`;
}
