import { symbolize } from '@x/symbolize';
import { describe, expect, test } from 'vitest';
import { open, refusal } from '../harness.js';

async function machines(macro, columns = undefined) {
  const { stores, sql } = await open({ Machine: { macros: [macro], columns } });
  return {
    Machine: stores.Machine,
    where: stores.Machine.model.where,
    sql,
    stored: async (name) =>
      (await sql(`SELECT "${name}" FROM "machines" ORDER BY "id"`)).map((row) => row[name]),
  };
}

const codes = async (write) => (await refusal(write)).issues.map(({ code }) => code);

describe('with a list', () => {
  test('it stores the key, with the members and scopes of an enum', async () => {
    const { Machine, where, stored } = await machines(
      symbolize('gui', ['gnome', 'kde'], { default: 'gnome' }),
    );
    await Machine.insertMany([{}, { gui: ' KDE ' }]);
    const machine = await Machine.get(2);
    expect([machine.gui, machine.isKde, machine.guiLabel, machine.guiValue]).toEqual([
      'kde',
      true,
      'Kde',
      'kde',
    ]);
    expect(await stored('gui')).toEqual(['gnome', 'kde']);
    expect(await Machine.ids(where.notGnome())).toEqual([2]);
    await Machine.save(machine.toGnome());
    expect(await Machine.ids(where.gui('gnome'))).toEqual([1, 2]);
  });

  test('a value outside the list is refused, by the CHECK too, and so is blank', async () => {
    const { Machine, sql, stored } = await machines(symbolize('gui', ['gnome', 'kde']));
    expect(await codes(Machine.create({ gui: 'xfce' }))).toEqual(['not-one-of']);
    expect(await codes(Machine.create({ gui: ' ' }))).toEqual(['required']);
    for (const text of ['xfce', 'KDE', 'kde ']) {
      await expect(sql(`INSERT INTO "machines" ("gui") VALUES ('${text}')`)).rejects.toThrow();
    }
    await sql(`INSERT INTO "machines" ("gui") VALUES ('kde')`);
    expect(await stored('gui')).toEqual(['kde']);
  });

  test('nullable takes blank as NULL', async () => {
    const { Machine, stored } = await machines(symbolize('gui', ['gnome'], { nullable: true }));
    await Machine.create({ gui: '' });
    expect(await stored('gui')).toEqual([null]);
  });

  test('labels are given, humanized or the raw keys', async () => {
    const list = { mac: 'Mac OS X', free_bsd: {} };
    const macros = [symbolize('os', list), symbolize('raw', list, { humanize: false, prefix: true })];
    const { Machine } = (await open({ Machine: { macros } })).stores;
    expect(Machine.model.enums.os.labels).toEqual(['Mac OS X', 'Free bsd']);
    const machine = await Machine.create({ os: 'mac os x', raw: 'free_bsd' });
    expect([machine.os, machine.osLabel, machine.rawLabel]).toEqual(['mac', 'Mac OS X', 'free_bsd']);
  });

  test('a renamed key keeps its stored text', async () => {
    const { Machine, stored } = await machines(
      symbolize('os', { macos: { value: 'osx', aliases: ['osx'] } }),
    );
    await Machine.insertMany([{ os: 'osx' }, { os: 'macos' }]);
    expect([(await Machine.get(1)).os, await stored('os')]).toEqual(['macos', ['osx', 'osx']]);
  });

  test('several attributes share a call, under their own names', async () => {
    const { Machine, where } = await machines(
      symbolize(['host', 'guest'], ['linux', 'mac'], { default: 'linux' }),
    );
    const machine = await Machine.create({ guest: 'mac' });
    expect([machine.isHostLinux, machine.isGuestLinux]).toEqual([true, false]);
    expect(await Machine.ids(Machine.and(where.hostLinux(), where.guestMac()))).toEqual([1]);
  });

  test('it adopts a native enum column, which may hold more than the list', async () => {
    const columns = { gui: { type: ['xfce', 'kde', 'gnome'] } };
    const { Machine, where, sql, stored } = await machines(symbolize('gui', ['gnome', 'kde']), columns);
    await Machine.insertMany([{ gui: 'Gnome' }, { gui: 'kde' }]);
    await sql(`INSERT INTO "machines" ("gui") VALUES ('xfce')`);
    expect(await Machine.ids(where.notKde())).toEqual([1, 3]);
    expect(await Machine.ids(Machine.in('gui', ['kde']))).toEqual([2]);
    await Machine.change(await Machine.get(1), { gui: 'kde' }, { when: where.gnome() });
    await Machine.save(Object.assign(await Machine.get(3), { title: 'edited' }));
    expect(await codes(Machine.create({ gui: 'xfce' }))).toEqual(['not-one-of']);
    expect(await stored('gui')).toEqual(['kde', 'kde', 'xfce']);
    expect(await Machine.audit()).toEqual([{ attribute: 'gui', value: 'xfce', count: 1 }]);
  });
});

