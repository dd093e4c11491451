import { runInNewContext } from 'node:vm';
import type { INestApplication } from '@nestjs/common';
import request from 'supertest';
import { DataSource } from 'typeorm';
import { Project } from '../src/project.entity';
import { User } from '../src/user.entity';
import { startApp } from './start-app';

let app: INestApplication;
const http = () => request(app.getHttpServer());
const projects = () => app.get(DataSource).getRepository(Project);
const rows = () => projects().query('SELECT title, status, billable FROM project');

beforeAll(async () => {
  app = await startApp();
}, 60_000);
beforeEach(() => projects().clear());
afterAll(() => app.close());

test('the glob finds the entities, and their tables get the CHECK constraints', async () => {
  const source = app.get(DataSource);
  expect(source.entityMetadatas.map(({ target }) => target)).toEqual(expect.arrayContaining([Project, User]));
  await expect(source.query("INSERT INTO project (title, status) VALUES ('Roof', 9)")).rejects.toThrow(
    /CHECK/,
  );
});

describe('a body', () => {
  test('is stored as values and answered with keys, without the fields that the schema does not name', async () => {
    const sent = { title: 'Roof', status: 'active', billable: false, approvedById: 7 };
    const { body } = await http().post('/projects').send(sent).expect(201);
    expect(body).toEqual({
      ...sent,
      id: expect.any(Number),
      statusLabel: 'Active',
      approvedById: null,
      approvedAt: null,
    });
    expect(await rows()).toEqual([{ title: 'Roof', status: 1, billable: 0 }]);
  });

  test('takes the defaults', async () => {
    await http().post('/projects').send({ title: 'Roof' }).expect(201);
    expect(await rows()).toEqual([{ title: 'Roof', status: 0, billable: 1 }]);
  });

  test('that is wrong is a 422 with the issues of both schemas, and writes nothing', async () => {
    const { body } = await http()
      .post('/projects')
      .send({ title: '', status: 'drfat', billable: 'maybe' })
      .expect(422);
    expect(body.issues).toEqual([
      { attribute: 'status', code: 'not-one-of', message: '"drfat" is not one of draft, active, archived' },
      expect.objectContaining({ attribute: 'billable', code: 'not-a-boolean' }),
      expect.objectContaining({ attribute: 'title' }),
    ]);
    expect(await rows()).toEqual([]);
  });

  test.each([[undefined], [[]]])('that is %j is a 422', async (sent) => {
    const { body } = await http().post('/projects').send(sent).expect(422);
    expect(body.issues).toContainEqual(expect.objectContaining({ code: 'not-a-form' }));
  });
});

describe('the locale', () => {
  test('belongs to each of many concurrent requests', async () => {
    const cases = [
      ['pt-BR,en;q=0.5', 'Ativo'],
      ['en', 'Active'],
      ['de', 'Active'],
    ];
    const many = [...cases, ...cases, ...cases];
    const answers = await Promise.all(
      many.map(([header]) =>
        http().post('/projects').set('Accept-Language', header).send({ title: 'Roof', status: 'active' }),
      ),
    );
    expect(answers.map(({ body }) => body.statusLabel)).toEqual(many.map(([, label]) => label));
  });

  test('translates a 422', async () => {
    const { body } = await http()
      .post('/projects')
      .set('Accept-Language', 'pt')
      .send({ title: 'Roof', status: 'x' })
      .expect(422);
    expect(body.issues[0].message).toBe('"x" não é um de draft, active, archived');
  });
});

describe('a stamp', () => {
  test('is given once', async () => {
    const { id } = await projects().save({ title: 'Roof' });
    const before = Date.now();
    const { body } = await http().post(`/projects/${id}/approval`).send({ userId: 7 }).expect(201);
    expect(Date.parse(body.approvedAt)).toBeGreaterThanOrEqual(before);
    await http().post(`/projects/${id}/approval`).send({ userId: 8 }).expect(409);
    await http()
      .post(`/projects/${id + 1}/approval`)
      .send({ userId: 8 })
      .expect(404);
    expect((await projects().findOneByOrFail({ id })).approvedById).toBe(7);
  });

  test('takes a Date of another realm', async () => {
    const at: Date = runInNewContext("new Date('2026-01-02T03:04:05.678Z')");
    expect(at).not.toBeInstanceOf(Date);
    await projects().save(projects().create({ title: 'Roof' }).stamp('approved', 7, at));
    const [found] = await projects().findBy(Project.where.approvedBetween(at, at));
    expect(found.approvedAt?.toISOString()).toBe('2026-01-02T03:04:05.678Z');
  });
});

describe('the filter by key', () => {
  const titles = (body: { data: Project[] }) => body.data.map(({ title }) => title).join('');

  beforeEach(() =>
    projects().insert([
      { title: 'a', status: 'draft' },
      { title: 'b', status: 'active' },
      { title: 'c', status: 'archived' },
      { title: 'd', status: 'active' },
    ]),
  );

  test.each([
    ['', 'abcd'],
    ['filter.status=active', 'bd'],
    ['filter.status=$eq:draft', 'a'],
    ['filter.status=$in:draft,archived', 'ac'],
    ['filter.status=$not:active', 'ac'],
    ['filter.status=$not:$eq:draft', 'bcd'],
    ['filter.status=$not:$in:draft,active', 'c'],
    ['filter.status=$not:draft&filter.status=$not:archived', 'bd'],
    ['filter.status=active&filter.title=$in:a,b', 'b'],
    ['filter.status=active&filter=title=$eq:b OR title=$eq:c', 'b'],
  ])('?%s gives %s', async (query, expected) => {
    const { body } = await http().get(`/projects?${query}`).expect(200);
    expect([titles(body), body.meta.totalItems]).toEqual([expected, expected.length]);
  });

  test('stays in the link to the next page', async () => {
    const first = await http().get('/projects?filter.status=active&limit=1').expect(200);
    const { search } = new URL(first.body.links.next);
    const second = await http().get(`/projects${search}`).expect(200);
    expect([titles(first.body), titles(second.body)]).toEqual(['b', 'd']);
  });

  test.each(['drfat', '$in:draft,drfat', '$not:drfat', '$in:', '', '9', 'constructor'])(
    'refuses "%s" with a 422',
    async (text) => {
      const { body } = await http().get('/projects').query({ 'filter.status': text }).expect(422);
      expect(body.issues).toEqual([expect.objectContaining({ attribute: 'status' })]);
    },
  );

  test.each([
    'filter.status=$gt:draft',
    'filter.status=$null',
    'filter.status=$in',
    'filter=status=$eq:active',
  ])('refuses ?%s with a 400', async (query) => {
    const { body } = await http().get(`/projects?${query}`).expect(400);
    expect(body.message).toMatch(/takes \$eq, \$in and \$not|'status' is not filterable/);
  });
});

test('Swagger documents the body with its keys and labels, and the filter', async () => {
  const { body } = await http().get('/api-json').expect(200);
  const { post, get } = body.paths['/projects'];
  expect(post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['title'],
    properties: {
      title: { type: 'string', maxLength: 80 },
      billable: { type: 'boolean' },
      status: {
        enum: ['draft', 'active', 'archived'],
        oneOf: [{ title: 'Draft' }, { title: 'Active' }, { title: 'Filed away' }],
      },
    },
  });
  expect(get.parameters).toEqual([expect.objectContaining({ name: 'filter.status', in: 'query' })]);
  await http()
    .get('/api')
    .expect(200, /swagger-ui/);
});
