import {
  type CallExpression,
  type Expression,
  type MemberExpression,
  type PrivateIdentifier,
  privateIdentifierOf,
} from '../../parser/index.ts';
import {
  type Evaluator,
  GetValue,
  isNullish,
  MakePrivateReference,
  type Reference,
  type Value,
} from '../../spec/index.ts';
import { at } from '../position.ts';
import { beginsWithCall } from '../productions.ts';
import { EvaluateCall } from './calls.ts';
import { Evaluation } from './dispatch.ts';
import { EvaluatePropertyAccessWithExpressionKey, EvaluatePropertyAccessWithIdentifierKey } from './members.ts';

type ChainLink = MemberExpression | CallExpression;
type Result = Value | Reference;

function baseOf(link: ChainLink): Expression {
  return (link.type === 'MemberExpression' ? link.object : link.callee) as Expression;
}

/** The last `?.` link at or before `node`, within the same chain. */
function lastOptionalLink(node: Expression): ChainLink | undefined {
  if (node.type !== 'MemberExpression' && node.type !== 'CallExpression') return undefined;
  return node.optional ? node : lastOptionalLink(baseOf(node));
}

export function* Evaluation_OptionalExpression(node: ChainLink): Evaluator<Result> {
  const link = lastOptionalLink(node) as ChainLink;
  const base = baseOf(link);
  if (lastOptionalLink(base)) return yield* Evaluation_ChainOfChain(node, base as ChainLink);
  return beginsWithCall(link, base)
    ? yield* Evaluation_ChainOfCall(node, base)
    : yield* Evaluation_ChainOfMember(node, base);
}

/** @spec sec-optional-chaining-evaluation OptionalExpression : MemberExpression */
function* Evaluation_ChainOfMember(node: ChainLink, base: Expression): Evaluator<Result> {
  // 1.
  const baseRef = yield* Evaluation(base);
  // 2.
  const baseValue = GetValue(baseRef);
  at(node);
  // 3. `?.` stops only at null and undefined
  if (isNullish(baseValue)) {
    // 3.a. the rest of the chain is skipped, with its arguments and keys
    return undefined;
  }
  // 4. the reference goes along, so that `a.b?.()` keeps its this
  return yield* ChainEvaluation(node, baseValue, baseRef);
}

/** @spec sec-optional-chaining-evaluation OptionalExpression : CallExpression OptionalChain */
function* Evaluation_ChainOfCall(node: ChainLink, base: Expression): Evaluator<Result> {
  // 1.
  const baseRef = yield* Evaluation(base);
  // 2.
  const baseValue = GetValue(baseRef);
  at(node);
  // 3. `?.` stops only at null and undefined
  if (isNullish(baseValue)) {
    // 3.a. the rest of the chain is skipped, with its arguments and keys
    return undefined;
  }
  // 4. the reference goes along, so that `a.b?.()` keeps its this
  return yield* ChainEvaluation(node, baseValue, baseRef);
}

/** @spec sec-optional-chaining-evaluation OptionalExpression : OptionalExpression OptionalChain */
function* Evaluation_ChainOfChain(node: ChainLink, base: ChainLink): Evaluator<Result> {
  // 1.
  const baseRef = yield* Evaluation_OptionalExpression(base);
  // 2.
  const baseValue = GetValue(baseRef);
  at(node);
  // 3. `?.` stops only at null and undefined
  if (isNullish(baseValue)) {
    // 3.a. the rest of the chain is skipped, with its arguments and keys
    return undefined;
  }
  // 4. the reference goes along, so that `a.b?.()` keeps its this
  return yield* ChainEvaluation(node, baseValue, baseRef);
}

