/** Each program asks a question. Its default trace must give the answer: these phrases, in this order. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '#dist/engine-plain.js';
import { traceText } from '../../src/testing/trace-text.ts';

const ANSWERS = {
  'accidental-global': [/creates the global b = 3 +PutValue/, 'an undeclared name is no error here'],
  'private-field-overwritten': ['defines #count = 1', /sets #count = 0.*over 1/],
  'array-equals-not-array': [
    'every object is truthy',
    'ToNumber(false) → 0',
    'ToPrimitive([]) → ""',
    'ToNumber("") → 0',
    'true: compared as 0 and 0',
  ],
  'array-plus-object': [
    'ToPrimitive([]) → "": valueOf() gives an object, so toString() is tried',
    'ToPrimitive({}) → "[object Object]": valueOf() gives an object, so toString() is tried',
    /one string makes it a concatenation +ApplyStringOrNumericBinaryOperator 1\.c/,
    'value is "[object Object]"',
  ],
  'arrow-returns-nothing': ['size: is a label in a block', '→ undefined'],
  'async-return-ticks': [
    'is resolved with a promise, which queues job 1',
    'queues job 2',
    /job 1 runs +NewPromiseResolveThenableJob/,
    'queues job 3, to pass its value on',
    'job 2 runs',
    '│ one',
    'job 3 runs',
    'queues job 5, to resume',
    '│ two',
    'job 5 runs',
    '│ loaded',
    '│ three',
  ],
  banana: ['ToNumber("a") → NaN', '"baNaN"', '"banana"'],
  'base-sees-base-field': [
    'defines wheels = 4',
    '│ 4',
    'wheels = 2, over 4; the fields of Bicycle come only after super() returns',
  ],
  'bound-twice': ['this is { id: 2 }, whatever', 'this is { id: 1 }, whatever', 'who() on { id: 1 } → 1'],
  'bracket-on-next-line': ['no semicolon is inserted before the [', '2 has no property forEach', 'throws TypeError'],
  'chained-assignment': [
    'the target was fixed before the right side',
    'sets x = { n: 2 } on { n: 1 }',
    '{ n: 2 } has no property x',
  ],
  'chained-comparison': ['3 > 2 → true', 'true > 1', 'ToNumeric(true) → 1', 'compared by their code units'],
  'closures-over-let': ['i is 0: turn 1 of the loop has its own i', 'i is 1: turn 2'],
  'closures-over-var': ['queues job 3', 'ends after 3 turns', 'job 1 runs', 'i is 3 by now', '│ 3'],
  'completion-value': ['the left side was read first', '3 + 20 → 23', "the script's value is 23"],
  'constructor-returns': [/\{ x: 2 \}: an object that the constructor returns replaces this +\[\[Construct\]\] 12/],
  'dead-zone': [/cannot read x before its declaration.* GetBindingValue 2/, 'catches the ReferenceError'],
  'default-sort': [/ToString\(\d+\) → "\d+".* CompareArrayElements/, '→ [1, 10, 9]'],
  'early-exit-closes': ['yields 1', 'closes the iterator', '│ closed', 'break ends the loop in turn 1'],
  'empty-block': ['{} is an empty block', 'ToNumber([]) → 0'],
  'equal-to-three-things': ['calls valueOf()', 'compared as 1 and 1', 'calls valueOf()', 'compared as 2 and 2'],
  'field-resets-value': [
    'stores name = "ann"',
    /defines name = undefined, over "ann".* DefineField 6\.b/,
    '│ undefined',
  ],
  'finally-overrides': ['throws Error: lost', 'its return 2 replaces the throw Error: lost'],
  frozen: [
    /has no effect: the property is read-only.* OrdinarySetWithOwnDescriptor 2\.a/,
    'sets host = "x"',
    'not configurable',
  ],
  'function-hoisting': ['pick is hoisted: the declaration on line 3', '→ 2'],
  'function-shadows': ['sets a = 10, over function a; the name is declared in function b', '│ 1'],
  'generator-input': ['no yield gets 10', 'yields 1', 'the yield gives 21', '{ value: 42, done: true }'],
  'getter-without-setter': ['has no effect: the property has no setter', 'the getter size() → 1'],
  'key-order': ['"1", "2", "b": integers ascending'],
  'literal-rounds': ['is read as 10000000000000000', 'octal, so it is 8'],
  'long-loop': ['turn 501', 'sets sum = 0, over 124750', /ends after 1000 turns .* sum = 374750/],
  'lost-this': [
    'hi() on {',
    'this is globalThis: the call gave no receiver',
    'an arrow function uses the this of the code that made it',
  ],
  'map-parse-int': [/parseInt\("7", 1, .*→ NaN/, /parseInt\("11", 2, .*→ 3/],
  'map-skips-holes': ['there is no element [0]: it is a hole', '→ [<hole>, <hole>]'],
  'null-and-zero': ['null and undefined equal only each other', 'ToNumeric(null) → 0'],
  'null-skips-default': ['size = null: only undefined takes the default'],
  'object-as-key': ['ToPropertyKey({ key: 1 }) → "[object Object]"', 'ToPropertyKey({ key: 2 }) → "[object Object]"'],
  'parse-int-small': ['→ "5e-7"', '→ 5'],
  'postfix-to-itself': ['sets i = 1, over 0; the expression gives the old value', 'sets i = 0, over 1'],
  'receiver-reassigned': [
    /the receiver was fixed before the arguments were evaluated.* EvaluateCall 1/,
    'Set {}.add("replaced")',
  ],
  recursion: ['calls fact(15)', 'deeper: calls fact(1)', 'more calls', 'value is 1307674368000'],
  'replaced-prototype': ['→ 4, inherited from', '{ legs: 3 } is not on its prototype chain'],
  'return-newline': ['a line break after return ends the statement'],
  'shared-prototype-array': ['→ [], inherited from Cart.prototype', '→ [1], inherited from Cart.prototype'],
  'sticky-regexp': [/→ true.* lastIndex 1/, /lastIndex 1.* → false/],
  'switch-falls-through': ['"1" === 1 is false', 'this case is chosen', 'falls through'],
  'task-order': [
    /queues job 1.* after all promise jobs/,
    'queues job 2',
    'already resolved',
    '│ sync',
    'job 2 runs',
    'job 1 runs',
  ],
  tenths: ['→ 0.30000000000000004: Numbers are binary fractions', '=== 0.3 → false'],
  'typed-array-bounds': ['ToUint8(257) → 1', /has no effect: the index is outside.* TypedArraySetElement/],
  'var-hoisting': [
    /name is undefined: its var is hoisted to the top of function greet.* FunctionDeclarationInstantiation/,
  ],
};

const folder = new URL('programs/', import.meta.url);
const read = (name) => readFileSync(new URL(`${name}.js`, folder), 'utf8');

test('every program has its answer', () => {
  const names = readdirSync(folder).map((name) => name.replace(/\.js$/, ''));
  expect(names.sort()).toEqual([...Object.keys(ANSWERS), 'await-in-field'].sort());
});

test.each(Object.entries(ANSWERS))('%s', (name, phrases) => {
  const text = traceText(read(name));
  let rest = text;
  for (const phrase of phrases) {
    const index = typeof phrase === 'string' ? rest.indexOf(phrase) : rest.search(phrase);
    if (index < 0) expect.fail(`${phrase} is missing from its place in:\n${text}`);
    rest = rest.slice(index + 1);
  }
  expect(text.trimEnd().split('\n').length).toBeLessThanOrEqual(32);
});

test('await-in-field', () => {
  const outcome = run({ name: 'a.js', text: read('await-in-field'), goal: 'detect' }, { print: expect.fail });
  expect(outcome).toMatchObject({ kind: 'syntax-error', message: expect.stringMatching(/await.* field/) });
});
