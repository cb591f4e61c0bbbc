import { expect, test } from 'vitest';
import { overridesOf } from './projects.ts';
import { parseSemantics, resolveSemantics } from './settings.ts';
import { departures, STANDARD_SEMANTICS } from '../spec/semantics.ts';

test('reads a list of settings, and fills in the rest', () => {
  const given = parseSemantics(' fields = set,decorator-this=undefined, fields=set,');
  expect(resolveSemantics(given)).toEqual({ ...STANDARD_SEMANTICS, fields: 'set', 'decorator-this': 'undefined' });
  expect(departures(resolveSemantics(given))).toEqual(['fields=set', 'decorator-this=undefined']);
  expect(departures(parseSemantics('fields=define'))).toEqual([]);
});

test("a switch that is given wins over a dialect's", () => {
  expect(resolveSemantics({ decorators: '2023-05' })['extra-initializers']).toBe('before-fields');
  const given = parseSemantics('decorators=2023-05,extra-initializers=after-element');
  expect(resolveSemantics(given)['extra-initializers']).toBe('after-element');
});

test.each([
  [
    'feilds=set',
    "There is no switch named 'feilds'. Did you mean fields? The switches are fields, field-configurable,",
  ],
  ['set', 'Did you mean fields=set?'],
  ['proxy=true', 'Did you mean private-through-proxy?'],
  ['__proto__=x', "There is no switch named '__proto__'. The switches are"],
  ['fields=Set', "fields takes define, set or set-initialized, not 'Set'. Did you mean set?"],
  ['fields=loose', /not 'loose'\.$/],
  ['fields', 'but no value is given'],
  ['fields=set=x', "not 'set=x'"],
  ['fields=set,fields=define', 'fields is given twice, as set and as define.'],
  [',', 'No switch is given.'],
  ['decorators=2022', 'Did you mean 2022-03?'],
])('refuses %s', (text, message) => expect(() => parseSemantics(text)).toThrow(message));

test('refuses a record with a value that is no string', () => {
  expect(() => resolveSemantics({ 'field-configurable': false } as never)).toThrow('takes true or false, as a string');
});

test('the standard design of private state is left out of the record', () => {
  expect(resolveSemantics({ private: 'standard' })).toStrictEqual({ ...STANDARD_SEMANTICS });
  expect(departures({ private: 'standard' })).toEqual([]);
  expect(departures(resolveSemantics(parseSemantics('private=keyword')))).toEqual(['private=keyword']);
  expect(() => parseSemantics('private=symbol')).toThrow('Did you mean symbols?');
});

test('a design of private state is among what overrides the settings of a file', () => {
  expect(overridesOf(undefined, resolveSemantics({ private: 'symbols' }))).toEqual({ private: 'symbols' });
});
