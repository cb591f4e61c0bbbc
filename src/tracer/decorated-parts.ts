/** Names what each decorator decorates, as it is written: `class A`, `static field #x`, `getter [key]`. */

import type { AnyNode, Decorator, MethodDefinition, Node, Property, PropertyDefinition } from '../parser/index.ts';
import { shortText } from '../trace/index.ts';

type Member = MethodDefinition | PropertyDefinition | Property;
type Part = readonly [decorator: Decorator, element: string];

/** The decorators of a node and, for a class or an object literal, those of its members. */
export function decoratedParts(given: Node): Part[] {
  const node = given as AnyNode;
  switch (node.type) {
    case 'ClassDeclaration':
    case 'ClassExpression': {
      const name = node.id ? `class ${shortText(node.id)}` : 'class';
      return [...node.decorators.map((each): Part => [each, name]), ...node.body.body.flatMap(decoratedParts)];
    }
    case 'ObjectExpression':
      return node.properties.flatMap(decoratedParts);
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'Property':
      return ((node as Member).decorators ?? []).map((each) => [each, describePart(node as Member, each)]);
    default:
      return [];
  }
}

function describePart(member: Member, { parameterIndex }: Decorator): string {
  const key = member.computed ? `[${shortText(member.key)}]` : shortText(member.key);
  const prefix = 'static' in member && member.static ? 'static ' : '';
  if (parameterIndex !== undefined) return `parameter ${parameterIndex} of ${prefix}${key}`;
  return `${prefix}${kindOf(member)} ${key}`;
}

function kindOf(member: Member): string {
  if (member.type === 'PropertyDefinition') return member.accessor ? 'accessor' : 'field';
  if (member.kind === 'init') return member.method ? 'method' : 'property';
  return { get: 'getter', set: 'setter', method: 'method', constructor: 'constructor' }[member.kind];
}
