/** The TypeScript parser, without a type checker. */
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

// Importing it as a module would have Node scan all of it for its exports first.
export const ts: typeof TypeScript = createRequire(import.meta.url)('typescript');

export type FunctionWithBody = TypeScript.FunctionLikeDeclaration & { body: TypeScript.Node };

export function parse(path: string, text: string): TypeScript.SourceFile {
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  return ts.createSourceFile(path, text, options, true);
}

export function isFunctionWithBody(node: TypeScript.Node): node is FunctionWithBody {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** Visits the nodes inside `root` in source order. Where `visit` returns false, that node's children are skipped. */
export function walk(root: TypeScript.Node, visit: (node: TypeScript.Node) => boolean | void): void {
  root.forEachChild((child) => {
    if (visit(child) !== false) walk(child, visit);
  });
}

/** Whether more statements can be written beside this one without adding braces. */
export function isInStatementList({ parent }: TypeScript.Node): boolean {
  return ts.isBlock(parent) || ts.isCaseOrDefaultClause(parent);
}

/** The name of the function that the node calls, if it is a call of a plain name. */
export function calleeName(node: TypeScript.Node | undefined): string | undefined {
  return node && ts.isCallExpression(node) && ts.isIdentifier(node.expression) ? node.expression.text : undefined;
}
