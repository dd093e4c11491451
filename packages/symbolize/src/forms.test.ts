import { UsageError } from '@x/core';
import { defineEnum } from '@x/enum-core';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { checkbox, radios, select } from './forms.js';

const Os = defineEnum({ mac: { value: 1, label: 'Mac OS X' }, linux: 2, beos: { value: 3, retired: true } });
const shown = (field) => field.choices.map(({ value, chosen }) => (chosen ? `[${value}]` : value));

function elements(node) {
  return (node.childNodes ?? []).flatMap((child) => {
    if (!child.tagName) return [];
    const attributes = Object.fromEntries(child.attrs.map(({ name, value }) => [name, value]));
    return [
      { tag: child.tagName, text: child.childNodes[0]?.value ?? '', ...attributes },
      ...elements(child),
    ];
  });
}

test('a select is plain data and HTML', () => {
  expect(select(Os, 'system', { value: 'linux', name: 'pc[system]' })).toEqual({
    name: 'pc[system]',
    id: 'pc_system',
    label: 'System',
    multiple: false,
    value: 'linux',
    choices: [
      { id: 'pc_system-mac', value: 'mac', label: 'Mac OS X', chosen: false },
      { id: 'pc_system-linux', value: 'linux', label: 'Linux', chosen: true },
    ],
    html:
      '<label for="pc_system">System</label><select name="pc[system]" id="pc_system">' +
      '<option value="mac">Mac OS X</option><option value="linux" selected>Linux</option></select>',
  });
});

test('radios tie each label to its input', () => {
  expect(
    radios(Os, 'os', { value: Os.members.mac, id: 'x', label: 'Runs', attributes: { required: true } }).html,
  ).toBe(
    '<fieldset id="x"><legend>Runs</legend>' +
      '<input required type="radio" name="os" id="x-mac" value="mac" checked><label for="x-mac">Mac OS X</label>' +
      '<input required type="radio" name="os" id="x-linux" value="linux"><label for="x-linux">Linux</label></fieldset>',
  );
});

test('a submitted blank is no choice, and adds none', () => {
  expect(select(Os, 'os', { value: '', blank: 'Any' })).toEqual(select(Os, 'os', { blank: 'Any' }));
  expect(shown(radios(Os, 'os', { value: '' }))).toEqual(['mac', 'linux']);
  expect(shown(radios(Os, 'os', { value: ['', 'linux'] }))).toEqual(['mac', '[linux]']);
});

test('a select with no value gets a blank choice, and any field can ask for one', () => {
  expect(shown(select(Os, 'os'))).toEqual(['[]', 'mac', 'linux']);
  expect(shown(select(Os, 'os', { blank: false }))).toEqual(['mac', 'linux']);
  expect(shown(radios(Os, 'os'))).toEqual(['mac', 'linux']);
  expect(radios(Os, 'os', { blank: true }).choices[0]).toMatchObject({
    value: '',
    label: 'None',
    chosen: true,
  });
  expect(
    select(Os, 'os', { value: 'mac', blank: 'Any', sort: 'label' }).choices.map(({ label }) => label),
  ).toEqual(['Any', 'Linux', 'Mac OS X']);
});

test('own choices keep their order, and never hide the current value', () => {
  const field = select(Os, 'os', { value: 'mac', choices: [{ value: 'linux', label: 'Tux' }, 'beos'] });
  expect(field.choices.map(({ label }) => label)).toEqual(['Tux', 'Mac OS X']);
  expect(shown(select({ tag: 'c' }, 'tag', { choices: ['b', 'a'] }))).toEqual(['b', 'a', '[c]']);
  expect(() => select(Os, 'os', { choices: ['lunix'] })).toThrow('"lunix" is not a key');
  expect(() => select({ tag: 'c' }, 'tag')).toThrow('needs choices');
});

test('a retired or unknown value is shown only as the current one', () => {
  expect(shown(select(Os, 'os', { value: 'beos' }))).toEqual(['mac', 'linux', '[beos]']);
  expect(shown(select(Os, 'os', { value: 9 }))).toEqual(['mac', 'linux', '[9]']);
  expect(shown(select(Os, 'os', { value: 'MAC' }))).toEqual(['mac', 'linux', '[MAC]']);
  expect(shown(select(Os, 'os', { value: 2 }))).toEqual(['mac', '[linux]']);
});

test('a list of values gives a multiple select or checkboxes, which also submit when empty', () => {
  const field = select(Os, 'os', { value: ['linux', 'mac'], label: false });
  expect(field.value).toEqual(['linux', 'mac']);
  expect(field.html).toMatch(/^<input type="hidden" name="os" value=""><select name="os" id="os" multiple>/);
  const inputs = elements(parseFragment(radios(Os, 'os', { multiple: true }).html)).filter(
    ({ tag }) => tag === 'input',
  );
  expect(inputs.map(({ type }) => type)).toEqual(['hidden', 'checkbox', 'checkbox']);
});

test('a checkbox comes after a hidden 0, which is disabled with it', () => {
  expect(checkbox({ agreed: true }, 'agreed').html).toBe(
    '<input type="hidden" name="agreed" value="0">' +
      '<input type="checkbox" name="agreed" id="agreed" value="1" checked><label for="agreed">Agreed</label>',
  );
  expect(checkbox({ agreed: true }, 'agreed', { value: null }).checked).toBe(false);
  expect(checkbox({}, 'agreed', { attributes: { disabled: true } }).html).toContain('value="0" disabled>');
  expect(() => checkbox({ agreed: 'false' }, 'agreed')).toThrow(UsageError);
});

test('a mistyped option or attribute name is refused', () => {
  expect(() => select(Os, 'os', { selected: 'mac' })).toThrow('unknown option "selected"');
  expect(() => select(Os, 'os', { attributes: { 'a b': 'c' } })).toThrow(UsageError);
});

test('any text comes out of an HTML parser as it went in, with ids that differ', () => {
  const part = fc.constantFrom('<b>', '</select>', '"', "'", '&amp;', '&', ' ', '-', '20', '_', 'é', '😀');
  const text = fc.array(part, { maxLength: 4 }).map((parts) => `x${parts.join('')}`);
  const property = fc.property(fc.uniqueArray(text, { minLength: 1 }), text, (keys, other) => {
    const Any = defineEnum(
      Object.fromEntries(keys.map((key, value) => [key, { value, label: key + other }])),
    );
    const options = { value: keys[0], name: other, label: other, attributes: { title: other } };

    const [label, list, ...items] = elements(parseFragment(select(Any, 'a', options).html));
    expect([label.text, label.for, list.name, list.title]).toEqual([other, list.id, other, other]);
    expect(items.map((item) => [item.tag, item.value, item.text])).toEqual(
      keys.map((key) => ['option', key, key + other]),
    );

    const group = elements(parseFragment(radios(Any, 'a', options).html));
    const inputs = group.filter(({ tag }) => tag === 'input');
    expect(group).toHaveLength(2 + 2 * keys.length);
    expect(inputs.map(({ value }) => value)).toEqual(keys);
    expect(inputs.map(({ id }) => group.find((each) => each.for === id).text)).toEqual(
      keys.map((key) => key + other),
    );
  });
  fc.assert(property, { seed: 6 });
});
