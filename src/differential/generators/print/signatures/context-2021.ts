/** The (value, context) of 2021-12, with `isStatic`, `getMetadata`, and an `access` that only private elements have. */

import type { Decorator } from '../../model.ts';
import { attempt, log, oneOf, type Printer } from '../scope.ts';
import { printAction, printResult } from './context.ts';
import type { Decorated, DecoratorFunction } from './signature.ts';

const KEYS = [`Symbol.for('first')`, `Symbol.for('second')`];

function printMetadata(name: string, pick: number): string {
  const key = oneOf(pick, [KEYS[0], ...KEYS]);
  const read = log(`${name} metadata`, `context.getMetadata(${key})`);
  return `${read} context.setMetadata(${key}, '${name}'); ${read}`;
}

function printAccess(name: string, pick: number, printer: Printer): string {
  const object = oneOf(pick, ['this', 'this', 'this', '{}']);
  const set = log(`${name} access.set`, `context.access.set?.call(${object}, ${printer.fresh()})`);
  const get = log(`${name} access.get`, `context.access.get?.call(${object})`);
  return `if (context.access) context.addInitializer?.(function () { ${attempt(set)} ${attempt(get)} });`;
}

/** Logs all that the decorators of a class and its parents have set. */
export function printMetadataOf2021(className: string): string {
  const parts = [
    'Object.keys(m).join()',
    'm.public',
    'm.public && Object.getPrototypeOf(m.public)',
    'm.private?.join()',
    `Object.hasOwn(m, 'constructor') && m.constructor`,
  ];
  const entries = `for (let m = home?.[Symbol.metadata]?.[key]; m && m !== Object.prototype; m = Object.getPrototypeOf(m))`;
  return `for (const home of [${className}, ${className}.prototype]) for (const key of [${KEYS.join(', ')}]) ${entries} ${log(`metadata of ${className}`, ...parts)}`;
}

export function contextDecoratorOf2021(
  decorator: Decorator,
  decorated: Decorated,
  name: string,
  printer: Printer,
): DecoratorFunction {
  const { pick } = decorator;
  const actions = decorator.actions.map((action) => {
    if (action === 'access') return printAccess(name, pick, printer);
    if (action === 'misuse' && pick % 3 === 0) return attempt(`context.setMetadata('key', 1);`);
    // A field's context has no addInitializer.
    if (action === 'metadata' || (action === 'initializer' && decorated.kind === 'field'))
      return printMetadata(name, pick);
    return printAction(action, decorator, decorated, name, printer);
  });
  return {
    parameters: 'value, context',
    statements: [
      log(name, 'this', 'value', 'context.kind', 'context.name', 'context.isStatic', 'context.isPrivate'),
      ...actions,
      printResult(decorator, decorated, name),
    ],
  };
}
