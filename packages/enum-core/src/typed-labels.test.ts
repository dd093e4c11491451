import { expect, test } from 'vitest';
import { defineEnum } from './index.js';

const enumOf = (labels) =>
  defineEnum(Object.fromEntries(labels.map((label, value) => [`k${value}`, { value, label }])));

test.each([
  ["Won't fix", 'Won’t fix'],
  ['Won’t fix', "WON'T FIX"],
  ["Won't fix", 'Won´t fix'],
  ['Hawaiʻi', "Hawai'i"],
  ['Say "hi"', 'Say “hi”'],
  ['צ׳ק', "צ'ק"],
  ['דו״ח', 'דו"ח'],
  ['مُكتمل', 'مكتمل'],
  ['أحمر', 'احمر'],
  ['Ἀθῆναι', 'ΑΘΗΝΑΙ'],
  ['Terminé', 'termine'],
  ['Złożone', 'zlozone'],
  ['Đã gửi', 'da gui'],
  ['Ενεργός', 'ΕΝΕΡΓΟΣ'],
  ['Μάιος', 'ΜΑΪΟΣ'],
  ['Завершён', 'ЗАВЕРШЕН'],
  ['Новый', 'НОВЫЙ'],
  ['აქტიური', 'ᲐᲥᲢᲘᲣᲠᲘ'],
])('%s may be typed as %s', (label, typed) => {
  expect(enumOf(['Other', label]).parse(typed)).toBe('k1');
});

test.each([
  ['Bàn', 'bán'],
  ['Ano', 'año'],
  ['Мой', 'мои'],
  ['ガード', 'カード'],
  ['कुल', 'कल'],
  ['≠', '='],
  ['≮ 5', '< 5'],
  ['∉', '∈'],
  ['أمام', 'إمام'],
])('%s is not the other word %s', (label, typed) => {
  expect(enumOf([label]).find(typed)).toBeUndefined();
});

test('a spelling that fits as typed wins, and two that fit without accents are ambiguous', () => {
  expect(enumOf(['Côté', 'Cote']).parse('COTE')).toBe('k1');
  expect(() => enumOf(['Côté', 'Côte']).parse('cote')).toThrow('could be any of k0, k1');
});
