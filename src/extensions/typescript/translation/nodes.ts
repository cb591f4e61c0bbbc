/** Reading Babel's tree. */

import type * as t from '@babel/types';
import type { Range } from './edits.ts';

/** Babel's types allow a node that has no place, but its parser makes none. */
export function rangeOf(node: t.Node): Range {
  return node as Range;
}

export const startOf = (node: t.Node): number => rangeOf(node).start;
export const endOf = (node: t.Node): number => rangeOf(node).end;

export function isNode(value: unknown): value is t.Node {
  return typeof (value as t.Node | null | undefined)?.type === 'string';
}

export function childrenOf(node: t.Node): t.Node[] {
  return Object.values(node).flat().filter(isNode);
}

export function isFunction(node: t.Node): node is t.Function {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/.test(
    node.type,
  );
}

export function isAmbient(node: t.Node): boolean {
  return 'declare' in node && node.declare === true;
}

export function nameOf(node: t.Identifier | t.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value;
}

/** The identifiers that a pattern or a parameter binds. */
export function boundBy(node: t.Node | null): t.Identifier[] {
  switch (node?.type) {
    case 'Identifier':
      return [node];
    case 'TSParameterProperty':
      return boundBy(node.parameter);
    case 'AssignmentPattern':
      return boundBy(node.left);
    case 'RestElement':
      return boundBy(node.argument);
    case 'ArrayPattern':
      return node.elements.flatMap(boundBy);
    case 'ObjectPattern':
      return node.properties.flatMap(boundBy);
    case 'ObjectProperty':
      return boundBy(node.value);
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => boundBy(id));
    default:
      return [];
  }
}

/** The parts of `a.b.c`. */
export function partsOf(name: t.TSEntityName): string[] {
  return name.type === 'Identifier' ? [name.name] : [...partsOf(name.left), name.right.name];
}

/** The statements of a namespace. Those of `A` in `namespace A.B {}` are the one declaration of `B`. */
export function statementsOf({ body }: t.TSModuleDeclaration): t.Statement[] {
  if (!body) return [];
  return body.type === 'TSModuleBlock' ? body.body : [body];
}

export function withoutExport(statement: t.Node): t.Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** Whether a declaration declares nothing but types. */
export function isOnlyType(node: t.Node): boolean {
  if (node.type === 'TSModuleDeclaration') return statementsOf(node).map(withoutExport).every(isOnlyType);
  if (node.type === 'TSImportEqualsDeclaration') return node.importKind === 'type' || !node.isExport;
  return node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration';
}

/** Whether a declaration leaves no code. */
export function isErased(node: t.Node): boolean {
  if (node.type === 'TSImportEqualsDeclaration') return node.importKind === 'type';
  return isAmbient(node) || isOnlyType(node) || /^TS(DeclareFunction|NamespaceExportDeclaration)$/.test(node.type);
}

/** The parameter itself, without its modifiers or its default. */
export function bareParameter(node: t.Node): t.Node {
  if (node.type === 'TSParameterProperty') return bareParameter(node.parameter);
  return node.type === 'AssignmentPattern' ? node.left : node;
}

export function decoratorsOf(node: t.Node): t.Decorator[] {
  const own = ('decorators' in node && node.decorators) || [];
  if (own.length > 0) return own;
  if (node.type === 'TSParameterProperty') return decoratorsOf(node.parameter);
  return node.type === 'AssignmentPattern' ? decoratorsOf(node.left) : [];
}

export function isThisParameter(node: t.Node): boolean {
  return node.type === 'Identifier' && node.name === 'this';
}

/** `.name` or `["name"]`. */
export function accessOf(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`;
}
