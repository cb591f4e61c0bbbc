/** Questions about classes that several records ask. */

import type { AnyNode, ClassNode, MethodDefinition, PropertyDefinition } from '../../parser/index.ts';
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

/**
 * An expression with no effects for a member's key, with `#` for a private one. Generated programs pass a computed key
 * through calls that return their last argument.
 */
export function keyOf(program: Rewriter, member: Member): string {
  let key: AnyNode | null | undefined = member.key;
  if (!member.computed && key.type !== 'Literal') return `'${program.source(key)}'`;
  while (key?.type === 'CallExpression' || key?.type === 'YieldExpression' || key?.type === 'SequenceExpression') {
    key =
      key.type === 'YieldExpression'
        ? key.argument
        : (key.type === 'CallExpression' ? key.arguments : key.expressions).at(-1);
  }
  return key?.type === 'Literal' ? `'${key.value}'` : key?.type === 'Identifier' ? key.name : 'undefined';
}

export function isStaticKey(program: Rewriter, member: Member, key: string): boolean {
  return member.static && keyOf(program, member) === `'${key}'`;
}

/** The class that has this element. */
export function classOf(program: Rewriter, element: AnyNode): ClassNode {
  return program.ancestors(element)[1] as ClassNode;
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
