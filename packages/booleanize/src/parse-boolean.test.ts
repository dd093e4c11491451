import { configure } from '@x/core';
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { parseBoolean } from './parse-boolean.js';

function parse(input, whenTrue = 'Billable', whenFalse = 'In house') {
  const parsed = parseBoolean(input, () => [
    [true, whenTrue],
    [false, whenFalse],
  ]);
  return 'issue' in parsed ? parsed.issue.code : parsed.value;
}

afterEach(() => configure({ locale: undefined }));

test.each([true, 1, 1n, '1', '١', 'true', ' TRUE ', 't', 'Yes', 'ｙ', 'oN', 'BILLABLE'])(
  '%s is true',
  (input) => {
    expect(parse(input)).toBe(true);
  },
);

test.each([false, 0, 0n, '0', 'false', 'False\n', 'F', 'no', 'N', 'off', 'in  HOUSE'])(
  '%s is false',
  (input) => {
    expect(parse(input)).toBe(false);
  },
);

test.each([null, '', ' ', '\u200b'])('%j is blank', (input) => {
  expect(parse(input)).toBeNull();
});

test.each([
  [2],
  [-1],
  [Number.NaN],
  ['2'],
  ['tru'],
  ['yes please'],
  ['null'],
  ['constructor'],
  [{}],
  [new Date(1)],
])('%j is refused', (input) => {
  expect(parse(input)).toBe('not-a-boolean');
});

test.each([
  [['0', '1'], true],
  [['', 'on'], true],
  [['1', '1'], true],
  [['0'], false],
  [['1', '0'], 'not-a-boolean'],
  [['junk', '1'], 'not-a-boolean'],
  [['0', 'junk'], 'not-a-boolean'],
  [['0', '0', '1'], 'not-a-boolean'],
  [[['1']], 'not-a-boolean'],
  [[], 'not-a-boolean'],
])('the repeated field %j gives %s', (input, result) => {
  expect(parse(input)).toBe(result);
});

test('labels match in any case, in any script', () => {
  expect(parse('GROSS', 'Groß', 'Klein')).toBe(true);
  expect(parse('HAYIR', 'İyi', 'Hayır')).toBe(false);
  expect(parse('iyi', 'İyi', 'Hayır')).toBe(true);
});

test('a label that contradicts a usual word makes that word ambiguous', () => {
  expect(parse('off', 'Off', 'On')).toBe('ambiguous-boolean');
  expect(parse('yes', 'Off', 'On')).toBe(true);
});

test.each([
  ['off', 'Turned off', 'Turned on', 'ambiguous-boolean'],
  ['on', 'Turned off', 'Turned on', 'ambiguous-boolean'],
  ['off', 'Offline', 'Online', 'ambiguous-boolean'],
  ['on', 'Offline', 'Online', 'ambiguous-boolean'],
  ['off', 'Off duty', 'Working', 'ambiguous-boolean'],
  ['off', 'Online', 'Offline', false],
  ['off', 'Official', 'Draft', false],
  ['on', 'Active', 'On hold', true],
])('%s with the labels %s and %s gives %s', (input, whenTrue, whenFalse, result) => {
  expect(parse(input, whenTrue, whenFalse)).toBe(result);
});

test('a letter that starts the label of unknown is ambiguous, unless it is itself a label', () => {
  const read = (input, unknown) =>
    parseBoolean(input, () => [
      [true, 'Y'],
      [false, 'N'],
      [null, unknown],
    ]);
  expect(read('t', 'TBD').issue.code).toBe('ambiguous-boolean');
  expect(read('n', 'N/A')).toEqual({ value: false });
});

test('no label changes the meaning of true, false, 1 or 0', () => {
  const label = fc.oneof(fc.constantFrom('False', 'True', '0', '1', ''), fc.string());
  fc.assert(
    fc.property(label, label, (whenTrue, whenFalse) => {
      const results = ['true', '1', 'false', '0'].map((input) => parse(input, whenTrue, whenFalse));
      expect(results).toEqual([true, true, false, false]);
    }),
    { seed: 1 },
  );
});

