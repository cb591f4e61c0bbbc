/** Replaces `fastPaths` and `suspendable` by their values, and drops the branches that those rule out. */
import MagicString from 'magic-string';
import type TypeScript from 'typescript';
import { isFunctionWithBody, parse, ts, walk } from '../annotations/syntax.ts';
import { TWIN_SUFFIX } from './twins.ts';

export function foldConstants(path: string, text: string, fastPaths: boolean): string {
  const code = new MagicString(text);
  const dropped = new Set<TypeScript.Node>();

  /** The value of a condition that is decided before anything with an effect is evaluated. */
  function valueOf(node: TypeScript.Node): boolean | undefined {
    if (ts.isIdentifier(node)) {
      if (node.text === 'fastPaths') return fastPaths;
      return node.text === 'suspendable' ? !isInTwin(node) : undefined;
    }
    if (ts.isParenthesizedExpression(node)) return valueOf(node.expression);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      const operand = valueOf(node.operand);
      return operand === undefined ? undefined : !operand;
    }
    if (!ts.isBinaryExpression(node)) return undefined;
    const { kind } = node.operatorToken;
    if (kind !== ts.SyntaxKind.AmpersandAmpersandToken && kind !== ts.SyntaxKind.BarBarToken) return undefined;
    const left = valueOf(node.left);
    return left === undefined || left === (kind === ts.SyntaxKind.BarBarToken) ? left : valueOf(node.right);
  }

  function replace(node: TypeScript.Node | undefined, replacement: string): void {
    if (node === undefined) return;
    code.overwrite(node.getStart(), node.end, replacement);
    dropped.add(node);
  }

  walk(parse(path, text), (node) => {
    if (dropped.has(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node) || ts.isTypeNode(node)) {
      return ts.isExpressionWithTypeArguments(node);
    }
    if (ts.isIfStatement(node)) {
      const condition = valueOf(node.expression);
      if (condition !== undefined) replace(condition ? node.elseStatement : node.thenStatement, '{}');
    } else if (ts.isConditionalExpression(node)) {
      const condition = valueOf(node.condition);
      if (condition !== undefined) replace(condition ? node.whenFalse : node.whenTrue, 'undefined');
    } else if (!('name' in node.parent && node.parent.name === node)) {
      const value = valueOf(node);
      if (value !== undefined) replace(node, String(value));
    } else if (ts.isShorthandPropertyAssignment(node.parent) && valueOf(node) !== undefined) {
      replace(node, `${node.getText()}: ${valueOf(node)}`);
    }
    return !dropped.has(node);
  });
  return code.toString();
}

/** A generator function inside a twin is still a generator function. */
function isInTwin(place: TypeScript.Node): boolean {
  for (let node = place; node.parent; node = node.parent) {
    if (!isFunctionWithBody(node)) continue;
    if (node.asteriskToken) return false;
    if (node.name?.getText().endsWith(TWIN_SUFFIX)) return true;
  }
  return false;
}
