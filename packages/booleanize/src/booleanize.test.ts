import { DefinitionError } from '@x/core';
import { expect, test } from 'vitest';
import { booleanize } from './index.js';

const names = (list) => list.map(({ name }) => name).join(' ');

test.each([
  ['active', {}, 'activeLabel toggleActive isActive', 'active notActive'],
  ['isActive', {}, 'isActiveLabel toggleActive', 'active notActive'],
  ['is_open', {}, 'is_openLabel toggleOpen isOpen', 'open notOpen'],
  ['hasAvatar', {}, 'hasAvatarLabel toggleHasAvatar', 'hasAvatar notHasAvatar'],
  ['canEdit', {}, 'canEditLabel toggleCanEdit', 'canEdit notCanEdit'],
  ['issued', {}, 'issuedLabel toggleIssued isIssued', 'issued notIssued'],
  ['can', {}, 'canLabel toggleCan isCan', 'can notCan'],
  [
    'isActive',
    { prefix: 'account', suffix: 'now' },
    'isActiveLabel toggleAccountActiveNow isAccountActiveNow',
    'accountActiveNow notAccountActiveNow',
  ],
  [
    'paid',
    { unknown: true },
    'paidLabel togglePaid isPaid isPaidFalse isPaidUnknown',
    'paid notPaid paidFalse notPaidFalse paidUnknown notPaidUnknown',
  ],
])('%s with %j gets its names', (attribute, options, members, scopes) => {
  const macro = booleanize(attribute, options);
  expect([names(macro.members), names(macro.scopes)]).toEqual([members, scopes]);
});

test("an attribute's own options win over the shared ones", () => {
  const { columns } = booleanize(
    { a: ['Yes', 'No'], b: { default: true, column: 'bee' } },
    { default: false },
  );
  expect(columns).toMatchObject([
    { attribute: 'a', default: false, nullable: false },
    { attribute: 'b', default: true, name: 'bee' },
  ]);
});

test.each([
  [[], {}, 'name at least one attribute'],
  [undefined, {}, 'name at least one attribute'],
  ['', {}, 'an attribute needs a name'],
  [['a', 'a'], {}, 'named twice'],
  [['a', 'b'], { column: 'c' }, 'cannot share one column'],
  [{ a: 'Yes' }, {}, 'neither labels nor options'],
  [{ a: { nulable: true } }, {}, 'unknown option "nulable"'],
  ['a', ['Yes', 'No'], 'the options must be an object'],
  ['a', true, 'the options must be an object'],
  ['a', { default: 'false' }, 'default cannot be "false"'],
  ['a', { labels: ['Yes'] }, 'labels must be two texts'],
  ['a', { labels: ['Yes', 'YES'] }, 'a label of its own'],
  ['a', { unknown: 'False' }, 'a label of its own'],
  ['a', { unknown: true, nullable: false }, 'unknown needs a nullable column'],
])('%j with %j fails when it is defined', (attributes, options, message) => {
  expect(() => booleanize(attributes, options)).toThrow(DefinitionError);
  expect(() => booleanize(attributes, options)).toThrow(message);
});
