import type { ClassElement, ClassNode, MethodDefinition, PropertyDefinition } from '../ast.ts';
import { privateIdentifierOf } from './names.ts';

/** The static semantics of a class body. */
export interface ClassFacts {
  readonly constructorMethod: MethodDefinition | undefined;
  readonly nonConstructorElements: readonly ClassElement[];
  readonly privateBoundIdentifiers: readonly string[];
  readonly staticPrivateIdentifiers: ReadonlySet<string>;
  readonly decoratedElements: readonly (MethodDefinition | PropertyDefinition)[];
  /** Whether the class or one of its elements has a decorator. */
  readonly hasDecorators: boolean;
  /** Whether it has a decorator or an auto-accessor, which ECMA-262 knows nothing of. */
  readonly needsDraft: boolean;
}

declare module 'acorn' {
  interface Class {
    facts?: ClassFacts;
  }
}

/** @covers sec-static-semantics-isstatic */
export function IsStatic(element: ClassElement): boolean {
  return element.type === 'StaticBlock' || element.static;
}

/** @covers sec-static-semantics-classelementkind */
function isConstructorMethod(element: ClassElement): element is MethodDefinition & { kind: 'constructor' } {
  return element.type === 'MethodDefinition' && element.kind === 'constructor';
}

/** @covers sec-static-semantics-privateboundidentifiers */
function PrivateBoundIdentifiers(element: ClassElement): string[] {
  return element.type !== 'StaticBlock' && element.key.type === 'PrivateIdentifier'
    ? [privateIdentifierOf(element.key)]
    : [];
}

function isDecorated(element: ClassElement): element is MethodDefinition | PropertyDefinition {
  return element.type !== 'StaticBlock' && element.decorators.length > 0;
}

/** Whether it has a decorator or an auto-accessor. */
export function usesDecoratorSyntax({ decorators, body }: ClassNode): boolean {
  const isAutoAccessor = (element: ClassElement): boolean => element.type === 'PropertyDefinition' && element.accessor;
  return decorators.length > 0 || body.body.some((element) => isDecorated(element) || isAutoAccessor(element));
}

/**
 * @covers sec-static-semantics-constructormethod
 * @covers sec-static-semantics-nonconstructorelements
 */
function findClassFacts(node: ClassNode): ClassFacts {
  const elements = node.body.body;
  const decoratedElements = elements.filter(isDecorated);
  return {
    constructorMethod: elements.find(isConstructorMethod),
    nonConstructorElements: elements.filter((element) => !isConstructorMethod(element)),
    privateBoundIdentifiers: elements.flatMap(PrivateBoundIdentifiers),
    staticPrivateIdentifiers: new Set(elements.filter(IsStatic).flatMap(PrivateBoundIdentifiers)),
    decoratedElements,
    hasDecorators: node.decorators.length + decoratedElements.length > 0,
    needsDraft: usesDecoratorSyntax(node),
  };
}

export function classFactsOf(node: ClassNode): ClassFacts {
  return (node.facts ??= findClassFacts(node));
}