describe('with no list', () => {
  test('it takes any text, with blank as NULL and the text as its label', async () => {
    const { Machine, where, stored } = await machines(symbolize('tag'));
    await Machine.insertMany([{ tag: " o'clock_2 " }, { tag: ' ' }, { tag: 7 }, {}]);
    expect(await stored('tag')).toEqual(["o'clock_2", null, '7', null]);
    expect((await Machine.get(1)).tagLabel).toBe("o'clock_2");
    expect(await Machine.ids(where.tag("o'clock_2", '7'))).toEqual([1, 3]);
    expect(await Machine.ids(where.notTag('7'))).toEqual([1, 2, 4]);
    expect(await Machine.ids(where.tag(null))).toEqual([2, 4]);
    await refusal(() => where.notTag(undefined));
  });

  test('it refuses what the column cannot hold', async () => {
    const { Machine, stored } = await machines(symbolize('tag', null, { nullable: false, length: 3 }));
    const refused = { '': 'required', four: 'too-long', 'a\0': 'not-text' };
    for (const [tag, code] of Object.entries(refused))
      expect(await codes(Machine.create({ tag }))).toEqual([code]);
    expect(await codes(Machine.create({ tag: ['a'] }))).toEqual(['not-text']);
    await Machine.create({ tag: '😀😀😀' });
    expect(await stored('tag')).toEqual(['😀😀😀']);
  });
});

describe('with [true, false]', () => {
  test('it holds real booleans, and reads the text of forms', async () => {
    const { Machine, where, stored } = await machines(symbolize('on', [true, false]));
    await Machine.insertMany([true, 'true', ['0', '1'], false, ' FALSE ', '0'].map((on) => ({ on })));
    expect((await stored('on')).map(Number)).toEqual([1, 1, 1, 0, 0, 0]);
    const machine = await Machine.get(5);
    expect([machine.on, machine.onValue, machine.onLabel, machine.isOnFalse]).toEqual([
      false,
      false,
      'False',
      true,
    ]);
    await Machine.save(machine.toOnTrue());
    expect(machine.on).toBe(true);
    expect(await Machine.ids(where.onFalse())).toEqual([4, 6]);
    expect(await Machine.ids(where.notOn(false))).toEqual([1, 2, 3, 5]);
    expect(await Machine.ids(Machine.eq('on', false))).toEqual([4, 6]);
    expect(await codes(Machine.create({ on: 'maybe' }))).toEqual(['not-one-of']);
    expect(await codes(Machine.create({ on: '' }))).toEqual(['required']);
  });

  test('it can label NULL', async () => {
    const labels = { true: 'Yes', false: 'No', null: 'Not asked' };
    const { Machine, where } = await machines(symbolize('on', [true, false], { labels, default: false }));
    await Machine.insertMany([{ on: 'yes' }, {}, { on: '' }, { on: 'not asked' }]);
    const all = await Machine.find();
    expect(all.map(({ on }) => on)).toEqual([true, false, null, null]);
    expect(all.map(({ onLabel }) => onLabel)).toEqual(['Yes', 'No', 'Not asked', 'Not asked']);
    expect(all.map(({ isOnNull }) => isOnNull)).toEqual([false, false, true, true]);
    expect(await Machine.ids(where.onNull())).toEqual([3, 4]);
    expect(await Machine.ids(where.notOnTrue())).toEqual([2, 3, 4]);
  });
});
