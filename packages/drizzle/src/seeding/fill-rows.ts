import type { Values } from '@x/core';
import { randomFrom } from './random.js';
import { type Sampler, Ticket } from './sampler.js';

const hour = 3_600_000;
// drizzle-seed's own times lie around this one.
const anchor = /* @__PURE__ */ Date.UTC(2024, 4, 8);

function textOf(value: unknown): string {
  return JSON.stringify(value, (_, each) => (typeof each === 'bigint' ? String(each) : each));
}

/** The samplers in a row of drizzle-seed's, by their keys. Any other row has none. */
export function samplersIn(row: Values): [string, Sampler][] {
  return Object.entries(row).flatMap(([key, value]) =>
    value instanceof Ticket ? [[key, value.sampler]] : [],
  );
}

function fill(row: Values): boolean {
  const samplers = samplersIn(row);
  const [name, first] = samplers[0] as [string, Sampler];
  const generated = Object.values(row).filter((value) => !(value instanceof Ticket));
  const drawn = Object.values(row).map((value) => (value instanceof Ticket ? value.number : value));
  // What drizzle-seed generated carries its `seed` option here.
  const random = randomFrom(textOf([first.model.name, first.count(), drawn]));
  if (first.column.through) {
    row[name] = first.item(random, textOf(generated));
    return row[name] !== undefined;
  }
  // A row's times rise in the order of its columns, as the stages of a process do.
  let time = anchor - random(2 * 365 * 24) * hour;
  for (const [key, sampler] of samplers) {
    time += (1 + random(48)) * hour;
    row[key] = sampler.value(random, new Date(time));
  }
  for (const [key, { column, model }] of samplers) {
    if (column.follows && row[column.follows.attribute] === null && !model.isRefusedNull(column, null))
      row[key] = null;
  }
  return true;
}

/**
 * Puts values in place of the tickets, in the rows themselves, since drizzle-seed takes foreign keys from them.
 * It leaves out the rows of a join table that would repeat a member.
 */
export async function fillRows(rows: readonly Values[]): Promise<Values[]> {
  for (const [, sampler] of samplersIn(rows[0] ?? {})) await sampler.prepare();
  return rows.filter(fill);
}
