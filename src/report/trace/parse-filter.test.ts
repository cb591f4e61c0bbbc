import { expect, test } from 'vitest';
import { parseTraceFilter, TraceFilterError } from './index.ts';

test('takes groups and operations, and classes by default', () => {
  expect(parseTraceFilter({})).toEqual({ names: ['classes'] });
  expect(parseTraceFilter({ trace: 'private, [[Get]],Array.prototype.at' }).names).toEqual([
    'private',
    '[[Get]]',
    'Array.prototype.at',
  ]);
});

test.each([
  ['3-12', 3, 12],
  ['7', 7, 7],
  ['3-', 3, Number.MAX_SAFE_INTEGER],
])('takes the lines %s', (lines, first, last) => {
  expect(parseTraceFilter({ lines, file: 'a.js' }).lines).toEqual({ first, last, file: 'a.js' });
});

test.each([
  [{ trace: 'privateget' }, 'Did you mean PrivateGet?'],
  [{ trace: 'fields,decorator' }, 'Did you mean decorators?'],
  [{ trace: 'ClassDefinition' }, 'ClassDefinitionEvaluation'],
  [{ trace: 'zzzz' }, '--trace takes auto, classes, decorators'],
  [{ trace: ',' }, '--trace takes'],
  [{ lines: '9-3' }, 'not "9-3"'],
  [{ lines: '0' }, '--lines takes'],
  [{ lines: 'x' }, '--lines takes'],
])('refuses %j', (options, message) => {
  expect(() => parseTraceFilter(options)).toThrow(TraceFilterError);
  expect(() => parseTraceFilter(options)).toThrow(message);
});
