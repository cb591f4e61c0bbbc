/** The forms in which decorators are written. Each has a function of its own, declared before the classes. */

import type { Grammar } from '../grammar.ts';
import type { Decorator } from '../model.ts';
import { afterEffect } from './keys.ts';
import { oneOf, type Scope } from './scope.ts';
import { contextDecorator } from './signatures/context.ts';
import { contextDecoratorOf2021 } from './signatures/context-2021.ts';
import { elementDecorator } from './signatures/element.ts';
import { legacyDecorator } from './signatures/legacy.ts';
import type { Decorated, Signature } from './signatures/signature.ts';
import { isInitDecorator, wrappingDecorator } from './signatures/wrapping.ts';

const SIGNATURES: Readonly<Record<NonNullable<Grammar['signature']>, Signature>> = {
  context: contextDecorator,
  'context-2021': contextDecoratorOf2021,
  wrapping: wrappingDecorator,
  element: elementDecorator,
  legacy: legacyDecorator,
  typescript: legacyDecorator,
};

function printDecorator(decorator: Decorator, decorated: Decorated, scope: Scope): string {
  const { printer } = scope;
  const { syntax: form, pick } = decorator;
  if (form === 'uncallable' && pick % 2 === 0) return oneOf(pick / 2, ['undefined', '(1)', '({})']);
  const name = printer.fresh('d');
  const signature = SIGNATURES[printer.grammar.signature ?? 'context'];
  const { parameters, statements } = signature(decorator, decorated, name, printer);
  const definition = `${name}(${parameters}) { ${statements.filter(Boolean).join(' ')} }`;
  if (form === 'private' && scope.host) {
    scope.host.methods.push(`static #${definition}`);
    return `${scope.host.name}.#${name}`;
  }
  const holder = `holder${name.slice(1)}`;
  const references: Partial<Record<Decorator['syntax'], string>> = {
    member: `${holder}.${name}`,
    parenthesized: `(${holder}.${name})`,
    computed: `(${holder}[evaluated('${name}', '${name}')])`,
    optional: `(${holder}?.${name})`,
    detached: `(0, ${holder}.${name})`,
  };
  const reference = references[form];
  printer.hoisted.push(reference ? `const ${holder} = { ${definition} };` : `function ${definition}`);
  if (form === 'call') return `evaluated('${name}', ${name})`;
  if (form === 'logged') return scope.canYield ? `(yield ${name})` : `(console.log('evaluate ${name}'), ${name})`;
  if (form === 'effect' && decorated.element) return afterEffect(decorated.element, name, scope, name);
  return reference ?? name;
}

/** The decorators, each followed by a space. */
export function printDecorators(decorators: readonly Decorator[], decorated: Decorated, scope: Scope): string {
  const prefixOf = (decorator: Decorator): string =>
    scope.printer.grammar.signature === 'wrapping' && isInitDecorator(decorator, decorated) ? '@init: ' : '@';
  return decorators
    .map((decorator) => `${prefixOf(decorator)}${printDecorator(decorator, decorated, scope)} `)
    .join('');
}
