import {
  type Expression,
  isWebCompatTarget,
  type Pattern,
  type UnaryExpression,
  type UpdateExpression,
} from '../../parser/index.ts';
import {
  assertBindingReference,
  baseObjectOf,
  describe,
  type Evaluator,
  fastPaths,
  GetValue,
  HTMLDDAObject,
  isEmpty,
  isObject,
  IsPropertyReference,
  IsSuperReference,
  IsUnresolvableReference,
  propertyKeyOf,
  PutValue,
  Reference,
  throwReferenceError,
  throwTypeError,
  ToBoolean,
  ToNumber,
  ToNumeric,
  type Value,
} from '../../spec/index.ts';
import { tryUpdate } from '../fast-paths/assignments.ts';
import { isResolved } from '../fast-paths/identifiers.ts';
import { at } from '../position.ts';
import { evaluateValue, Evaluation } from './dispatch.ts';

/** Throws for `f() = 1` and the like, which sloppy code may contain. */
export function rejectWebCompatTarget(target: Pattern | Expression): void {
  if (isWebCompatTarget(target)) throwReferenceError('cannot assign to the result of a call');
}

/**
 * The four forms differ in the sign, and in which value is the result.
 * @covers sec-postfix-increment-operator-runtime-semantics-evaluation
 * @covers sec-postfix-decrement-operator-runtime-semantics-evaluation
 * @covers sec-prefix-increment-operator-runtime-semantics-evaluation
 * @covers sec-prefix-decrement-operator-runtime-semantics-evaluation
 */
export function* Evaluation_Update(node: UpdateExpression): Evaluator<Value> {
  const { argument, prefix } = node;
  const change = node.operator === '++' ? 1 : -1;
  if (fastPaths) {
    const value = yield* tryUpdate(node, change);
    if (!isEmpty(value)) return value;
  }
  const lhs = yield* Evaluation(argument);
  rejectWebCompatTarget(argument);
  const oldValue = ToNumeric(GetValue(lhs));
  const newValue = changedBy(oldValue, change);
  PutValue(lhs, newValue);
  return prefix ? newValue : oldValue;
}

export function changedBy(value: number | bigint, change: number): number | bigint {
  return typeof value === 'number' ? value + change : value + BigInt(change);
}

export function* Evaluation_Unary(node: UnaryExpression): Evaluator<Value> {
  switch (node.operator) {
    case '!':
      return yield* Evaluation_Not(node);
    case '-':
      return yield* Evaluation_Minus(node);
    case 'typeof':
      return yield* Evaluation_Typeof(node);
    case '+':
      return yield* Evaluation_Plus(node);
    case '~':
      return yield* Evaluation_BitwiseNot(node);
    case 'void':
      return yield* Evaluation_Void(node);
    case 'delete':
      return yield* Evaluation_Delete(node);
  }
}

/** @spec sec-delete-operator-runtime-semantics-evaluation */
function* Evaluation_Delete(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const ref = yield* Evaluation(node.argument);
  // 2.
  if (!(ref instanceof Reference)) return true;
  // 3-3.
  if (IsUnresolvableReference(ref)) return true;
  // 4.
  if (IsPropertyReference(ref)) {
    // 4.a-b.
    if (IsSuperReference(ref)) throwReferenceError('cannot delete a property of super');
    // 4.c.
    const baseObj = baseObjectOf(ref, 'delete');
    // 4.d-d.
    const propertyKey = propertyKeyOf(ref);
    // 4.e.
    const deleteStatus = baseObj.Delete(propertyKey);
    // 4.f.
    if (!deleteStatus && ref.strict) throwTypeError(`cannot delete ${describe(propertyKey)} of ${describe(baseObj)}`);
    // 4.g.
    return deleteStatus;
  }
  // 5-6.
  assertBindingReference(ref);
  // 7.
  return ref.base.DeleteBinding(ref.referencedName);
}

/** @spec sec-void-operator-runtime-semantics-evaluation */
function* Evaluation_Void(node: UnaryExpression): Evaluator<Value> {
  // 1-2.
  yield* evaluateValue(node.argument);
  // 3.
  return undefined;
}

/** @spec sec-typeof-operator-runtime-semantics-evaluation */
function* Evaluation_Typeof(node: UnaryExpression): Evaluator<Value> {
  if (fastPaths && (node.argument.type !== 'Identifier' || isResolved(node.argument))) {
    return typeNameOf(yield* evaluateValue(node.argument));
  }
  // 1.
  const ref = yield* Evaluation(node.argument);
  // 2-2. an undeclared name is no error here
  if (ref instanceof Reference && IsUnresolvableReference(ref)) return 'undefined';
  // 3.
  const value = GetValue(ref);
  // 4-14. null gives "object"
  return typeNameOf(value);
}

function typeNameOf(value: Value): string {
  if (!isObject(value)) return typeof value;
  if (!value.isCallable) return 'object';
  return value instanceof HTMLDDAObject ? 'undefined' : 'function';
}

/** @spec sec-unary-plus-operator-runtime-semantics-evaluation */
function* Evaluation_Plus(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const value = yield* evaluateValue(node.argument);
  at(node);
  // 2.
  return ToNumber(value);
}

/**
 * @spec sec-unary-minus-operator-runtime-semantics-evaluation
 * @covers sec-numeric-types-number-unaryMinus
 * @covers sec-numeric-types-bigint-unaryMinus
 */
function* Evaluation_Minus(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const value = yield* evaluateValue(node.argument);
  at(node);
  // 2.
  const oldValue = ToNumeric(value);
  // 3-5.
  return -oldValue;
}

/**
 * @spec sec-bitwise-not-operator-runtime-semantics-evaluation
 * @covers sec-numeric-types-number-bitwiseNOT
 * @covers sec-numeric-types-bigint-bitwiseNOT
 */
function* Evaluation_BitwiseNot(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const value = yield* evaluateValue(node.argument);
  at(node);
  // 2.
  const oldValue = ToNumeric(value);
  // 3-5.
  return ~oldValue;
}

/** @spec sec-logical-not-operator-runtime-semantics-evaluation */
function* Evaluation_Not(node: UnaryExpression): Evaluator<Value> {
  // 1-2.
  const oldValue = ToBoolean(yield* evaluateValue(node.argument));
  // 3-4.
  return !oldValue;
}
