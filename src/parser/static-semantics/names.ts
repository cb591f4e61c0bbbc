import type {
  AnonymousClassDeclaration,
  AnonymousFunctionDeclaration,
  ArrayPattern,
  ArrowFunctionExpression,
  AssignmentProperty,
  ClassDeclaration,
  ClassExpression,
  ExportDefaultDeclaration,
  Expression,
  FunctionDeclaration,
  FunctionExpression,
  Identifier,
  ObjectPattern,
  Pattern,
  PrivateIdentifier,
  VariableDeclaration,
  VariableDeclarator,
} from '../ast.ts';

export type HoistableDeclaration = FunctionDeclaration | AnonymousFunctionDeclaration;
export type DeclarationNode =
  | VariableDeclaration
  | VariableDeclarator
  | HoistableDeclaration
  | ClassDeclaration
  | AnonymousClassDeclaration
  | ExportDefaultDeclaration;

/** The name of the binding behind `export default`, which no identifier can spell. */
export const DEFAULT_BINDING = '*default*';

/** @covers sec-static-semantics-boundnames */
export function BoundNames(node: DeclarationNode | Pattern | AssignmentProperty | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(BoundNames);
    case 'VariableDeclarator':
      return BoundNames(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap(BoundNames);
    case 'ArrayPattern':
      return node.elements.flatMap(BoundNames);
    case 'Property':
      return BoundNames(node.value);
    case 'AssignmentPattern':
      return BoundNames(node.left);
    case 'RestElement':
      return BoundNames(node.argument);
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return [node.id?.name ?? DEFAULT_BINDING];
    case 'ExportDefaultDeclaration':
      return [DEFAULT_BINDING];
    default:
      return [];
  }
}

/** @covers sec-static-semantics-isconstantdeclaration */
export function IsConstantDeclaration(node: DeclarationNode): boolean {
  return node.type === 'VariableDeclaration' && node.kind !== 'let' && node.kind !== 'var';
}

export type AnonymousFunctionDefinition = FunctionExpression | ArrowFunctionExpression | ClassExpression;

/**
 * @covers sec-isanonymousfunctiondefinition
 * @covers sec-static-semantics-isfunctiondefinition
 * @covers sec-static-semantics-hasname
 */
export function IsAnonymousFunctionDefinition(expr: Expression): boolean {
  const { type } = expr;
  return (
    type === 'ArrowFunctionExpression' || ((type === 'FunctionExpression' || type === 'ClassExpression') && !expr.id)
  );
}

/** @covers sec-static-semantics-isidentifierref */
export function IsIdentifierRef(node: Pattern | Expression): node is Identifier & { parenthesized?: false } {
  return node.type === 'Identifier' && !node.parenthesized;
}

/** @covers sec-static-semantics-isdestructuring */
export function IsDestructuring(node: Pattern | Expression): node is ObjectPattern | ArrayPattern {
  return node.type === 'ObjectPattern' || node.type === 'ArrayPattern';
}

/** Whether the target is a call, which sloppy code may assign to, for a ReferenceError when it runs. */
export function isWebCompatTarget(node: Pattern | Expression): boolean {
  return node.type === 'CallExpression';
}

declare module 'acorn' {
  interface PrivateIdentifier {
    stringValue?: string;
  }
}

/** The StringValue of a private identifier, which includes the `#`. */
export function privateIdentifierOf(node: PrivateIdentifier): string {
  return (node.stringValue ??= `#${node.name}`);
}
