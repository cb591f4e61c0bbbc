/** Mistakes outside classes, each with a program that shows it. The programs push to `log`, which is printed at the end. */

import type { Edit } from './plant.ts';

export interface ReportedFault extends Edit {
  readonly name: string;
  readonly program: string;
}

type Row = readonly [anchor: string, replacement: string, program: string];

export function inFile(file: string, faults: Readonly<Record<string, Row>>): ReportedFault[] {
  return Object.entries(faults).map(([name, [anchor, replacement, program]]) => {
    return { name, file: `src/${file}.ts`, anchor, replacement, program };
  });
}

export const LANGUAGE_FAULTS: readonly ReportedFault[] = [
  ...inFile('evaluator/expressions/binary', {
    '+ converts its right operand first': [
      'const leftPrimitive = ToPrimitive(leftValue);',
      'rightValue = ToPrimitive(rightValue); const leftPrimitive = ToPrimitive(leftValue);',
      `const operand = (name) => ({ valueOf() { log.push(name); return 1; } });
       log.push(operand('left') + operand('right'));`,
    ],
    'the left operand is read after the right one has run': [
      'return ApplyStringOrNumericBinaryOperator(leftValue, opText, rightValue);',
      'return ApplyStringOrNumericBinaryOperator(GetValue(leftRef), opText, rightValue);',
      `let total = 1;
       function bump() { total = 10; return 2; }
       log.push(total * bump(), total);`,
    ],
  }),
  ...inFile('evaluator/expressions/logical', {
    '?? skips every falsy value': [
      'if (!isNullish(leftValue)) return leftValue;',
      'if (leftValue) return leftValue;',
      `const options = { retries: 0, name: null };
       log.push(options.name ?? 'anonymous', options.retries ?? 3);`,
    ],
  }),
  ...inFile('evaluator/expressions/update', {
    'x++ gives the new value': [
      'function* Evaluation_PostfixIncrement(node: UpdateExpression): Evaluator<Value> {',
      'function* Evaluation_PostfixIncrement(node) { return yield* Evaluation_PrefixIncrement(node);',
      `let id = 5;
       const first = id++;
       log.push(first, id);`,
    ],
  }),
  ...inFile('spec/operations/comparison', {
    '> converts its right operand first': [
      'if (leftFirst) {',
      'if (true) {',
      `const a = { valueOf() { log.push('a'); return 1; } };
       const b = { valueOf() { log.push('b'); return 2; } };
       log.push(a < b, a > b);`,
    ],
    'undefined is not loosely equal to null': [
      'if (x === null && y === undefined) return true;',
      '',
      `const user = {};
       if (user.name == null) log.push('missing'); else log.push('present');`,
    ],
  }),
  ...inFile('spec/operations/conversion', {
    'the default hint is number': [
      `preferredType ?? 'default'`,
      `preferredType ?? 'number'`,
      `const money = { [Symbol.toPrimitive](hint) { log.push(hint); return 5; } };
       log.push(money * 2, money + 1);`,
    ],
    'valueOf is tried first for a string': [
      `['toString', 'valueOf'] :`,
      `['valueOf', 'toString'] :`,
      `const both = { toString() { log.push('toString'); return 's'; }, valueOf() { log.push('valueOf'); return 1; } };
       log.push(\`<\${both}>\`);`,
    ],
    'null converts to NaN': [
      'if (arg === null || arg === false) return 0;',
      'if (arg === null) return NaN; if (arg === false) return 0;',
      `const row = { price: 4, discount: null };
       log.push(row.price - row.discount);`,
    ],
    'a symbol converts to a string': [
      'throwTypeError(`cannot convert ${describe(arg)} to a string implicitly`)',
      'return arg.toString()',
      `const tag = Symbol('tag');
       try { log.push('id: ' + tag); } catch (error) { log.push(error.name); }`,
    ],
  }),
  ...inFile('spec/references', {
    'a failed assignment is silent in strict code': [
      'if (!succeeded && refRecord.strict)',
      'if (false)',
      `const config = Object.freeze({ debug: false });
       function enable() { 'use strict'; config.debug = true; }
       try { enable(); log.push('assigned'); } catch (error) { log.push(error.name); }`,
    ],
    'a getter gets a primitive boxed': [
      'baseObj.Get(refRecord.referencedName as PropertyKey, GetThisValue(refRecord))',
      'baseObj.Get(refRecord.referencedName as PropertyKey, baseObj)',
      `Object.defineProperty(Number.prototype, 'kind', { get() { 'use strict'; return typeof this; } });
       log.push((5).kind);`,
    ],
  }),
  ...inFile('evaluator/patterns/binding', {
    'an array pattern leaves its iterator open': [
      'if (!iteratorRecord.done) return',
      'if (false) return',
      `function* numbers() { try { yield 1; yield 2; } finally { log.push('closed'); } }
       const [first] = numbers();
       log.push(first);`,
    ],
    'a rest property keeps the named ones': [
      'CopyDataProperties(restObj, value, excludedNames);',
      'CopyDataProperties(restObj, value, []);',
      `const { password, ...visible } = { name: 'ann', password: 'x', age: 3 };
       log.push(Object.keys(visible).join('+'));`,
    ],
    'a default does not name its function': [
      'if (IsAnonymousFunctionDefinition(initializer))',
      'if (false)',
      `const { onDone = () => {} } = {};
       log.push('start');
       log.push(onDone.name);`,
    ],
  }),
  ...inFile('spec/operations/iterators', {
    "return's error replaces the loop's": [
      'if (completion instanceof ThrowCompletion) throw completion;',
      'if (completion instanceof ThrowCompletion && !isAbrupt(innerResult)) throw completion;',
      `const source = { [Symbol.iterator]: () => ({ next: () => ({ done: false }), return() { throw 'from return'; } }) };
       try { for (const item of source) throw 'from body'; } catch (error) { log.push(error); }`,
    ],
    "an iterator's result may be a primitive": [
      'if (!isObject(result)) {',
      'if (!isObject(result)) return CreateIteratorResultObject(undefined, true); if (false) {',
      `const broken = { [Symbol.iterator]() { return { next() { return 1; } }; } };
       try { log.push([...broken].length); } catch (error) { log.push(error.name); }`,
    ],
    'only true ends an iteration': [
      `return ToBoolean(Get(iteratorResult, 'done'));`,
      `return Get(iteratorResult, 'done') === true;`,
      `const results = [{ value: 'a', done: 0 }, { value: 'b', done: 1 }, { done: true }];
       const source = { [Symbol.iterator]: () => ({ next: () => results.shift() }) };
       for (const item of source) log.push(item);`,
    ],
  }),
  ...inFile('evaluator/generators/generator', {
    'return() on a finished generator drops its value': [
      'CreateIteratorResultObject(abruptCompletion.value, true)',
      'CreateIteratorResultObject(undefined, true)',
      `function* task() { yield 1; }
       const run = task();
       const result = run.return('cancelled');
       log.push(result.done, result.value);`,
    ],
    "a generator's return value is lost": [
      'result instanceof ReturnCompletion ? result.value : undefined',
      'undefined',
      `function* task() { yield 'working'; return 'result'; }
       const run = task();
       log.push(run.next().value);
       log.push(run.next().value);`,
    ],
  }),
  ...inFile('evaluator/generators/yield', {
    'yield* does not pass on what it is sent': [
      'iterator, [received]);',
      'iterator, [undefined]);',
      `function* inner() { const answer = yield 'question'; log.push(answer); }
       function* outer() { yield* inner(); }
       const run = outer();
       log.push(run.next().value);
       run.next('answer');`,
    ],
    'yield* does not close an iterator that has no throw': [
      ' IteratorClose(iteratorRecord, EMPTY);',
      '',
      `const inner = { [Symbol.iterator]() { return this; }, next: () => ({ done: false }), return() { log.push('closed'); return {}; } };
       function* outer() { yield* inner; }
       const run = outer();
       run.next();
       try { run.throw(new Error()); } catch (error) { log.push(error.name); }`,
    ],
  }),
  ...inFile('spec/promises/promise', {
    'reactions run in reverse': [
      'of reactions) {',
      'of reactions.toReversed()) {',
      `let start;
       const ready = new Promise((resolve) => { start = resolve; });
       ready.then(() => log.push('first'));
       ready.then(() => log.push('second'));
       start();`,
    ],
    'then() on a rejected promise calls the wrong handler': [
      'NewPromiseReactionJob(rejectReaction, reason)',
      'NewPromiseReactionJob(fulfillReaction, reason)',
      `Promise.reject('no').then((value) => log.push('fulfilled ' + value), (reason) => log.push('rejected ' + reason));`,
    ],
  }),
  ...inFile('spec/promises/resolving-functions', {
    'a thenable is asked at once': [
      'agent.host.enqueuePromiseJob(job.job, job.realm);',
      'job.job();',
      `const thenable = { then(resolve) { log.push('then'); resolve(1); } };
       Promise.resolve(thenable).then((value) => log.push(value));
       log.push('sync');`,
    ],
  }),
  ...inFile('builtins/array/searching', {
    'includes does not find NaN': [
      'SameValueZero(searchElement, elementK)',
      'searchElement === elementK',
      `const readings = [1, NaN, 3];
       log.push(readings.includes(3), readings.includes(NaN));`,
    ],
    'findLast searches from the start': [
      `direction === 'ascending' ? 1 : -1`,
      '1',
      `const found = [1, 2, 3, 4].findLast((n) => n % 2 === 0);
       log.push(found);`,
    ],
  }),
  ...inFile('builtins/array/joining', {
    'join writes null out': [
      'result += ToString(element);',
      `result += ToString(element); } else if (element === null) { result += 'null';`,
      `const cells = ['a', null, 'c'];
       log.push(cells.join(';'));`,
    ],
  }),
  ...inFile('builtins/string/padding', {
    'the default padding is a zero': [
      `fillString = ' ';`,
      `fillString = '0';`,
      `log.push('7'.padStart(3, '*'));
       log.push('[' + '7'.padStart(3) + ']');`,
    ],
    'repeat takes a negative count': [
      'if (n < 0 || n === Infinity)',
      `if (n < 0) return ''; if (n === Infinity)`,
      `const indent = (depth) => ' '.repeat(depth - 1);
       try { log.push(indent(2).length, indent(0).length); } catch (error) { log.push(error.name); }`,
    ],
  }),
];
