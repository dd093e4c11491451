import { expectTypeOf, test } from 'vitest';
import { type Stamp, workflowStamps } from './index.js';

declare function typesOf<Types>(macro: { readonly '~types'?: Types }): Types;

declare class User {
  id: number;
}

test('each stage gets two fields, a predicate and scopes', () => {
  const types = typesOf(workflowStamps(['started', 'in_review']));
  expectTypeOf<keyof typeof types.fields>().toEqualTypeOf<`${'started' | 'inReview'}${'ById' | 'At'}`>();
  expectTypeOf(types.fields.inReviewById).toEqualTypeOf<number | null>();
  expectTypeOf(types.fields.inReviewAt).toEqualTypeOf<Date | null>();
  expectTypeOf(types.members.isInReview).toEqualTypeOf<boolean>();
  expectTypeOf<keyof typeof types.scopes>().toEqualTypeOf<
    | `${'started' | 'inReview'}${'' | 'By' | 'Between'}`
    | `not${'Started' | 'InReview' | 'CurrentStage'}`
    | 'currentStage'
  >();
  expectTypeOf<keyof typeof types.references>().toBeNever();
});

test('stage names are literal types', () => {
  const { members, scopes, statics } = typesOf(workflowStamps(['started', 'approved']));
  type Key = 'started' | 'approved';
  expectTypeOf(members.currentStage).toEqualTypeOf<Key | null>();
  expectTypeOf(members.stamps).toEqualTypeOf<Stamp<Key, number>[]>();
  expectTypeOf(members.stamp('started', 7).unstamp('approved')).toEqualTypeOf(members);
  expectTypeOf(scopes.currentStage).toEqualTypeOf<(Key | null)[]>();
  expectTypeOf(statics.stages.map(({ stage }) => stage)).toEqualTypeOf<Key[]>();
  expectTypeOf(statics.stages.map((each) => each.actorAttribute)).toEqualTypeOf<`${Key}ById`[]>();
  // @ts-expect-error: no such stage.
  members.stamp('aproved', 7);
  // @ts-expect-error: no such stage.
  members.unstamp('aproved');
  // @ts-expect-error: no actor.
  members.stamp('approved', undefined);
  // @ts-expect-error: the current stage is read-only.
  members.currentStage = 'started';
});

test('ids other than integers are text', () => {
  const big = typesOf(workflowStamps(['a'], { idType: 'bigint' }));
  expectTypeOf(big.fields.aById).toEqualTypeOf<string | null>();
  const uuid = typesOf(workflowStamps(['a'], { idType: 'uuid' }));
  expectTypeOf(uuid.members.stamps).toEqualTypeOf<Stamp<'a', string>[]>();
  // @ts-expect-error: a number is no uuid.
  uuid.members.stamp('a', 7);
});

test('the actor gives each stage a reference', () => {
  const types = typesOf(workflowStamps(['started', 'approved'], { actor: () => User }));
  expectTypeOf(types.references).toEqualTypeOf<{ startedBy: typeof User; approvedBy: typeof User }>();
});

test('prefix and suffix rename the predicate and the scopes, and not the fields', () => {
  const types = typesOf(workflowStamps(['paid'], { prefix: 'was', suffix: 'once' }));
  expectTypeOf(types.members.isWasPaidOnce).toEqualTypeOf<boolean>();
  expectTypeOf(types.scopes.notWasPaidOnce).toEqualTypeOf<[]>();
  expectTypeOf<keyof typeof types.fields>().toEqualTypeOf<'paidById' | 'paidAt'>();
});

test('a function of column names gets the stage, beside other options', () => {
  const macro = workflowStamps(['started', 'approved'], {
    actor: () => User,
    idType: 'uuid',
    columns: (stage) => {
      expectTypeOf(stage).toEqualTypeOf<'started' | 'approved'>();
      return { by: `${stage}_by` };
    },
  });
  expectTypeOf(typesOf(macro).fields.startedById).toEqualTypeOf<string | null>();
  expectTypeOf(typesOf(macro).references.startedBy).toEqualTypeOf<typeof User>();
});

test('mistakes do not compile', () => {
  // @ts-expect-error: a mistyped option.
  workflowStamps(['a'], { idType: 'uuid', lables: {} });
  // @ts-expect-error: no such stage.
  workflowStamps(['a'], { labels: { a: 'A', b: 'B' } });
  // @ts-expect-error: no such stage.
  workflowStamps(['a'], { columns: { a: { by: 'x' }, b: { by: 'y' } } });
  // @ts-expect-error: no such type.
  workflowStamps(['a'], { idType: 'int' });
  // @ts-expect-error: the class, and not a function that gives it.
  workflowStamps(['a'], { actor: User });
});
