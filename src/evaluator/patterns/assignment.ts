import {
  type ArrayPattern,
  type Expression,
  IsDestructuring,
  type ObjectPattern,
  type Pattern,
  type RestElement,
} from '../../parser/index.ts';
import {
  type Evaluator,
  GetIterator,
  GetV,
  IteratorClose,
  type IteratorRecord,
  type PropertyKey,
  PutValue,
  type Reference,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { evaluatePropertyName } from '../expressions/literals.ts';
import { at } from '../position.ts';
import { Completion } from '../suspension.ts';
import {
  IteratorDestructuringAssignmentEvaluation_Elision,
  nextOrUndefined,
  remainingProperties,
  remainingValues,
  requireDestructurable,
  targetOf,
  withDefault,
} from './elements.ts';

/** @covers sec-runtime-semantics-destructuringassignmentevaluation */
export function* DestructuringAssignmentEvaluation(node: ObjectPattern | ArrayPattern, value: Value): Evaluator<void> {
  if (node.type === 'ObjectPattern') yield* DestructuringAssignmentEvaluation_Object(node, value);
  else yield* DestructuringAssignmentEvaluation_Array(node, value);
}

/** The reference that a target stands for; undefined for a nested pattern. */
function* evaluateTarget(target: Pattern): Evaluator<Value | Reference> {
  return IsDestructuring(target) ? undefined : yield* Evaluation(target as Expression);
}

function* assignTo(target: Pattern, leftRef: Value | Reference, value: Value): Evaluator<void> {
  at(target);
  if (IsDestructuring(target)) yield* DestructuringAssignmentEvaluation(target, value);
  else PutValue(leftRef, value);
}

/**
 * @spec sec-runtime-semantics-destructuringassignmentevaluation ObjectAssignmentPattern : { AssignmentPropertyList ,? }
 * @covers sec-runtime-semantics-propertydestructuringassignmentevaluation
 */
function* DestructuringAssignmentEvaluation_Object(node: ObjectPattern, value: Value): Evaluator<void> {
  const excludedNames: PropertyKey[] = [];
  // 1.
  requireDestructurable(node, value);
  // 2.
  for (const property of node.properties) {
    if (property.type === 'RestElement')
      return yield* RestDestructuringAssignmentEvaluation(property, value, excludedNames);
    const name = yield* evaluatePropertyName(property);
    yield* KeyedDestructuringAssignmentEvaluation(property.value, value, name);
    excludedNames.push(name);
  }
  // 3.
}

/** @spec sec-runtime-semantics-restdestructuringassignmentevaluation */
function* RestDestructuringAssignmentEvaluation(
  node: RestElement,
  value: Value,
  excludedNames: PropertyKey[],
): Evaluator<void> {
  // 1.
  const leftRef = yield* Evaluation(node.argument as Expression);
  // 2-3.
  const restObj = remainingProperties(value, excludedNames);
  // 4.
  PutValue(leftRef, restObj);
}

/** @spec sec-runtime-semantics-keyeddestructuringassignmentevaluation */
function* KeyedDestructuringAssignmentEvaluation(
  node: Pattern,
  value: Value,
  propertyName: PropertyKey,
): Evaluator<void> {
  // 1-1. the target is evaluated before the property is read
  const leftRef = yield* evaluateTarget(targetOf(node));
  // 2.
  value = GetV(value, propertyName);
  // 3-4.
  const rhsValue = yield* withDefault(node, value);
  // 5-6.
  yield* assignTo(targetOf(node), leftRef, rhsValue);
}

/** @spec sec-runtime-semantics-destructuringassignmentevaluation ArrayAssignmentPattern : [ AssignmentElementList ] */
function* DestructuringAssignmentEvaluation_Array(node: ArrayPattern, value: Value): Evaluator<void> {
  at(node);
  // 1.
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  const result = yield* Completion(IteratorDestructuringAssignmentEvaluation(node, iteratorRecord));
  // 3.
  if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, result));
  // 4.
  return unwrap(result);
}

/** @covers sec-runtime-semantics-iteratordestructuringassignmentevaluation */
function* IteratorDestructuringAssignmentEvaluation(
  node: ArrayPattern,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  for (const element of node.elements) {
    if (element === null) IteratorDestructuringAssignmentEvaluation_Elision(iteratorRecord);
    else if (element.type === 'RestElement')
      yield* IteratorDestructuringAssignmentEvaluation_Rest(element, iteratorRecord);
    else yield* IteratorDestructuringAssignmentEvaluation_Element(element, iteratorRecord);
  }
}

/** @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentElement : DestructuringAssignmentTarget */
function* IteratorDestructuringAssignmentEvaluation_Element(
  node: Pattern,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  // 1-1. the target is evaluated before the iterator is stepped
  const leftRef = yield* evaluateTarget(targetOf(node));
  // 2-3.
  const value = nextOrUndefined(iteratorRecord);
  // 4-5.
  const v = yield* withDefault(node, value);
  // 6-7.
  yield* assignTo(targetOf(node), leftRef, v);
}

/** @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentRestElement */
function* IteratorDestructuringAssignmentEvaluation_Rest(
  node: RestElement,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  // 1-1.
  const leftRef = yield* evaluateTarget(node.argument);
  // 2-4.
  const array = remainingValues(iteratorRecord);
  // 5-7.
  yield* assignTo(node.argument, leftRef, array);
}
