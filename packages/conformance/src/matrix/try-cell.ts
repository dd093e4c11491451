import type { Values } from '@x/core';
import { expect } from 'vitest';
import type { Loose, ModelSpec, Session, Store } from '../driver.js';
import { target } from '../harness.js';
import type { LegacyType } from './legacy-types.js';
import type { Subject } from './subjects.js';

/** One macro on one column type. */
export interface Cell {
  readonly table: string;
  readonly type: LegacyType;
  readonly subject: Subject;
  readonly isDeclared: boolean;
}

export function specOf({ table, type, subject, isDeclared }: Cell): ModelSpec {
  const declared = { [subject.attribute]: { name: 'it', type: { sql: type.sql } } };
  return { table, macros: [subject.macro], columns: isDeclared ? declared : {} };
}

export async function createTable({ sql }: Session, { table, type, subject }: Cell): Promise<void> {
  const { dialect, orm } = target;
  const id = { postgres: 'serial', mysql: 'int auto_increment', sqlite: 'integer' }[dialect];
  const time = {
    postgres: 'timestamptz(3)',
    mysql: 'datetime(3)',
    sqlite: orm === 'drizzle' ? 'integer' : 'datetime',
  };
  const beside = { time: `, "doneAt" ${time[dialect]}`, actor: ', "doneById" integer', none: '' };
  const own = dialect === 'postgres' && type.sql.startsWith('enum') ? 'legacy' : type.sql;
  await sql(
    `CREATE TABLE "${table}" ("id" ${id} PRIMARY KEY, "title" varchar(9), "it" ${own} NULL${beside[subject.beside ?? 'none']})`,
  );
}

async function expectRoundTrip(
  store: Store,
  { subject }: Cell,
  record: Loose,
  sample: Values,
): Promise<void> {
  const { attribute } = subject;
  const loaded = await store.get(record.id);
  if (sample.password) return expect(await loaded.verifyPassword(sample.password)).toBe(true);
  const given = sample[attribute];
  expect(loaded[attribute]).toEqual(record[attribute]);
  if (given instanceof Date) expect(Math.abs(loaded[attribute] - +given)).toBeLessThan(1000);
  else expect(loaded[attribute]).toEqual(given);
}

/** The ids of the rows that a scope and their record disagree on. */
async function disagreeing(store: Store, { subject }: Cell): Promise<number[]> {
  const records = await store.find();
  const ids: number[] = [];
  for (const [condition, holds] of subject.pairs(store.model.where, records)) {
    const found = await store.ids(condition);
    ids.push(...records.filter((each) => !!holds(each) !== found.includes(each.id)).map(({ id }) => id));
  }
  return [...new Set(ids)];
}

async function expectWrites(store: Store, cell: Cell): Promise<void> {
  const { samples } = cell.subject;
  const records: Loose[] = [];
  for (const sample of samples) records.push(await store.create(sample));
  for (const [at, record] of records.entries())
    await expectRoundTrip(store, cell, record, samples[at] as Values);

  const [first, last] = [records[0], samples.at(-1) as Values];
  store.merge(first, last);
  await store.save(first);
  await expectRoundTrip(store, cell, first, last);
  await store.insertMany(samples.map((sample) => ({ ...sample })));
  expect(await disagreeing(store, cell)).toEqual([]);
  expect(await store.audit()).toEqual([]);
}

/** Stores each of the type's old values. The audit may pass it only if record and scope agree, and an edit keeps it. */
async function expectOldRows({ sql }: Session, store: Store, cell: Cell): Promise<string[]> {
  const { table, subject, type } = cell;
  const unknown: string[] = [];
  const [columns, others] = subject.beside === 'actor' ? ['"it", "doneById"', ', 1'] : ['"it"', ''];
  for (const literal of type.old) {
    await sql(`DELETE FROM "${table}"`);
    await sql(`INSERT INTO "${table}" (${columns}) VALUES (${literal}${others})`);
    const findings = (await store.audit()).filter(({ attribute }) => attribute === subject.attribute);
    const agrees = async (): Promise<boolean> => (await disagreeing(store, cell)).length === 0;
    if (findings.length === 0) expect(await agrees(), literal).toBe(true);
    const [record] = await store.find();
    // Undeclared text such as '01' loads as the number that ZEROFILL writes so, and is listed since no scope finds it.
    if (subject.isKnown)
      expect(findings.length === 0, literal).toBe(subject.isKnown(record) && (await agrees()));
    if (subject.isKnown?.(record) === false) unknown.push(literal);

    const read = async (): Promise<unknown> =>
      (
        await sql(
          `SELECT CAST("it" AS ${target.dialect === 'mysql' ? 'BINARY' : 'text'}) AS "it" FROM "${table}"`,
        )
      )[0]?.it;
    const before = await read();
    const shown = 'itString' in record ? { itString: record.itString, itParts: record.itParts } : {};
    store.merge(record, { ...shown, title: 'edited' });
    await store.save(record);
    expect(await read(), literal).toEqual(before);
  }
  await sql(`DELETE FROM "${table}"`);
  return unknown;
}

/** Gives `a` if the audit reports the column's type. Otherwise all must work, and it gives `w`. */
export async function tryCell(session: Session, cell: Cell): Promise<'a' | 'w'> {
  const { table, subject } = cell;
  const store = session.stores[table] as Store;
  await createTable(session, cell);
  const [finding] = await store.audit();
  if (finding) {
    expect(finding).toMatchObject({
      attribute: subject.attribute,
      problem: expect.stringMatching(/^The column is .*; /),
    });
    return 'a';
  }
  const unknown = await expectOldRows(session, store, cell);
  if (subject.isKnown) await store.syncChecks();
  await expectWrites(store, cell);
  for (const literal of unknown) {
    await expect(session.sql(`INSERT INTO "${table}" ("it") VALUES (${literal})`), literal).rejects.toThrow();
  }
  return 'w';
}
