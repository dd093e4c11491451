import { configure } from '@x/core';
import { stringifyTime, weekday } from '@x/stringify-time';
import { expect, test } from 'vitest';
import { open, refusal, target } from '../harness.js';

async function peopleWith(options, columns = {}) {
  const session = await open({
    Person: { table: 'people', macros: [stringifyTime('born', options)], columns },
  });
  return { session, people: session.stores.Person };
}

test.each(['Pacific/Pago_Pago', 'Pacific/Kiritimati'])(
  'a day is the same day on every path in %s',
  async (zone) => {
    const { session, people } = await peopleWith({ dateOnly: true, zone });
    const created = await people.create({ bornString: 'Jan 1 2027' });
    expect(created.born).toBe('2027-01-01');
    await people.insertMany([{ born: '2026-12-31' }, { title: 'updated' }, { title: 'saved' }]);
    await people.updateMany({ bornString: '8 March 2026 11:59pm' }, people.eq('title', 'updated'));
    const [saved] = await people.find(people.eq('title', 'saved'));
    saved.bornString = '29 Feb 1904';
    await people.save(saved);
    await people.upsert({ id: 99, bornString: '2026-11-01' });

    const days = ['2027-01-01', '2026-12-31', '2026-03-08', '1904-02-29', '2026-11-01'];
    const found = await people.find();
    expect(found.map(({ born, bornString }) => [born, bornString])).toEqual(days.map((day) => [day, day]));
    const asText = target.dialect === 'mysql' ? 'CHAR' : 'TEXT';
    const rows = await session.sql(`SELECT CAST("born" AS ${asText}) AS "day" FROM "people" ORDER BY "id"`);
    expect(rows.map(({ day }) => day)).toEqual(days);
    expect(await people.ids(people.eq('born', '2027-01-01'))).toEqual([created.id]);
    expect(weekday(found[0], 'born')).toBe('Friday');
  },
);

test("a model's own date column is adopted", async () => {
  const { people } = await peopleWith({ dateOnly: true }, { born: { type: 'date' } });
  const person = await people.get((await people.create({ bornString: 'Jan 1 2027' })).id);
  expect([person.born, person.bornString]).toEqual(['2027-01-01', '2027-01-01']);
});

test('an instant, whose day depends on the zone, is not taken for a day', async () => {
  const { people } = await peopleWith({ dateOnly: true, zone: 'America/New_York' });
  const { issues } = await refusal(() =>
    people.insertMany([{ born: new Date('2026-12-21') }, { bornString: '2026-12-21T00:00:00.000Z' }]),
  );
  expect(issues.map(({ code }) => code)).toEqual(['ambiguous', 'ambiguous']);
});

test("a day's bounds are days in the zone", async () => {
  const max = () => new Date('2026-06-11T02:00Z');
  const { people } = await peopleWith({ dateOnly: true, zone: 'America/New_York', min: '1900-01-01', max });
  await people.insertMany([{ born: '1900-01-01' }, { born: '2026-06-10' }]);
  const { issues } = await refusal(() => people.insertMany([{ born: '1899-12-31' }, { born: '2026-06-11' }]));
  expect(issues.map(({ code }) => code)).toEqual(['too-early', 'too-late']);
  expect(await people.ids()).toHaveLength(2);
});

test('a birthday is typed, stored and shown with or without its year', async () => {
  const { session, people } = await peopleWith({ optionalYear: true });
  await people.insertMany([
    { bornString: 'feb 29th' },
    { bornString: 'Feb 29 1988' },
    { bornParts: { year: '', month: '12', day: '21' } },
  ]);
  const rows = await session.sql('SELECT "born" FROM "people" ORDER BY "id"');
  expect(rows.map(({ born }) => born)).toEqual(['--02-29', '1988-02-29', '--12-21']);
  const found = await people.find();
  expect(found.map(({ bornString }) => bornString)).toEqual(['February 29', '1988-02-29', 'December 21']);
  expect(found[2].bornParts).toEqual({ month: 12, day: 21 });
  configure({ locale: 'de' });
  expect(found[0].bornString).toBe('29. Februar');
  expect((await refusal(() => people.create({ bornString: '30.2.' }))).issues).toMatchObject([
    { code: 'impossible' },
  ]);
});

test('stored text that is no date is shown, and survives its form', async () => {
  const { session, people } = await peopleWith({ optionalYear: true });
  await session.sql(`INSERT INTO "people" ("born") VALUES ('spring')`);
  const [person] = await people.find();
  people.merge(person, { title: 'edited', bornString: person.bornString });
  await people.save(person);
  expect(await people.get(person.id)).toMatchObject({
    title: 'edited',
    born: 'spring',
    bornString: 'spring',
  });
});
