import {
  type CallExpression,
  type Expression,
  type Identifier,
  type MemberExpression,
  type PrivateIdentifier,
  privateIdentifierOf,
} from '../../parser/index.ts';
import { type Evaluator, GetValue, isNullish, MakePrivateReference, Reference, type Value } from '../../spec/index.ts';
import { Evaluation_SuperComputed, Evaluation_SuperName } from '../classes/super.ts';
import { at } from '../position.ts';
import { EvaluateCall } from './calls.ts';
import { evaluateValue, Evaluation } from './dispatch.ts';

/**
 * A call as the object has the same steps as a member expression.
 * @covers sec-property-accessors-runtime-semantics-evaluation
 */
export function* Evaluation_Member(node: MemberExpression): Evaluator<Reference> {
  if (node.object.type === 'Super')
    return node.computed ? yield* Evaluation_SuperComputed(node) : Evaluation_SuperName(node);
  if (node.computed) return yield* Evaluation_ComputedMember(node);
  return node.property.type === 'Identifier'
    ? yield* Evaluation_NamedMember(node)
    : yield* Evaluation_PrivateMember(node);
}

/** @spec sec-property-accessors-runtime-semantics-evaluation MemberExpression : MemberExpression [ */
function* Evaluation_ComputedMember(node: MemberExpression): Evaluator<Reference> {
  // 1-2.
  const baseValue = yield* evaluateValue(node.object as Expression);
  // 3-4.
  return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, node, node.strict);
}

/** @spec sec-property-accessors-runtime-semantics-evaluation MemberExpression : MemberExpression . IdentifierName */
function* Evaluation_NamedMember(node: MemberExpression): Evaluator<Reference> {
  // 1-2.
  const baseValue = yield* evaluateValue(node.object as Expression);
  // 3-4.
  return EvaluatePropertyAccessWithIdentifierKey(baseValue, node, node.strict);
}

/** @spec sec-property-accessors-runtime-semantics-evaluation MemberExpression : MemberExpression . PrivateIdentifier */
function* Evaluation_PrivateMember(node: MemberExpression): Evaluator<Reference> {
  // 1-2.
  const baseValue = yield* evaluateValue(node.object as Expression);
  at(node);
  // 3.
  const fieldNameString = privateIdentifierOf(node.property as PrivateIdentifier);
  // 4. the brand is checked later, when the reference is read or written
  return MakePrivateReference(baseValue, fieldNameString);
}

/** @spec sec-evaluate-property-access-with-expression-key */
function* EvaluatePropertyAccessWithExpressionKey(
  baseValue: Value,
  node: MemberExpression,
  strict: boolean,
): Evaluator<Reference> {
  // 1-2.
  const propertyNameValue = yield* evaluateValue(node.property as Expression);
  at(node);
  // 3-4. it becomes a key only when the reference is used
  return new Reference(baseValue, propertyNameValue, strict);
}

/** @spec sec-evaluate-property-access-with-identifier-key */
function EvaluatePropertyAccessWithIdentifierKey(baseValue: Value, node: MemberExpression, strict: boolean): Reference {
  at(node);
  // 1-2.
  return new Reference(baseValue, (node.property as Identifier).name, strict);
}

type ChainLink = MemberExpression | CallExpression;

function baseOf(link: ChainLink): Expression {
  return (link.type === 'MemberExpression' ? link.object : link.callee) as Expression;
}

/** The last `?.` link at or before `node`, within the same chain. */
function lastOptionalLink(node: Expression): ChainLink | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return undefined;
  return node.optional ? node : lastOptionalLink(baseOf(node));
}

/**
 * @spec sec-optional-chaining-evaluation OptionalExpression : MemberExpression
 * @covers sec-optional-chaining-evaluation
 */
export function* Evaluation_OptionalExpression(node: ChainLink): Evaluator<Value | Reference> {
  const base = baseOf(lastOptionalLink(node) as ChainLink);
  // 1.
  const baseRef = lastOptionalLink(base)
    ? yield* Evaluation_OptionalExpression(base as ChainLink)
    : yield* Evaluation(base);
  // 2.
  const baseValue = GetValue(baseRef);
  // 3.
  if (isNullish(baseValue)) {
    // 3.a. the rest of the chain is skipped
    return undefined;
  }
  // 4.
  return yield* ChainEvaluation(node, baseValue, baseRef);
}

/** @covers sec-optional-chaining-chain-evaluation */
function* ChainEvaluation(link: ChainLink, baseValue: Value, baseRef: Value | Reference): Evaluator<Value | Reference> {
  if (!link.optional) {
    baseRef = yield* ChainEvaluation(baseOf(link) as ChainLink, baseValue, baseRef);
    baseValue = GetValue(baseRef);
  }
  if (link.type === 'CallExpression') return yield* EvaluateCall(baseValue, baseRef, link, link.inTailPosition);
  if (link.computed) return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, link, link.strict);
  if (link.property.type !== 'PrivateIdentifier')
    return EvaluatePropertyAccessWithIdentifierKey(baseValue, link, link.strict);
  at(link);
  return MakePrivateReference(baseValue, privateIdentifierOf(link.property));
}
