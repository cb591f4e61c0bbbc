/** Questions about classes that several records ask. */

import type { AnyNode, ClassNode, MethodDefinition, PropertyDefinition } from '../../src/parser/index.ts';
import type { Rewriter, Span } from './rewriter.ts';

export type Member = MethodDefinition | PropertyDefinition;

export function membersOf(node: ClassNode): Member[] {
  return node.body.body.filter((element) => element.type !== 'StaticBlock').filter((member) => !isConstructor(member));
}

function isConstructor(member: Member): boolean {
  return member.type === 'MethodDefinition' && member.kind === 'constructor';
}

export function isPrivate(member: Member): boolean {
  return member.key.type === 'PrivateIdentifier';
}

export function kindOf(member: Member): 'method' | 'get' | 'set' | 'constructor' | 'field' | 'accessor' {
  return member.type === 'MethodDefinition' ? member.kind : member.accessor ? 'accessor' : 'field';
}

/** Adds an element before all the others. */
export function prependElement(program: Rewriter, node: ClassNode, element: string): void {
  program.insert(node.body.start + 1, ` ${element}`);
}

/** The field, static block or function whose `this` the node sees. */
export function ownerOf(program: Rewriter, node: AnyNode): AnyNode | undefined {
  return program.ancestors(node).find((ancestor) => {
    if (ancestor.type === 'PropertyDefinition') return ancestor.value && contains(ancestor.value, node);
    return ['StaticBlock', 'FunctionExpression', 'FunctionDeclaration'].includes(ancestor.type);
  });
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
