/** Faults that are only for measuring how the ranking of steps does on what it has not seen. Do not tune it on these. */

import { inFile, type ReportedFault } from './language-faults.ts';

const attempt = (code: string): string => `try { ${code}; log.push('ok'); } catch (error) { log.push(error.name); }`;

export const HELD_OUT_FAULTS: readonly ReportedFault[] = [
  ...inFile('evaluator/statements/switch', {
    'default does not fall through': [
      'if (isAbrupt(defaultR)) return',
      'if (true) return',
      `switch ('z') { case 'a': log.push('a'); default: log.push('default'); case 'b': log.push('b'); }
       log.push('end');`,
    ],
  }),
  ...inFile('evaluator/statements/try', {
    'a return in finally is ignored': [
      'if (!isAbrupt(finallyResult)) finallyResult = blockResult;',
      'finallyResult = blockResult;',
      `function pick() { try { return 'try'; } finally { return 'finally'; } }
       log.push(pick());`,
    ],
  }),
  ...inFile('evaluator/expressions/unary', {
    'typeof null is null': [
      `if (value === null) return 'object';`,
      `if (value === null) return 'null';`,
      `for (const value of [1, null, {}]) log.push(typeof value);`,
    ],
    'a failed delete is silent in strict code': [
      'if (!deleteStatus && ref.strict)',
      'if (false)',
      `function drop(object) { 'use strict'; delete object.id; }
       ${attempt('drop(Object.seal({ id: 1 }))')}`,
    ],
    'void does not read its operand': [
      '  GetValue(expr);',
      '',
      `const lazy = { get value() { log.push('read'); } };
       void lazy.value;
       log.push('end');`,
    ],
  }),
  ...inFile('evaluator/expressions/optional-chains', {
    'an optional call loses its receiver': [
      'EvaluateCall(baseValue, baseRef, node, node.inTailPosition)',
      'EvaluateCall(baseValue, baseValue, node, node.inTailPosition)',
      `const user = { name: 'ann', greet() { return this === user; } };
       log.push(user.greet?.());`,
    ],
  }),
  ...inFile('evaluator/patterns/array-assignment', {
    'an empty pattern leaves its iterator open': [
      'IteratorClose(iteratorRecord, undefined);',
      '',
      `const source = { [Symbol.iterator]() { log.push('open'); return { return() { log.push('close'); return {}; } }; } };
       [] = source;
       log.push('end');`,
    ],
  }),
  ...inFile('builtins/promise/prototype', {
    'finally replaces the value': [
      'return value;',
      'return result;',
      `Promise.resolve('data').finally(() => 'cleanup').then((value) => log.push(value));`,
    ],
  }),
  ...inFile('builtins/map/prototype', {
    'forEach gives the key first': [
      '[value, key, map]',
      '[key, value, map]',
      `new Map([['ann', 31]]).forEach((age, name) => log.push(name + ' is ' + age));`,
    ],
    'set keeps the first value': [
      'export function Map_prototype_set([key, value]: Arguments, thisValue: Value): Value {',
      'export function Map_prototype_set([key, value], thisValue) { if (thisValue.mapData.has(key)) return thisValue;',
      `const cache = new Map();
       cache.set('page', 'old');
       cache.set('page', 'new');
       log.push(cache.size, cache.get('page'));`,
    ],
  }),
  ...inFile('spec/operations/whole-objects', {
    'seal makes properties read-only': [
      'DefinePropertyOrThrow(obj, key, { configurable: false });',
      'DefinePropertyOrThrow(obj, key, { configurable: false, writable: false });',
      `const point = Object.seal({ x: 1 });
       point.x = 2;
       log.push(point.x);`,
    ],
    'a sealed object counts as frozen': [
      'if (currentDesc.writable) return false;',
      '',
      `const point = Object.seal({ x: 1 });
       log.push(Object.isSealed(point), Object.isFrozen(point));`,
    ],
    'entries lists what is not enumerable': [
      'if (!propertyDesc?.enumerable) continue;',
      'if (!propertyDesc) continue;',
      `const user = Object.defineProperty({ name: 'ann' }, 'secret', { value: 1 });
       for (const [key] of Object.entries(user)) log.push(key);`,
    ],
  }),
  ...inFile('spec/functions/bound-function', {
    'new.target is the bound function': [
      'if (newTarget === this) newTarget = target;',
      '',
      `function Point() { log.push(new.target === Point); }
       const Bound = Point.bind(null);
       new Bound();`,
    ],
  }),
  ...inFile('builtins/array/searching', {
    'at ignores the sign': [
      'const k = ToAbsoluteIndex(index, length);',
      'const k = Math.abs(index);',
      `const stack = ['a', 'b', 'c'];
       log.push(stack.at(0), stack.at(-1));`,
    ],
  }),
  ...inFile('spec/operations/conversion', {
    'toPrimitive may return an object': [
      'throwTypeError(`Symbol.toPrimitive must return a primitive, not ${describe(result)}`);',
      '',
      `const odd = { [Symbol.toPrimitive]: () => ({}) };
       ${attempt("odd + ''")}`,
    ],
  }),
];
