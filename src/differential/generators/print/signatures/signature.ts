import type { Decorator, Element } from '../../model.ts';
import type { Printer } from '../scope.ts';

/** What a decorator stands before. */
export interface Decorated {
  readonly kind: 'class' | 'method' | 'getter' | 'setter' | 'field' | 'accessor' | 'parameter';
  readonly element?: Element;
}

export interface DecoratorFunction {
  readonly parameters: string;
  readonly statements: readonly string[];
}

/** Writes a decorator's function as one dialect calls it. */
export type Signature = (
  decorator: Decorator,
  decorated: Decorated,
  name: string,
  printer: Printer,
) => DecoratorFunction;

/** A function that logs its call and passes it on to `inner`. */
export function wrapperOf(inner: string, label: string): string {
  return `function wrapper(...args) { console.log('${label}', show(this), ...args.map(show)); return ${inner}.apply(this, args); }`;
}

/** A function that logs its call and returns a value of its own. */
export function standIn(label: string): string {
  return `function standIn(...args) { console.log('${label}', show(this), ...args.map(show)); return '${label}'; }`;
}

/** To replace a class. An engine may give a sloppy function properties of its own choosing. */
export const STRICT_FUNCTION = `function replacement() { 'use strict'; }`;
