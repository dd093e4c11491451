import { NestFactory } from '@nestjs/core';
import {
  Args,
  GraphQLSchemaBuilderModule,
  GraphQLSchemaFactory,
  Query,
  Resolver,
  registerEnumType,
} from '@nestjs/graphql';
import { IsEnum, isEnum, validateSync } from 'class-validator';
import { graphql } from 'graphql';
import { Project, Status } from '../src/project.entity';

// Stored values, labels, and all that an enum object has or holds.
const names = Object.getOwnPropertyNames(Status).concat(
  Object.getOwnPropertyNames(Object.getPrototypeOf(Status)),
);
const wrong = [
  ...names,
  // A request carries a copy of an object, and never the enum's own, which a spread of the enum must still list.
  ...names.map((name) => JSON.parse(JSON.stringify(Reflect.get(Status, name)) ?? 'null')),
  'drfat',
  'Draft',
  '',
  0,
  1,
  2,
  3,
  '1',
  true,
  null,
  undefined,
  {},
  [],
];

test('@IsEnum(Status.enum) accepts the keys alone', () => {
  class Dto {
    @IsEnum(Status.enum) status: unknown;
  }
  const isValid = (status: unknown) => validateSync(Object.assign(new Dto(), { status })).length === 0;
  expect([...Status.keys, ...wrong].filter(isValid)).toEqual(['draft', 'active', 'archived']);
});

test.each([
  ['Status', Status],
  ['Project.enums.status', Project.enums.status],
])('the check behind @IsEnum(%s) accepts no wrong value', (_name, values) => {
  expect(wrong.filter((input) => isEnum(input, values))).toEqual([]);
});

async function schemaWith(values: object) {
  registerEnumType(values, { name: 'Status' });
  @Resolver()
  class StatusResolver {
    @Query(() => values)
    echo(@Args('status', { type: () => values }) status: string) {
      return status;
    }
  }
  const context = await NestFactory.createApplicationContext(GraphQLSchemaBuilderModule, { logger: false });
  return context
    .get(GraphQLSchemaFactory)
    .create([StatusResolver])
    .finally(() => context.close());
}

test('registerEnumType(Status.enum) takes and gives keys', async () => {
  const schema = await schemaWith(Status.enum);
  const echo = jest.fn(({ status }: { status: string }) => status);
  const ask = (source: string) => graphql({ schema, rootValue: { echo }, source });

  expect((await ask('{ echo(status: active) }')).data).toEqual({ echo: 'active' });
  expect((await ask('{ echo(status: drfat) }')).errors?.[0].message).toMatch(/"drfat" does not exist/);
  expect(echo.mock.calls.map(([given]) => given.status)).toEqual(['active']);
  expect((await ask('{ __type(name: "Status") { enumValues { name } } }')).data).toEqual({
    __type: { enumValues: [{ name: 'draft' }, { name: 'active' }, { name: 'archived' }] },
  });
});

// NestJS keeps what is registered, so this comes last.
test('registerEnumType(Status) gives no schema', async () => {
  await expect(schemaWith(Status)).rejects.toThrow(/Names must start with|Schema generation error/);
});
