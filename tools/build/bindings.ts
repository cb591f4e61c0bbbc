/** Which names a piece of syntax gives a value to. */
import type TypeScript from 'typescript';
import { type FunctionWithBody, ts } from '../annotations/syntax.ts';

/** A name that begins with an underscore is not used. */
function namesIn(binding: TypeScript.BindingName): string[] {
  if (ts.isIdentifier(binding)) return binding.text.startsWith('_') || binding.text === 'this' ? [] : [binding.text];
  return binding.elements.flatMap((element) => (ts.isBindingElement(element) ? namesIn(element.name) : []));
}

export function parameterNames(func: FunctionWithBody): string[] {
  return func.parameters.flatMap(({ name }) => namesIn(name));
}

/** The variables that have a new value once the statement has run. */
export function namesBoundBy(statement: TypeScript.Node): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name, initializer }) =>
      initializer ? namesIn(name) : [],
    );
  }
  if (!ts.isExpressionStatement(statement)) return [];
  const target = assignmentTarget(statement.expression);
  return target && ts.isIdentifier(target) ? namesIn(target) : [];
}

function assignmentTarget(expression: TypeScript.Expression): TypeScript.Expression | undefined {
  if (ts.isPostfixUnaryExpression(expression)) return expression.operand;
  if (!ts.isBinaryExpression(expression)) return undefined;
  const { kind } = expression.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment ? expression.left : undefined;
}

/** What the loop with this body runs over, if it can be read again without any effect. */
export function loopList({ parent }: TypeScript.Node): string | undefined {
  const list = ts.isForOfStatement(parent) ? parent.expression.getText() : '';
  return /^\w+(\.\w+)*$/.test(list) ? list : undefined;
}

/** The variables that have a new value whenever this body of a loop begins. */
export function loopVariables(body: TypeScript.Node): string[] {
  const loop = body.parent;
  if (!(ts.isForOfStatement(loop) || ts.isForStatement(loop)) || loop.statement !== body) return [];
  const { initializer } = loop;
  if (!initializer || !ts.isVariableDeclarationList(initializer)) return [];
  return initializer.declarations.flatMap(({ name }) => namesIn(name));
}
