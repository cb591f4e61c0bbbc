/** The decorators of 2020-09, which get a field's getter and setter, and may follow `@init:`. */

import type { Decorator } from '../../model.ts';
import { log } from '../scope.ts';
import { printResult } from './context.ts';
import { type Decorated, type DecoratorFunction, wrapperOf } from './signature.ts';

export function isInitDecorator({ actions }: Decorator, { kind }: Decorated): boolean {
  return kind === 'method' && actions.includes('initializer');
}

function printParts(decorator: Decorator, decorated: Decorated, name: string): string {
  const initialize = `initialize(...args) { ${log(`${name} initialize`, 'this', 'args.length', 'args[0]')} return '${name}'; }`;
  if (decorator.result === 'partial') return `return { ${initialize} };`;
  if (decorated.kind === 'method') return `return { method: ${wrapperOf('value', `${name} wrapper`)}, ${initialize} };`;
  return `return { get: ${wrapperOf('value.get', `${name} get`)}, set: ${wrapperOf('value.set', `${name} set`)}, ${initialize} };`;
}

export function wrappingDecorator(decorator: Decorator, decorated: Decorated, name: string): DecoratorFunction {
  const takesParts = decorated.kind === 'field' || isInitDecorator(decorator, decorated);
  const returnsParts = takesParts && !['nothing', 'throw', 'invalid'].includes(decorator.result);
  return {
    parameters: 'value, context',
    statements: [
      log(name, 'this', 'value', 'context.kind', 'context.name', 'context.isStatic'),
      decorator.actions.includes('metadata') ? `context.metadata = { ${name}: true };` : '',
      returnsParts ? printParts(decorator, decorated, name) : printResult(decorator, decorated, name),
    ],
  };
}
