/** Decorators that take (value, context): the standard ones, and those of 2022 and 2023. */

import type { Decorator } from '../../model.ts';
import { attempt, log, oneOf, type Printer } from '../scope.ts';
import { type Decorated, type DecoratorFunction, standIn, STRICT_FUNCTION, wrapperOf } from './signature.ts';

function printAccess(kind: Decorated['kind'], name: string, pick: number, printer: Printer): string {
  const object = oneOf(pick, ['this', 'this', 'this', '{}', 'this', '1']);
  const get = log(`${name} access.get`, `context.access.get(${object})`);
  const set = log(`${name} access.set`, `context.access.set(${object}, ${printer.fresh()})`);
  const has = log(`${name} access.has`, `context.access.has(${object})`);
  const calls = kind === 'setter' ? [has, set] : kind === 'field' || kind === 'accessor' ? [has, set, get] : [has, get];
  return `context.addInitializer(function () { ${calls.map(attempt).join(' ')} });`;
}

export function printAction(
  action: Decorator['actions'][number],
  { pick }: Decorator,
  { kind }: Decorated,
  name: string,
  printer: Printer,
): string {
  const initializer = `context.addInitializer(function (...args) { ${log(`${name} initializer`, 'this', 'args.length', 'Object.keys(this).join()')} });`;
  switch (action) {
    case 'initializer':
      return initializer;
    case 'access':
      return kind === 'class' ? initializer : printAccess(kind, name, pick, printer);
    case 'metadata':
      if (!printer.grammar.metadata) return initializer;
      return `context.metadata.${name} = true; ${log(`${name} metadata`, 'context.metadata', 'Object.getPrototypeOf(context.metadata)')}`;
    case 'inspect':
      return oneOf(pick, [
        `${log(name, 'context.access', 'context.metadata')} describe('context', context);`,
        `describe('access', Object(context.access));`,
        `describe('value', Object(value));`,
      ]);
    case 'late':
      return `context.addInitializer(() => { ${attempt('context.addInitializer(() => {});')} });`;
    case 'misuse':
      return oneOf(pick, [attempt('context.addInitializer(1);'), 'context.addInitializer(fail);']);
  }
}

export function printResult({ result, pick }: Decorator, { kind }: Decorated, name: string): string {
  if (result === 'nothing') return '';
  if (result === 'throw') return 'fail();';
  if (result === 'same') return 'return value;';
  if (result === 'invalid') {
    const others = kind === 'accessor' ? ['{ get: 1 }', '{ set: null }', '{ init: {} }', '() => {}'] : ['{}'];
    return `return ${oneOf(pick, ['null', '1', ...others])};`;
  }
  const init = `function init(v) { ${log(`${name} init`, 'this', 'v')} return '${name}(' + show(v) + ')'; }`;
  if (kind === 'field') return `return ${result === 'replacement' ? standIn(name) : init};`;
  if (kind === 'accessor') {
    const parts = [
      `init: ${init}`,
      `get: ${wrapperOf('value.get', `${name} get`)}`,
      `set: ${wrapperOf('value.set', `${name} set`)}`,
    ];
    if (result === 'partial') return `return { ${oneOf(pick, parts)} };`;
    if (result === 'replacement') return `return { get: ${standIn(`${name} get`)}, set: ${standIn(`${name} set`)} };`;
    return result === 'proxy' ? `return spy({ ${parts[0]} });` : `return { ${parts.join(', ')} };`;
  }
  if (result === 'proxy') return 'return spy(value);';
  if (kind !== 'class')
    return `return ${result === 'replacement' ? standIn(name) : wrapperOf('value', `${name} wrapper`)};`;
  if (result === 'wrapper') return 'return class Wrapper extends value {};';
  if (result === 'replacement') return `return ${oneOf(pick, ['class Replacement {}', STRICT_FUNCTION])};`;
  return oneOf(pick, [
    'value.added = true;',
    'value.added = true;',
    'return Object.freeze(value);',
    'return () => {};',
  ]);
}

export function contextDecorator(
  decorator: Decorator,
  decorated: Decorated,
  name: string,
  printer: Printer,
): DecoratorFunction {
  const details = decorated.kind === 'class' ? [] : ['context.static', 'context.private'];
  return {
    parameters: 'value, context',
    statements: [
      log(name, 'this', 'value', 'context.kind', 'context.name', ...details),
      ...decorator.actions.map((action) => printAction(action, decorator, decorated, name, printer)),
      printResult(decorator, decorated, name),
    ],
  };
}