function* ChainEvaluation(link: ChainLink, baseValue: Value, baseRef: Result): Evaluator<Result> {
  if (link.optional) {
    if (link.type === 'CallExpression') return yield* ChainEvaluation_Call(link, baseValue, baseRef);
    if (link.computed) return yield* ChainEvaluation_Computed(link, baseValue);
    return link.property.type === 'Identifier'
      ? ChainEvaluation_Named(link, baseValue)
      : ChainEvaluation_Private(link, baseValue);
  }
  if (link.type === 'CallExpression') return yield* ChainEvaluation_NextCall(link, baseValue, baseRef);
  if (link.computed) return yield* ChainEvaluation_NextComputed(link, baseValue, baseRef);
  if (link.property.type === 'Identifier') return yield* ChainEvaluation_NextNamed(link, baseValue, baseRef);
  return yield* ChainEvaluation_NextPrivate(link, baseValue, baseRef);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : ?. Arguments */
function* ChainEvaluation_Call(node: CallExpression, baseValue: Value, baseRef: Result): Evaluator<Value> {
  // 1-3.
  return yield* EvaluateCall(baseValue, baseRef, node, node.inTailPosition);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : ?. [ Expression ] */
function* ChainEvaluation_Computed(node: MemberExpression, baseValue: Value): Evaluator<Reference> {
  // 1-2.
  return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, node, node.strict);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : ?. IdentifierName */
function ChainEvaluation_Named(node: MemberExpression, baseValue: Value): Reference {
  // 1-2.
  return EvaluatePropertyAccessWithIdentifierKey(baseValue, node, node.strict);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : ?. PrivateIdentifier */
function ChainEvaluation_Private(node: MemberExpression, baseValue: Value): Reference {
  at(node);
  // 1-2. `?.` does not excuse an object that lacks the private name
  return MakePrivateReference(baseValue, privateIdentifierOf(node.property as PrivateIdentifier));
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : OptionalChain Arguments */
function* ChainEvaluation_NextCall(node: CallExpression, baseValue: Value, baseRef: Result): Evaluator<Result> {
  // 1-2.
  const newRef = yield* ChainEvaluation(baseOf(node) as ChainLink, baseValue, baseRef);
  // 3. this link has no `?.` of its own, so it does not stop at null or undefined
  const newValue = GetValue(newRef);
  // 4-6.
  return yield* EvaluateCall(newValue, newRef, node, node.inTailPosition);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : OptionalChain [ Expression ] */
function* ChainEvaluation_NextComputed(node: MemberExpression, baseValue: Value, baseRef: Result): Evaluator<Result> {
  // 1-2.
  const newRef = yield* ChainEvaluation(baseOf(node) as ChainLink, baseValue, baseRef);
  // 3. this link has no `?.` of its own, so it does not stop at null or undefined
  const newValue = GetValue(newRef);
  // 4-5.
  return yield* EvaluatePropertyAccessWithExpressionKey(newValue, node, node.strict);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : OptionalChain . IdentifierName */
function* ChainEvaluation_NextNamed(node: MemberExpression, baseValue: Value, baseRef: Result): Evaluator<Result> {
  // 1-2.
  const newRef = yield* ChainEvaluation(baseOf(node) as ChainLink, baseValue, baseRef);
  // 3. this link has no `?.` of its own, so it does not stop at null or undefined
  const newValue = GetValue(newRef);
  // 4-5.
  return EvaluatePropertyAccessWithIdentifierKey(newValue, node, node.strict);
}

/** @spec sec-optional-chaining-chain-evaluation OptionalChain : OptionalChain . PrivateIdentifier */
function* ChainEvaluation_NextPrivate(node: MemberExpression, baseValue: Value, baseRef: Result): Evaluator<Result> {
  // 1-2.
  const newRef = yield* ChainEvaluation(baseOf(node) as ChainLink, baseValue, baseRef);
  // 3. this link has no `?.` of its own, so it does not stop at null or undefined
  const newValue = GetValue(newRef);
  at(node);
  // 4-5.
  return MakePrivateReference(newValue, privateIdentifierOf(node.property as PrivateIdentifier));
}
