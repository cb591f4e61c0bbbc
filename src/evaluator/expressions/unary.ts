import type { UnaryExpression } from '../../parser/index.ts';
import {
  assert,
  assertBindingReference,
  baseObjectOf,
  describe,
  type Evaluator,
  GetValue,
  HTMLDDAObject,
  isObject,
  isPropertyKey,
  IsPropertyReference,
  IsSuperReference,
  IsUnresolvableReference,
  type PropertyKey,
  Reference,
  throwReferenceError,
  throwTypeError,
  ToBoolean,
  ToNumber,
  ToNumeric,
  ToPropertyKey,
  type Value,
} from '../../spec/index.ts';
import { evaluateExtendedOperator } from '../extension-hooks.ts';
import { at } from '../position.ts';
import { hasWebLegacy } from '../web-legacy.ts';
import { Evaluation } from './dispatch.ts';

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
    default:
      return yield* evaluateExtendedOperator(node);
  }
}

/** @spec sec-delete-operator-runtime-semantics-evaluation */
function* Evaluation_Delete(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const ref = yield* Evaluation(node.argument);
  // 2. only a name or a property can be deleted; for anything else the answer is true
  if (!(ref instanceof Reference)) return true;
  // 3. a name that was never declared counts as deleted
  if (IsUnresolvableReference(ref)) {
    // 3.a-b.
    return true;
  }
  // 4.
  if (IsPropertyReference(ref)) {
    // 4.a.
    // 4.b.
    if (IsSuperReference(ref)) throwReferenceError('cannot delete a property of super');
    // 4.c.
    const baseObj = baseObjectOf(ref, 'delete');
    // 4.d.
    if (!isPropertyKey(ref.referencedName as Value)) {
      // 4.d.i.
      ref.referencedName = ToPropertyKey(ref.referencedName as Value);
    }
    const propertyKey = ref.referencedName as PropertyKey;
    // 4.e. only an own property is removed
    const deleteStatus = baseObj.Delete(propertyKey);
    // 4.f. a refusal is an error in strict code, and just false in sloppy code
    if (!deleteStatus && ref.strict) throwTypeError(`cannot delete ${describe(propertyKey)} of ${describe(baseObj)}`);
    // 4.g.
    return deleteStatus;
  }
  // 5-6.
  assertBindingReference(ref);
  // 7. a declared variable stays, unless an eval declared it
  return ref.base.DeleteBinding(ref.referencedName);
}

/**
 * @spec sec-void-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Void(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2. the value is not needed, but a getter must still run
  GetValue(expr);
  // 3.
  return undefined;
}

/**
 * @spec sec-typeof-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Typeof(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const ref = yield* Evaluation(node.argument);
  // 2.
  if (ref instanceof Reference) {
    // 2.a. typeof is the one way to read an undeclared name without an error
    if (IsUnresolvableReference(ref)) return 'undefined';
  }
  // 3. a let, const or class that is not initialized yet throws even here
  const value = GetValue(ref);
  // 4.
  if (value === undefined) return 'undefined';
  // 5. null reports "object", a slip of the first engine that the web came to rely on
  if (value === null) return 'object';
  // 6.
  if (typeof value === 'string') return 'string';
  // 7.
  if (typeof value === 'symbol') return 'symbol';
  // 8.
  if (typeof value === 'boolean') return 'boolean';
  // 9. NaN and the infinities count as numbers
  if (typeof value === 'number') return 'number';
  // 10.
  if (typeof value === 'bigint') return 'bigint';
  // 11.
  assert(isObject(value));
  // 12.
  if (hasWebLegacy) {
    // 12.a. only a browser's document.all poses as undefined
    if (value instanceof HTMLDDAObject) return 'undefined';
  }
  // 13. whatever can be called is a "function", and so is a class
  if (value.isCallable) return 'function';
  // 14. arrays have no answer of their own
  return 'object';
}

/**
 * @spec sec-unary-plus-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Plus(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2. the one arithmetic operator that takes no BigInt
  const value = GetValue(expr);
  at(node);
  return ToNumber(value);
}

/**
 * @spec sec-unary-minus-operator-runtime-semantics-evaluation
 * @covers sec-numeric-types-number-unaryMinus
 * @covers sec-numeric-types-bigint-unaryMinus
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Minus(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2.
  const value = GetValue(expr);
  at(node);
  const oldValue = ToNumeric(value);
  // 3. a Number changes its sign, so 0 becomes -0
  if (typeof oldValue === 'number') return -oldValue;
  // 4-5.
  return -oldValue;
}

/**
 * @spec sec-bitwise-not-operator-runtime-semantics-evaluation
 * @covers sec-numeric-types-number-bitwiseNOT
 * @covers sec-numeric-types-bigint-bitwiseNOT
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_BitwiseNot(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2.
  const value = GetValue(expr);
  at(node);
  const oldValue = ToNumeric(value);
  // 3. a Number is cut to 32 bits first
  if (typeof oldValue === 'number') return ~oldValue;
  // 4-5.
  return ~oldValue;
}

/**
 * @spec sec-logical-not-operator-runtime-semantics-evaluation
 * @shortcut evaluator/fast-paths/operators.ts
 */
function* Evaluation_Not(node: UnaryExpression): Evaluator<Value> {
  // 1.
  const expr = yield* Evaluation(node.argument);
  // 2. no method of an object is called: even an empty array is truthy
  const oldValue = ToBoolean(GetValue(expr));
  // 3.
  if (oldValue) return false;
  // 4.
  return true;
}
