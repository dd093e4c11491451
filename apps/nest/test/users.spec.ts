import { Body, Controller, type INestApplication, Post, ValidationPipe } from '@nestjs/common';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import request from 'supertest';
import { DataSource } from 'typeorm';
import { User } from '../src/user.entity';
import { startApp } from './start-app';

@Controller('entities')
class EntityBodyController {
  @Post()
  create(@Body(new ValidationPipe({ transform: true })) user: User) {
    return users().save(user);
  }
}

let app: INestApplication;
const http = () => request(app.getHttpServer());
const users = () => app.get(DataSource).getRepository(User);
const ann = { name: 'Ann', plan: 'team', password: 'correct horse' };

beforeAll(async () => {
  app = await startApp([EntityBodyController]);
}, 60_000);
beforeEach(() => users().clear());
afterAll(() => app.close());

describe('ValidationPipe', () => {
  test('passes a DTO on, without the hash that it did not name', async () => {
    await http()
      .post('/users')
      .send({ ...ann, passwordHash: 'mine' })
      .expect(201);
    expect(await users().query('SELECT plan FROM user')).toEqual([{ plan: 1 }]);
    const [user] = await users().find();
    expect(await user.verifyPassword(ann.password)).toBe(true);
  }, 30_000);

  test.each(['teem', 1, 'For teams', null])(
    'refuses the plan %j with a 400 that lists the keys',
    async (plan) => {
      const { body } = await http()
        .post('/users')
        .send({ ...ann, plan })
        .expect(400);
      expect(body.message).toEqual(['plan must be one of the following values: free, team']);
    },
  );

  test('leaves to the save what only a macro refuses, which is a 422', async () => {
    const { body } = await http()
      .post('/users')
      .send({ ...ann, password: '' })
      .expect(422);
    expect(body.issues).toEqual([expect.objectContaining({ attribute: 'password', code: 'required' })]);
    expect(await users().count()).toBe(0);
  });

  test('makes an entity of a body that holds members', async () => {
    const { body } = await http()
      .post('/entities')
      .send({ ...ann, isFree: true, planLabel: 'Free' })
      .expect(201);
    expect(body).toEqual({ id: expect.any(Number), name: 'Ann', plan: 'team' });
    expect(await (await users().findOneByOrFail({ plan: 'team' })).verifyPassword(ann.password)).toBe(true);
  }, 30_000);

  test('makes an entity that refuses to save a wrong key', async () => {
    const { body } = await http()
      .post('/entities')
      .send({ ...ann, plan: 'teem' })
      .expect(422);
    expect(body.issues).toEqual([expect.objectContaining({ attribute: 'plan', code: 'not-one-of' })]);
  });
});

test('ClassSerializerInterceptor gives the columns and an exposed member, and no password or hash', async () => {
  const expected = { id: expect.any(Number), name: 'Ann', plan: 'team', planLabel: 'For teams' };
  expect((await http().post('/users').send(ann).expect(201)).body).toEqual(expected);
  expect((await http().get('/users').expect(200)).body).toEqual([expected]);
}, 30_000);

describe('plainToInstance', () => {
  test('gives members, skips those in its source, and hashes the password at the save', async () => {
    const user = plainToInstance(User, { ...ann, isTeam: false, planLabel: 'Free', toFree: 1 });
    expect([user.isTeam, user.planLabel, user.password]).toEqual([true, 'For teams', '']);
    expect(JSON.stringify(instanceToPlain(user))).not.toContain(ann.password);
    await users().save(user.toFree());
    const stored = await users().findOneByOrFail({ plan: 'free' });
    expect([await stored.verifyPassword(ann.password), await stored.verifyPassword('')]).toEqual([
      true,
      false,
    ]);
  }, 30_000);
});

test('Swagger names the enum of a DTO', async () => {
  const { schemas } = (await http().get('/api-json').expect(200)).body.components;
  expect(schemas.Plan).toEqual({ type: 'string', enum: ['free', 'team'] });
  expect(JSON.stringify(schemas.CreateUserDto.properties.plan)).toContain('#/components/schemas/Plan');
});
