/**
 * Makes suspending cheap. With `yield*`, every resumption passes through all the generators between a function's body
 * and its `yield`. So an Evaluator yields its callee instead, to `resumeEvaluation`, which keeps them on a stack and
 * resumes only the innermost. One that delegates only as its last act needs no generator of its own at all.
 */
import MagicString from 'magic-string';
import type TypeScript from 'typescript';
import { calleeName, type FunctionWithBody, isFunctionWithBody, parse, ts, walk } from '../annotations/syntax.ts';
import { importPath, RESUMPTION } from './paths.ts';

/** The nodes of one kind in the function's own code. */
function ownNodes<Found extends TypeScript.Node>(
  root: TypeScript.Node,
  isWanted: (node: TypeScript.Node) => node is Found,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (isWanted(node)) found.push(node);
    return !ts.isFunctionLike(node);
  });
  return found;
}

/** The expressions of which one gives this one its value. */
function outcomesOf(node: TypeScript.Expression): TypeScript.Expression[] {
  if (ts.isParenthesizedExpression(node)) return outcomesOf(node.expression);
  return ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse].flatMap(outcomesOf) : [node];
}

function onlyForwards(func: FunctionWithBody): boolean {
  if (ownNodes(func, ts.isTryStatement).length + ownNodes(func, ts.isForOfStatement).length > 0) return false;
  const last = ownNodes(func, ts.isReturnStatement).flatMap(({ expression }) =>
    expression ? outcomesOf(expression) : [],
  );
  return ownNodes(func, ts.isYieldExpression).every((node) => node.asteriskToken && last.includes(node));
}

/** The function starts its work when it is called, and returns its callee's generator or a finished one. */
function forward(code: MagicString, func: FunctionWithBody): void {
  code.update(func.asteriskToken!.getStart(), func.asteriskToken!.end, ' ');
  for (const statement of ownNodes(func, ts.isReturnStatement)) {
    if (!statement.expression) code.update(statement.getStart(), statement.end, 'return $finished(undefined);');
    for (const outcome of statement.expression ? outcomesOf(statement.expression) : []) {
      if (ts.isYieldExpression(outcome)) code.remove(outcome.getStart(), outcome.expression!.getStart());
      else code.appendLeft(outcome.getStart(), '$finished(').prependLeft(outcome.end, ')');
    }
  }
  code.appendLeft(func.body.end - 1, '; return $finished(undefined);');
}

function yieldCallees(code: MagicString, func: FunctionWithBody): void {
  code.appendLeft(func.body.getStart() + 1, 'let $callee;');
  for (const node of ownNodes(func, ts.isYieldExpression)) {
    if (!node.asteriskToken) continue;
    code.update(node.getStart(), node.expression!.getStart(), '(($callee = ');
    code.prependLeft(node.end, ') === $FINISHED ? $FINISHED.value : yield $callee)');
  }
}

export function flattenDelegation(path: string, text: string): string {
  const code = new MagicString(text);
  walk(parse(path, text), (node) => {
    if (isFunctionWithBody(node) && node.asteriskToken && node.type?.getText().startsWith('Evaluator<')) {
      if (onlyForwards(node)) forward(code, node);
      else yieldCallees(code, node);
    } else if (calleeName(node) === 'Completion') {
      // What the operand throws as soon as it is called must be caught too.
      const [operand] = (node as TypeScript.CallExpression).arguments;
      if (ownNodes(node, ts.isYieldExpression).length === 0) code.appendLeft(operand.getStart(), '() => ');
      else code.appendLeft(operand.getStart(), 'function* () { return yield* ').appendLeft(operand.end, '; }');
    }
  });
  if (!code.hasChanged()) return text;
  return `${code}\nimport { FINISHED as $FINISHED, finished as $finished } from '${importPath(path, RESUMPTION)}';\n`;
}
