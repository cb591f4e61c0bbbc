import {
  type Expression,
  type Identifier,
  type MemberExpression,
  type PrivateIdentifier,
  privateIdentifierOf,
} from '../../parser/index.ts';
import { type Evaluator, GetValue, MakePrivateReference, Reference, type Value } from '../../spec/index.ts';
import { Evaluation_SuperComputed, Evaluation_SuperName } from '../classes/super.ts';
import { evaluateExtendedMember, hasExtendedKey } from '../extension-hooks.ts';
import { at } from '../position.ts';
import { beginsWithCall } from '../productions.ts';
import { Evaluation } from './dispatch.ts';

export function* Evaluation_Member(node: MemberExpression): Evaluator<Reference> {
  if (node.object.type === 'Super')
    return node.computed ? yield* Evaluation_SuperComputed(node) : Evaluation_SuperName(node);
  const ofCall = beginsWithCall(node, node.object);
  if (node.computed) {
    if (hasExtendedKey(node)) return yield* evaluateExtendedMember(node);
    return ofCall ? yield* Evaluation_ComputedMemberOfCall(node) : yield* Evaluation_ComputedMember(node);
  }
  if (node.property.type === 'Identifier')
    return ofCall ? yield* Evaluation_NamedMemberOfCall(node) : yield* Evaluation_NamedMember(node);
  return ofCall ? yield* Evaluation_PrivateMemberOfCall(node) : yield* Evaluation_PrivateMember(node);
}

/**
 * @spec sec-property-accessors-runtime-semantics-evaluation MemberExpression : MemberExpression [
 * @shortcut evaluator/fast-paths/properties.ts
 */
function* Evaluation_ComputedMember(node: MemberExpression): Evaluator<Reference> {
  // 1.
  const baseRef = yield* Evaluation(node.object as Expression);
  // 2.
  const baseValue = GetValue(baseRef);
  // 3-4.
  return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, node, node.strict);
}

/**
 * @spec sec-property-accessors-runtime-semantics-evaluation MemberExpression : MemberExpression . IdentifierName
 * @shortcut evaluator/fast-paths/properties.ts
 */
function* Evaluation_NamedMember(node: MemberExpression): Evaluator<Reference> {
  // 1.
  const baseRef = yield* Evaluation(node.object as Expression);
  // 2.
  const baseValue = GetValue(baseRef);
  // 3-4.
  return EvaluatePropertyAccessWithIdentifierKey(baseValue, node, node.strict);
}

/**
 * @spec sec-property-accessors-runtime-semantics-evaluation MemberExpression : MemberExpression . PrivateIdentifier
 * @shortcut evaluator/fast-paths/properties.ts
 */
function* Evaluation_PrivateMember(node: MemberExpression): Evaluator<Reference> {
  // 1.
  const baseRef = yield* Evaluation(node.object as Expression);
  // 2.
  const baseValue = GetValue(baseRef);
  at(node);
  // 3.
  const fieldNameString = privateIdentifierOf(node.property as PrivateIdentifier);
  // 4. the brand is checked later, when the reference is read or written
  return MakePrivateReference(baseValue, fieldNameString);
}

/**
 * @spec sec-property-accessors-runtime-semantics-evaluation CallExpression : CallExpression [ Expression ]
 * @shortcut evaluator/fast-paths/properties.ts
 */
function* Evaluation_ComputedMemberOfCall(node: MemberExpression): Evaluator<Reference> {
  // 1.
  const baseRef = yield* Evaluation(node.object as Expression);
  // 2.
  const baseValue = GetValue(baseRef);
  // 3-4.
  return yield* EvaluatePropertyAccessWithExpressionKey(baseValue, node, node.strict);
}

/**
 * @spec sec-property-accessors-runtime-semantics-evaluation CallExpression : CallExpression . IdentifierName
 * @shortcut evaluator/fast-paths/properties.ts
 */
function* Evaluation_NamedMemberOfCall(node: MemberExpression): Evaluator<Reference> {
  // 1.
  const baseRef = yield* Evaluation(node.object as Expression);
  // 2.
  const baseValue = GetValue(baseRef);
  // 3-4.
  return EvaluatePropertyAccessWithIdentifierKey(baseValue, node, node.strict);
}

/**
 * @spec sec-property-accessors-runtime-semantics-evaluation CallExpression : CallExpression . PrivateIdentifier
 * @shortcut evaluator/fast-paths/properties.ts
 */
function* Evaluation_PrivateMemberOfCall(node: MemberExpression): Evaluator<Reference> {
  // 1.
  const baseRef = yield* Evaluation(node.object as Expression);
  // 2.
  const baseValue = GetValue(baseRef);
  at(node);
  // 3.
  const fieldNameString = privateIdentifierOf(node.property as PrivateIdentifier);
  // 4. the brand is checked later, when the reference is read or written
  return MakePrivateReference(baseValue, fieldNameString);
}

/**
 * @spec sec-evaluate-property-access-with-expression-key
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function* EvaluatePropertyAccessWithExpressionKey(
  baseValue: Value,
  node: MemberExpression,
  strict: boolean,
): Evaluator<Reference> {
  // 1. evaluated even if the object is null or undefined
  const propertyNameRef = yield* Evaluation(node.property as Expression);
  // 2.
  const propertyNameValue = GetValue(propertyNameRef);
  at(node);
  // 3-4. it becomes a key only when the reference is used
  return new Reference(baseValue, propertyNameValue, strict);
}

/**
 * @spec sec-evaluate-property-access-with-identifier-key
 * @shortcut evaluator/fast-paths/properties.ts
 */
export function EvaluatePropertyAccessWithIdentifierKey(
  baseValue: Value,
  node: MemberExpression,
  strict: boolean,
): Reference {
  at(node);
  // 1-2. nothing is looked up yet: the reference may be read, assigned to, called or deleted
  return new Reference(baseValue, (node.property as Identifier).name, strict);
}
