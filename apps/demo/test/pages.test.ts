import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { cleanUp, newDatabase, newFolder, orms, startDemo, textOf } from './start-demo.js';

let demo: Awaited<ReturnType<typeof startDemo>>;
beforeAll(async () => {
  const onServer = process.env.TARGET_ENGINE === 'postgres';
  demo = await startDemo(onServer ? { DATABASE_URL: await newDatabase() } : { DATA_DIR: newFolder() });
});
afterAll(cleanUp);

const all = (html, pattern) => [...html.matchAll(pattern)].map(([, part]) => textOf(part));
const titles = ({ html }) => all(html, /<th scope="row"><a[^>]*>(.*?)<\/a>/g);
const counts = ({ html }) => all(html, /<\/span> <b>(\d+)<\/b>/g).map(Number);
const times = ({ html }) => all(html, /<time datetime="(.*?)"/g);
const chosen = ({ html }) => all(html.split('<main')[1], /value="([^"]*)" (?:selected|checked)/g);
const preview = async (query, dueAtString) =>
  JSON.parse((await demo.post(`/projects/preview?${query}`, { dueAtString })).html);

// These come first: they read the sample data as it was seeded.
describe.each(orms)('the list on %s', (orm) => {
  const list = (query = '') => demo.get(`/?orm=${orm}&${query}`);

  test('is paged, newest first, with counts per status', async () => {
    const [first, second] = [await list(), await list('page=2')];
    expect(counts(first)).toEqual([16, 3, 5, 2, 4, 2]);
    expect(titles(first)[0]).toBe('One-page checkout');
    expect(new Set([...titles(first), ...titles(second)]).size).toBe(16);
    expect(titles(await list('page=1e99'))).toEqual(titles(second));
    expect(titles(await list('page=-x'))).toEqual(titles(first));
  });

  test('combines scopes, and its counts follow all but the status', async () => {
    const page = await list('status=active&kind=bug&billing=internal&approval=waiting&priority=high');
    expect(titles(page)).toEqual(['Duplicate invoice emails']);
    expect(counts(await list('status=active&kind=bug'))).toEqual([3, 0, 2, 0, 1, 0]);
    expect(counts(await list('billing=billable&approval=approved'))).toEqual([7, 0, 2, 0, 4, 1]);
    expect((await list('status=draft&kind=bug')).main).toContain('No project matches');
  });

  test('refuses a mistyped filter before any SQL', async () => {
    const page = await list('status=drfat');
    expect(page.status).toBe(400);
    expect(page.main).toContain('"drfat" is not one of draft, active');
    expect(page.sql).toContain('no SQL');
  });

  test('of users is filtered by role', async () => {
    const { html } = await demo.get(`/users?orm=${orm}&role=admin`);
    expect(all(html, /\/edit">(.*?)</g)).toEqual(['Platform Team', 'Finance Desk']);
  });
});

describe.each(orms)('on %s', (orm) => {
  const post = (path, fields, query = '') => demo.post(`${path}?orm=${orm}&${query}`, fields);
  const create = (fields = {}, query = '') => post('/projects/new', { title: 'Test', ...fields }, query);

  test('a new project reads the same through every ORM', async () => {
    const fields = { status: 'On Hold', kind: 'bug', priority: 'low', billable: '1', startedById: '2' };
    const page = await create({ ...fields, dueAtString: 'Jul 4 2031 3pm' }, 'zone=America/New_York');
    expect(page.sql).toMatch(/Your change.*insert into "projects".*\$\d = "Test"/i);
    for (const other of orms) {
      const form = await demo.get(`${page.path}/edit?orm=${other}`);
      expect(chosen(form)).toEqual(['paused', 'bug', 'low', '1', '2', '', '']);
      expect(form.html).toContain('value="2031-07-04 19:00"');
    }
  });

  test('bad input gives 422, what was typed and each message, and saves nothing', async () => {
    const before = counts(await demo.get('/'));
    const page = await create({
      ...{ title: '  ', summary: 'Keep me', status: 'drfat', kind: '', priority: 'high', billable: '1' },
      ...{ dueAtString: 'Feb 30 2031', startedById: '999', approvedById: 'x', completedById: '3' },
    });
    expect(page.status).toBe(422);
    expect(page.error('title')).toBe('is required');
    expect(page.error('status')).toContain('"drfat" is not one of');
    expect(page.error('dueAtString')).toContain('is not a day in the calendar');
    expect(page.error('startedById')).toBe('is not one of the users');
    expect(page.error('approvedById')).toContain('"x"');
    expect(chosen(page)).toEqual(['drfat', '', 'high', '1', '999', 'x', '3']);
    expect(page.html).toMatch(/value="Keep me".*value="Feb 30 2031"/);
    expect(counts(await demo.get('/'))).toEqual(before);
  });

  test.each([
    ['title', 'x'.repeat(121)],
    ['title', 'a\0b'],
    ['startedById', '99999999999'],
    ['dueAtString', '0001-01-01'],
    ['billable', 'perhaps'],
    ['status', '__proto__'],
    ['status', ''],
  ])('an edit with a bad %s changes nothing', async (name, value) => {
    const before = await demo.get('/projects/16');
    const page = await post('/projects/16/edit', { summary: 'Changed', [name]: value });
    expect(page.status).toBe(422);
    expect(page.error(name)).not.toBe('');
    expect((await demo.get('/projects/16')).main).toBe(before.main);
  });

  test('an edit keeps the stamps that it leaves alone, and can clear one', async () => {
    const made = await create({
      startedById: '1',
      approvedById: '2',
      kind: 'bug',
      dueAtString: '2031-01-01',
    });
    const edit = `${made.path}/edit`;
    const kept = await post(edit, { startedById: '1', approvedById: '', kind: '', dueAtString: '' });
    expect(times(kept)).toHaveLength(2);
    expect(times(kept)).toEqual(times(made));
    expect(kept.main).toMatch(/KindNone.*DueNo date/);
    expect((await post(edit, { approvedById: 'clear' })).main).toContain('Approved Not yet');
  });

  test('a form cannot write what it does not show', async () => {
    const page = await create({ id: '5000', startedById: '1', startedAt: '2001-01-01T00:00:00Z' });
    expect(page.path).not.toBe('/projects/5000');
    expect(Date.parse(times(page)[0])).toBeGreaterThan(Date.parse('2020-01-01'));
  });

  test('a project moves between statuses', async () => {
    const { path } = await create();
    const page = await post(`${path}/status`, { status: 'paused' });
    expect(page.main).toContain('Moved to “On hold”.On hold');
    expect(page.sql).toMatch(/update "projects" set "status" ?= ?\$1 where/i);
    expect((await post(`${path}/status`, { status: 'nope' })).status).toBe(422);
    expect((await post(`${path}/status`, {})).status).toBe(422);
    expect((await post(`${path}/approve`, { approvedById: '' })).status).toBe(422);
    expect((await post(`${path}/approve`, { approvedById: '999' })).status).toBe(422);
  });

  test('a user has roles and a password, which never shows', async () => {
    const name = `Tester ${orm}`;
    const roles = ['', 'admin', 'designer'].map((role) => ['roles', role]);
    const made = await post('/users/new', [['name', name], ...roles, ['password', 'open sesame']]);
    expect(made.main).toContain(`${name}Has a passwordDesignerAdmin`);
    const edit = new RegExp(`href="([^"]*)">${name}`).exec(made.html)[1];

    const kept = await post(edit, { roles: '', password: '' });
    expect(kept.main).toMatch(new RegExp(`${name}Has a password$`));
    const changed = await post(edit, { password: 'open barley' });
    const refused = await post(edit, [['name', ''], ...roles, ['password', 'open wheat']]);
    expect([refused.status, ...chosen(refused)]).toEqual([422, 'designer', 'admin']);

    for (const page of [made, changed]) expect(page.sql).toContain('[hidden]');
    for (const page of [made, kept, changed, refused]) expect(page.html).not.toMatch(/scrypt|ln=|open \w+"/);
  });

  test('text stays text', async () => {
    const title = `<script>alert(1)</script>"'); -- $1 $$ :id ?`;
    const made = await create({ title, summary: title });
    const refused = await create({ title, status: title, dueAtString: title, startedById: title });
    const user = await post('/users/1/edit', { name: title });
    const others = [
      await demo.get('/'),
      await demo.get(`${made.path}/edit`),
      await demo.get(`/?orm=${title}`),
    ];
    expect([made.main, user.main]).toEqual([expect.stringContaining(title), expect.stringContaining(title)]);
    for (const { html } of [made, refused, user, ...others]) {
      expect(html).toContain('&lt;script&gt;alert');
      expect(html).not.toContain('<script>alert');
    }
  });
});

test('of many approvals at once, through all ORMs, exactly one wins', async () => {
  const { path } = await demo.post('/projects/new', { title: 'Contested' });
  const pages = await Promise.all(
    orms.flatMap((orm) =>
      [2, 3, 4, 5].map((id) => demo.post(`${path}/approve?orm=${orm}`, { approvedById: id })),
    ),
  );
  expect(pages.map(({ status }) => status).sort()).toEqual([200, ...Array(11).fill(409)]);
  const winner = /Approved by (.*?)\./.exec(pages.find(({ status }) => status === 200).main)[1];
  for (const { main } of pages) expect(main).toContain(`Approved ${winner}`);
});

test('requests at once each keep their own ORM, locale, zone and SQL', async () => {
  const { path } = await demo.post('/projects/new', { title: 'Shared', dueAtString: '2031-07-04 12:00' });
  const places = [
    ['locale=en&zone=America/New_York', /Draft.*Friday, July 4, 2031 at 8:00/],
    ['locale=pt&zone=America/Sao_Paulo', /Rascunho.*sexta-feira, 4 de julho de 2031 às 0?9:00/],
    ['locale=de&zone=Asia/Tokyo', /Entwurf.*Freitag, 4\. Juli 2031 um 21:00/],
  ];
  const cases = orms.flatMap((orm) => places.map(([query, text]) => [`${path}?orm=${orm}&${query}`, text]));
  const pages = await Promise.all(cases.map(([url]) => demo.get(url)));
  for (const [index, [url, text]] of cases.entries()) {
    expect(pages[index].main).toMatch(text);
    expect(pages[index].sql).toBe((await demo.get(url)).sql);
  }
});

test('the language comes from the browser until one is chosen', async () => {
  const headers = { 'accept-language': 'fr;q=0.9, en;q=0.1, pt-BR;q=0.8' };
  expect((await demo.get('/', headers)).html).toContain('<html lang="pt">');
  expect((await demo.get('/', { ...headers, cookie: 'demo_locale=de' })).html).toContain('<html lang="de">');
  expect((await demo.get('/', { cookie: 'demo_zone=Mars; demo_orm=%' })).status).toBe(200);
  expect((await demo.get('/?zone=Mars')).status).toBe(400);
});

test.each([
  ['pt', 'é obrigatório', 'não está entre', 'não é um dia do calendário'],
  ['de', 'ist erforderlich', 'gehört nicht zu', 'ist kein Tag im Kalender'],
])('messages are translated to %s', async (locale, ...messages) => {
  const page = await demo.post(`/projects/new?locale=${locale}`, { kind: 'x', dueAtString: '2031-02-30' });
  expect(['title', 'kind', 'dueAtString'].map(page.error)).toEqual(
    messages.map((text) => expect.stringContaining(text)),
  );
});

test.each(['en', 'pt', 'de'])('the dates that the form suggests in %s are read', async (locale) => {
  const examples = all((await demo.get(`/projects/new?locale=${locale}`)).main, /[“„](.*?)[”“]/g);
  expect(examples).toHaveLength(3);
  for (const text of examples) expect(await preview(`locale=${locale}`, text)).toMatchObject({ ok: true });
});

test('the preview reads a date in the locale and the zone', async () => {
  expect((await preview('locale=en', '3/4/2031')).text).toContain('March 4');
  expect((await preview('locale=pt', '3/4/2031')).text).toContain('3 de abril');
  expect(await preview('', ' ')).toEqual({ ok: true, text: '' });
  expect(await preview('zone=Europe/Berlin', '2031-03-30 02:30')).toEqual({
    ok: false,
    text: expect.stringContaining('does not exist in Europe/Berlin'),
  });
});

test('a post from another site, a large body and a body that is no form are refused', async () => {
  const before = counts(await demo.get('/'));
  const statusOf = async (headers, more = {}) =>
    (await demo.post('/projects/new', { title: 'No', ...more }, headers)).status;
  expect(await statusOf({ origin: 'https://other.example' })).toBe(403);
  expect(await statusOf({ origin: 'null' })).toBe(403);
  expect(await statusOf({ 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await statusOf({ 'content-type': 'application/json' })).toBe(415);
  expect(await statusOf({}, { padding: 'x'.repeat(33_000) })).toBe(413);
  const body = new Blob([`title=No&padding=${'x'.repeat(33_000)}`]).stream();
  expect((await fetch(`${demo.url}/projects/new`, { method: 'POST', body, duplex: 'half' })).status).toBe(
    413,
  );
  expect(counts(await demo.get('/'))).toEqual(before);
});

test('a request under another host name is refused', async () => {
  const response = await new Promise((resolve) =>
    get(demo.url, { headers: { host: 'other.example' } }, resolve),
  );
  expect(response.resume().statusCode).toBe(403);
});

test.each(['/projects/9999', '/projects/99999999999', '/projects/x/edit', '/users/0/edit', '/nope.css'])(
  '%s is not found',
  async (path) => expect((await demo.get(path)).status).toBe(404),
);

test('the server logged no error', () => {
  expect(demo.output()).toMatch(/^The demo is at .*\n$/);
});
