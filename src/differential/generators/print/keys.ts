import type { Grammar } from '../grammar.ts';
import type { Element } from '../model.ts';
import { type MemberName, printExpression } from './expressions.ts';
import type { Scope } from './scope.ts';

/** An element with a name that is valid in its class. */
export interface NamedElement extends Element {
  readonly member: MemberName;
}

function canPair(first: Element, second: Element): boolean {
  return first.isStatic === second.isStatic && [first.kind, second.kind].sort().join() === 'getter,setter';
}

export function nameElements(elements: readonly Element[]): NamedElement[] {
  const named: NamedElement[] = [];
  for (const element of elements) {
    const name = String(element.name);
    let member = name === 'symbol' || name === '0' ? `[${name}]` : name;
    if (element.kind === 'block') member = '';
    else if (element.keyForm === 'private') {
      member = /^[xyz]$/.test(name) ? `#${name}` : '#x';
      if (named.some((other) => other.member === member && !canPair(other, element))) member += named.length;
    }
    named.push({ ...element, member });
  }
  return named;
}

/** Whether the key, written plainly, would be an early error or would make the element a constructor. */
function isReserved({ member, kind, isStatic }: NamedElement): boolean {
  if (member === 'prototype') return isStatic;
  return member === 'constructor' && (!isStatic || kind === 'field' || kind === 'accessor');
}

function isComputed(element: NamedElement): boolean {
  if (element.keyForm === 'private') return false;
  return isReserved(element) || element.name === 'symbol' || !['plain', 'quoted'].includes(element.keyForm);
}

export function canDecorate(element: NamedElement, siblings: readonly NamedElement[], grammar: Grammar): boolean {
  if (element.keyForm === 'private') return grammar.decoratedPrivateNames;
  if (!grammar.decoratedComputedKeys && isComputed(element)) return false;
  const first = siblings.find(({ member, isStatic }) => member === element.member && isStatic === element.isStatic);
  return grammar.decoratedDuplicates || first === element;
}

export function printKey(element: NamedElement, scope: Scope, label: string): string {
  const name = String(element.name);
  if (element.keyForm === 'private') return element.member;
  if (!isComputed(element)) return element.keyForm === 'quoted' ? `'${name}'` : name;
  let key = name === 'symbol' || name === '0' ? name : `'${name}'`;
  if (element.keyForm === 'logged') key = `evaluated('key of ${label}', ${key})`;
  if (element.keyForm === 'throwing' && element.isStatic) key = `fail(${key})`;
  if (element.keyForm === 'coerced') key = `coerced(${key})`;
  if (element.keyForm === 'effect') key = afterEffect(element, key, scope, `key of ${label}`);
  return scope.canYield ? `[yield ${key}]` : `[${key}]`;
}

/** An expression that logs the element's effect, or its error, and then has that value. */
export function afterEffect({ effect }: Pick<Element, 'effect'>, value: string, scope: Scope, label: string): string {
  return `after(() => ${printExpression(effect, scope, label)}, ${value})`;
}
