/** Decorators that take (target, key, descriptor), as Babel's legacy mode and TypeScript's experimental one call them. */

import type { Decorator } from '../../model.ts';
import { log, oneOf, type Printer } from '../scope.ts';
import { type Decorated, type DecoratorFunction, standIn, STRICT_FUNCTION, wrapperOf } from './signature.ts';

function printAction(action: Decorator['actions'][number], pick: number, name: string): string {
  switch (action) {
    case 'initializer':
    case 'inspect':
      return `describe('${name} descriptor', Object(descriptor));`;
    case 'access':
      return `describe('${name} target', target);`;
    case 'metadata':
      return `target.${name} = true;`;
    case 'late':
      return `if (typeof descriptor === 'object') descriptor.${oneOf(pick, ['enumerable = true', 'configurable = false', 'enumerable = false'])};`;
    case 'misuse':
      return `Reflect.defineProperty(target, key ?? 'x', { value: '${name}', configurable: ${pick % 2 === 0} });`;
  }
}

function printClassResult({ result, pick }: Decorator): string {
  if (result === 'wrapper') return 'return class Wrapper extends target {};';
  if (result === 'replacement') return `return ${oneOf(pick, ['class Replacement {}', STRICT_FUNCTION])};`;
  if (result === 'partial') return oneOf(pick, ['target.added = true;', 'Object.freeze(target);']);
  return result === 'proxy' ? 'return spy(target);' : 'return target;';
}

function printResult(decorator: Decorator, { kind }: Decorated, name: string, printer: Printer): string {
  const { result, pick } = decorator;
  if (result === 'nothing') return '';
  if (result === 'throw') return 'fail();';
  if (result === 'invalid')
    return `return ${oneOf(pick, ['null', '0', '1', '{ get: 1 }', '{ value: 1, get() {} }', '{ initializer: 1 }'])};`;
  if (kind === 'class' || kind === 'parameter') return printClassResult(decorator);
  if (result === 'same') return 'return descriptor;';
  if (result === 'proxy') return 'return descriptor && spy(descriptor);';
  if (result === 'partial')
    return `return ${oneOf(pick, ['{ ...descriptor, enumerable: true }', '{ ...descriptor, configurable: false }', `{ value: '${name}' }`, '{}'])};`;
  if (result === 'replacement' || (kind === 'field' && printer.grammar.signature === 'typescript')) {
    const parts = [
      `get: ${standIn(`${name} get`)}, set: ${standIn(`${name} set`)}`,
      `value: ${standIn(name)}, writable: true`,
    ];
    return `return { configurable: true, ${oneOf(pick, parts)} };`;
  }
  const change =
    kind === 'field'
      ? `const f = descriptor.initializer; descriptor.initializer = function () { ${log(`${name} init`, 'this')} return '${name}(' + show(f?.call(this)) + ')'; };`
      : `for (const part of ['value', 'get', 'set']) { const f = descriptor?.[part]; if (typeof f === 'function') descriptor[part] = ${wrapperOf('f', `${name} wrapper`)}; }`;
  return `${change} ${oneOf(pick, ['return descriptor;', ''])}`;
}

export function legacyDecorator(
  decorator: Decorator,
  decorated: Decorated,
  name: string,
  printer: Printer,
): DecoratorFunction {
  return {
    parameters: 'target, key, descriptor',
    statements: [
      log(
        name,
        'this',
        'arguments.length',
        'target',
        'key',
        decorated.kind === 'parameter' ? 'descriptor' : 'typeof descriptor',
      ),
      ...decorator.actions.map((action) => printAction(action, decorator.pick, name)),
      printResult(decorator, decorated, name, printer),
    ],
  };
}
