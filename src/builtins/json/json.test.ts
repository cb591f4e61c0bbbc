import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectLikeNode, printedBy } from '../../testing/like-node.ts';

const quote = JSON.stringify;

function roundTrip(text, space = undefined) {
  return `try {
    const visit = (key, value) => (console.log(key + typeof value + Object.is(value, -0)), value);
    console.log(JSON.stringify(JSON.parse(${quote(text)}), null, ${quote(space)}));
    JSON.parse(${quote(text)}, visit);
  } catch (error) { console.log(error.name); }`;
}

test('valid texts are read and written as in Node', () => {
  const property = fc.property(
    fc.json({ stringUnit: 'binary' }),
    fc.constantFrom(undefined, 2, 11, '\t'),
    (text, space) => expectLikeNode(roundTrip(text, space)),
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('damaged texts are accepted or rejected as in Node', () => {
  const damaged = fc
    .tuple(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(2), fc.constantFrom('', ...'{}[]",:\\u0-+.eE \n\f\u00a0\ud800'))
    .map(
      ([text, at, count, insert]) => text.slice(0, at % text.length) + insert + text.slice((at % text.length) + count),
    );
  const property = fc.property(fc.array(damaged, { minLength: 10 }), (texts) =>
    expectLikeNode(texts.map((text) => roundTrip(text)).join('\n')),
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('any code units are quoted as in Node', () => {
  const unit = fc.constantFrom(...'a"\\/\b\n\0\x1f\x7f', '\ud83d', '\ude00');
  const property = fc.property(fc.string({ unit }), (string) =>
    expectLikeNode(`console.log(JSON.stringify(${quote(string)}))`),
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ['', 'line 1, column 1: expected a value, found the end of the text'],
  ['{\r\n  "a": 1,\n}', "line 3, column 1: expected a property name in double quotes, found '}'"],
  ['[01]', "line 1, column 3: expected ',' or ']', found '1'"],
  ['"a\tb"', 'line 1, column 3: expected an escape sequence for a control character, found U+0009'],
  ['"\\u12g4"', "line 1, column 6: expected a hexadecimal digit, found 'g'"],
])('the error for %j gives its place', (text, message) => {
  const program = `try { JSON.parse(${quote(text)}); } catch (error) { console.log(error.message); }`;
  expect(printedBy(program)).toEqual([`invalid JSON at ${message}`]);
});

test('a reviver gets the source of the last member with a name', () => {
  const program = `JSON.parse('{"a": [1], "a": -1.50e0 }', (key, value, { source }) => console.log(key, source));`;
  expect(printedBy(program)).toEqual(['a -1.50e0', ' undefined']);
});