test.each([
  ['T', 'Ya', 'Tidak', 'ambiguous-boolean'],
  ['Y', 'Ya', 'Tidak', true],
  ['N', 'Ναι', 'Όχι', 'ambiguous-boolean'],
  ['T', 'Готово', 'Требуется', 'ambiguous-boolean'],
  ['N', 'Да', 'Нет', false],
  ['T', 'Paid', '(To pay)', 'ambiguous-boolean'],
  ['t', 'Done', '✗ To do', 'ambiguous-boolean'],
  ['t', 'Sí', '¡Todavía no!', 'ambiguous-boolean'],
  ['N', 'Nová', 'Stará', 'ambiguous-boolean'],
  ['F', 'Finished', 'Open', 'ambiguous-boolean'],
  ['y', 'Var', 'Yok', 'ambiguous-boolean'],
  ['T', 'Tak', 'Nie', true],
  ['yes', 'Var', 'Yok', true],
])('the letter %s with the labels %s and %s gives %s', (input, whenTrue, whenFalse, result) => {
  expect(parse(input, whenTrue, whenFalse)).toBe(result);
});

test.each([
  ['nao', 'Sim', 'Não', false],
  ['ΟΧΙ', 'Ναι', 'Όχι', false],
  ['WLACZONY', 'Włączony', 'Wyłączony', true],
  ['won’t do', 'Will do', "Won't do", false],
  ["d'accord", 'D’accord', 'Non', true],
  ['in–house', 'Billable', 'In-house', false],
  ["yo'q", 'Ha', 'Yoʻq', false],
  ['=', '≠', 'Other', 'not-a-boolean'],
  ['côte', 'Côté', 'Côte', false],
  ['cote', 'Côté', 'Côte', 'ambiguous-boolean'],
])('%s as typed for the labels %s and %s gives %s', (input, whenTrue, whenFalse, result) => {
  expect(parse(input, whenTrue, whenFalse)).toBe(result);
});

test.each([
  ['de', 'WAHR', 'FALSCH'],
  ['fr_CA', 'VRAI', 'FAUX'],
  ['el', 'ΑΛΗΘΕΣ', 'ΨΕΥΔΕΣ'],
  ['el', 'ΑΛΗΘΗΣ', 'ΨΕΥΔΗΣ'],
  ['pl', 'PRAWDA', 'FAŁSZ'],
  ['ru', 'ИСТИНА', 'ЛОЖЬ'],
  ['tr', 'DOĞRU', 'YANLIŞ'],
])("a spreadsheet's words are read in %s, and only there", (locale, whenTrue, whenFalse) => {
  expect(parse(whenTrue)).toBe('not-a-boolean');
  configure({ locale });
  expect([parse(whenTrue), parse(whenFalse)]).toEqual([true, false]);
});

test.each([
  ['tr', 'Y', true],
  ['az', 'y', true],
  ['id-ID', 'T', true],
  ['el', 'N', false],
  ['sw', 'n', false],
])('in %s, %s starts the word for the opposite, and is read only as a label', (locale, letter, usual) => {
  expect(parse(letter)).toBe(usual);
  configure({ locale });
  expect(parse(letter)).toBe('ambiguous-boolean');
  expect(usual ? parse(letter, letter, 'X') : parse(letter, 'X', letter)).toBe(usual);
});

test("a label wins over a spreadsheet's word", () => {
  configure({ locale: 'de' });
  expect(parse('falsch', 'Falsch', 'Echt')).toBe(true);
});

test.each([
  ['1.0', true],
  ['1,00', true],
  ['0.0', false],
  ['1.000', 'not-a-boolean'],
  ['0.1', 'not-a-boolean'],
  ['10', 'not-a-boolean'],
])('the number %s gives %s', (input, result) => {
  expect(parse(input)).toBe(result);
});
