/** The names that a node of a bundle declares or assigns to, apart from those of the nodes inside it. */
import type { AnyNode } from 'acorn';

function namesInPattern(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ArrayPattern':
      return node.elements.flatMap(namesInPattern);
    case 'ObjectPattern':
      return node.properties.flatMap(namesInPattern);
    case 'Property':
      return namesInPattern(node.value);
    case 'AssignmentPattern':
      return namesInPattern(node.left);
    case 'RestElement':
      return namesInPattern(node.argument);
    default:
      return [];
  }
}

export function declaredNames(node: AnyNode): string[] {
  switch (node.type) {
    case 'VariableDeclarator':
    case 'ClassDeclaration':
    case 'ClassExpression':
      return namesInPattern(node.id);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return [node.id, ...node.params].flatMap(namesInPattern);
    case 'CatchClause':
      return namesInPattern(node.param);
    default:
      return [];
  }
}

export function assignedNames(node: AnyNode): string[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return namesInPattern(node.left);
    case 'UpdateExpression':
      return namesInPattern(node.argument);
    default:
      return [];
  }
}
