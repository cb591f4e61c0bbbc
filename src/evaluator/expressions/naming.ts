import {
  type ArrowFunctionExpression,
  type Expression,
  type FunctionExpression,
  IsAnonymousFunctionDefinition,
  IsIdentifierRef,
  type Pattern,
} from '../../parser/index.ts';
import type { Evaluator, PrivateName, PropertyKey, Value } from '../../spec/index.ts';
import { evaluateClassExpression } from '../classes/class-syntax.ts';
import { instantiateFunctionExpression } from '../functions/expressions.ts';
import { evaluateValue } from './dispatch.ts';

/**
 * Parentheses have no node in ESTree, and their productions only pass the name on to what they enclose.
 * @covers sec-runtime-semantics-namedevaluation PrimaryExpression : CoverParenthesizedExpressionAndArrowParameterList
 * @covers sec-runtime-semantics-namedevaluation ParenthesizedExpression : ( Expression )
 */
export function* NamedEvaluation(node: Expression, name: PropertyKey | PrivateName): Evaluator<Value> {
  if (node.type === 'ClassExpression') return yield* evaluateClassExpression(node, name);
  return instantiateFunctionExpression(node as FunctionExpression | ArrowFunctionExpression, name);
}

/** The value of an initializer or right side, which takes `name` if it is an anonymous function or class. */
export function* evaluateNamed(node: Expression, name: PropertyKey | PrivateName | undefined): Evaluator<Value> {
  return name !== undefined && IsAnonymousFunctionDefinition(node)
    ? yield* NamedEvaluation(node, name)
    : yield* evaluateValue(node);
}

/** The name that an assignment to this target gives an anonymous function, if any. */
export function nameOfTarget(target: Pattern): string | undefined {
  return IsIdentifierRef(target) ? target.name : undefined;
}
