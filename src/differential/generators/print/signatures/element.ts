/** The decorators of 2018, which take an element's or a class's descriptor and may return another. */

import type { Decorator } from '../../model.ts';
import { log, oneOf } from '../scope.ts';
import { type Decorated, type DecoratorFunction, standIn, wrapperOf } from './signature.ts';

type Action = Decorator['actions'][number];

function printNewElement(name: string, pick: number): string {
  const placement = oneOf(pick, ['own', 'prototype', 'static']);
  const key = pick === 11 ? 'x' : `from_${name}`;
  return pick % 2 === 0
    ? `{ kind: 'field', placement: '${placement}', key: '${key}', descriptor: { enumerable: true }, initializer: ${standIn(`${name} extra`)} }`
    : `{ kind: 'method', placement: '${placement}', key: '${key}', descriptor: { value: ${standIn(`${name} extra`)} } }`;
}

function printFinisher(name: string, result = ''): string {
  return `element.finisher = function (F) { ${log(`${name} finisher`, 'this', 'F', 'Object.keys(F).join()')} ${result} };`;
}

function printAction(action: Action, pick: number, isClass: boolean, name: string): string {
  switch (action) {
    case 'initializer':
      return printFinisher(name);
    case 'late':
      return printFinisher(
        name,
        `return ${oneOf(pick, ['class Wrapper extends F {}', 'F', 'class Replacement {}', '1'])};`,
      );
    case 'access':
    case 'metadata':
      return isClass
        ? `element.elements.push(${printNewElement(name, pick)});`
        : `element.extras = [${printNewElement(name, pick)}];`;
    case 'inspect':
      return `describe('element', element); describe('descriptor', ${isClass ? 'Object(element.elements[0])' : 'element.descriptor'});`;
    case 'misuse':
      return `element.${oneOf(pick, ['finisher = 1', 'extras = [{}]', 'elements = []', `placement = 'x'`, 'initializer = () => {}', 'key = 1'])};`;
  }
}

function printChange({ result, pick }: Decorator, { kind }: Decorated, name: string): string {
  if (kind === 'class') {
    if (result === 'wrapper') return printFinisher(name, 'return class Wrapper extends F {};');
    if (result === 'replacement') return `element.elements = [${printNewElement(name, pick)}];`;
    return result === 'partial' ? `element.elements${oneOf(pick, ['.reverse()', '.pop()', ' = undefined'])};` : '';
  }
  if (result === 'replacement')
    return `Object.assign(element, { initializer: undefined }, ${printNewElement(name, pick)});`;
  if (result === 'partial') {
    const placements = ['own', 'prototype', 'static'].map((placement) => `placement = '${placement}'`);
    return `element.${oneOf(pick, ['descriptor.enumerable = true', 'descriptor.configurable = false', `key = 'y'`, ...placements])};`;
  }
  if (result !== 'wrapper') return '';
  return `const { initializer, descriptor: d } = element;
  if (element.kind === 'field') element.initializer = function () { ${log(`${name} init`, 'this')} return '${name}(' + show(initializer?.call(this)) + ')'; };
  else for (const part of ['value', 'get', 'set']) { const f = d[part]; if (f) d[part] = ${wrapperOf('f', `${name} wrapper`)}; }`;
}

function printResult({ result, pick }: Decorator): string {
  if (result === 'nothing') return '';
  if (result === 'throw') return 'fail();';
  if (result === 'invalid') return `return ${oneOf(pick, ['null', '1', '{}', `{ ...element, kind: 'x' }`])};`;
  return `return ${result === 'proxy' ? 'spy(element)' : oneOf(pick, ['element', '{ ...element }'])};`;
}

export function elementDecorator(decorator: Decorator, decorated: Decorated, name: string): DecoratorFunction {
  const isClass = decorated.kind === 'class';
  const details = isClass
    ? ['element.elements.map((e) => String(e.key)).join()']
    : ['element.key', 'element.placement'];
  return {
    parameters: 'element',
    statements: [
      log(name, 'this', 'element.kind', ...details),
      ...decorator.actions.map((action) => printAction(action, decorator.pick, isClass, name)),
      printChange(decorator, decorated, name),
      printResult(decorator),
    ],
  };
}
