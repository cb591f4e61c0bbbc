/** The source's own statements for a step, on one line and without what only TypeScript or the engine needs. */
import MagicString from 'magic-string';
import type TypeScript from 'typescript';
import { statementsOf } from '../annotations/consequents.ts';
import type { Marker } from '../annotations/markers.ts';
import { calleeName, isFunctionWithBody, ts } from '../annotations/syntax.ts';

const MAX_LENGTH = 140;

/** Keeping the guest's position, taking a shortcut, or declaring a variable that a later step fills. */
function isBookkeeping(node: TypeScript.Node): boolean {
  if (ts.isExpressionStatement(node)) return calleeName(node.expression) === 'at';
  if (ts.isIfStatement(node)) return /^fastPaths\b/.test(node.expression.getText()) && !node.elseStatement;
  return ts.isVariableStatement(node) && node.declarationList.declarations.every(({ initializer }) => !initializer);
}

/** Removes from `code`, which holds the text from `start` to `end`, all in `root` that a reader can do without. */
function clean(code: MagicString, root: TypeScript.Node, start: number, end: number): void {
  const replace = (from: number, to: number, text = ''): void => {
    if (from < Math.min(to, end)) code.overwrite(from - start, Math.min(to, end) - start, text);
  };
  const keepOnly = (outer: TypeScript.Node, inner: TypeScript.Node): void => {
    replace(outer.getStart(), inner.getStart());
    replace(inner.end, outer.end);
    visit(inner);
  };
  function visit(node: TypeScript.Node): void {
    if (node.getStart() >= end) return;
    if (isBookkeeping(node)) return replace(node.getStart(), node.end);
    if (ts.isAsExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node))
      return keepOnly(node, node.expression);
    if (ts.isParenthesizedExpression(node) && ts.isAsExpression(node.expression))
      return keepOnly(node, node.expression);
    if (ts.isYieldExpression(node) && node.asteriskToken) return keepOnly(node, node.expression!);
    if (ts.isConditionalExpression(node) && /^fastPaths\b/.test(node.condition.getText()))
      return keepOnly(node, node.whenFalse);
    if (ts.isTryStatement(node) && !node.catchClause && node.tryBlock.end > end) {
      replace(node.getStart(), node.tryBlock.statements.pos);
      return node.tryBlock.statements.forEach(visit);
    }
    if (ts.isCallExpression(node)) {
      const name = calleeName(node) ?? '';
      const error = /^throw(\w+Error)$/.exec(name)?.[1];
      if (error) return replace(node.getStart(), node.end, `throw a ${error}`);
      if (name === 'direct') return keepOnly(node, node.arguments[0]);
    }
    if (ts.isVariableDeclarationList(node)) replace(node.getStart(), node.declarations[0].getStart());
    if (ts.isTypeNode(node)) {
      // With the colon or the angle bracket before it, and the bracket after the last type argument.
      const isLastArgument = node.getSourceFile().text[node.end] === '>';
      return replace(node.pos - 1, node.end + Number(isLastArgument));
    }
    node.forEachChild(visit);
  }
  visit(root);
}

function onOneLine(text: string): string {
  return text
    .replace(/(^|\s)\/\/ .*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/([([]) /g, '$1')
    .replace(/,? ([)\]])/g, '$1')
    .replace(/, }/g, ' }')
    .replace(/\bsuspendable && /g, '')
    .replace(/(=>|function\*? ?\([^)]*\)) \{ ?$/, '$1 …')
    .replace(/( ?(else|[{;]))* ?$/, '')
    .replace(/^for \(;;\)$/, 'repeat')
    .trim();
}

/** What to say of a step that has no statement under its marker. */
function withoutCode({ container, offset, step, place }: Marker, next: Marker | undefined): string {
  const { parent } = container;
  const opensBlock =
    ts.isBlock(container) &&
    container
      .getText()
      .slice(1, offset - container.getStart())
      .trim() === '';
  if (opensBlock && ts.isIfStatement(parent) && parent.elseStatement === container) return 'else';
  if (next?.step.startsWith(`${step}.`)) return '(in its substeps)';
  const isLast = next === undefined || next.offset > container.end;
  return typeof place === 'number' && isLast && isFunctionWithBody(parent) ? 'return' : '(needs no code of its own)';
}

/** `next` is the marker that follows in the source. */
export function stepCode(marker: Marker, next: Marker | undefined): string {
  const texts = statementsOf(marker, next).map((statement) => {
    const [start, end] = [statement.getStart(), Math.min(statement.end, next?.offset ?? Infinity)];
    const code = new MagicString(statement.getSourceFile().text.slice(start, end));
    clean(code, statement, start, end);
    return onOneLine(code.toString());
  });
  const text = texts.filter((each) => each !== '').join('; ');
  if (text === '') return withoutCode(marker, next);
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text;
}
