/** DestructuringAssignmentEvaluation of an array pattern. */

import {
  type ArrayPattern,
  type Expression,
  IsAnonymousFunctionDefinition,
  IsDestructuring,
  IsIdentifierRef,
  type Pattern,
  type RestElement,
} from '../../parser/index.ts';
import {
  ArrayCreate,
  completionOf,
  createIndex,
  type Evaluator,
  fastPaths,
  GetIterator,
  GetValue,
  isAbrupt,
  isDone,
  IteratorClose,
  type IteratorRecord,
  IteratorStepValue,
  PutValue,
  type Reference,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { assignIterable } from '../fast-paths/patterns.ts';
import { at } from '../position.ts';
import { endsInComma } from '../productions.ts';
import { Completion } from '../suspension.ts';
import { DestructuringAssignmentEvaluation } from './assignment.ts';
import {
  arrayPatternParts,
  type ArrayPatternParts,
  type ElisionElement,
  initializerOf,
  IteratorDestructuringAssignmentEvaluation_Elision,
  targetOf,
} from './elements.ts';

export function* assignToArrayPattern(node: ArrayPattern, value: Value): Evaluator<void> {
  at(node);
  if (fastPaths) return yield* assignIterable(node, value);
  const parts = arrayPatternParts(node);
  const { list, holes, rest } = parts;
  if (list.length > 0) {
    if (rest === undefined && !endsInComma(node))
      return yield* DestructuringAssignmentEvaluation_Elements(node, list, value);
    return yield* DestructuringAssignmentEvaluation_ElementsAndMore(node, parts, value);
  }
  if (rest !== undefined) return yield* DestructuringAssignmentEvaluation_RestElement(node, holes, rest, value);
  return holes > 0
    ? DestructuringAssignmentEvaluation_Holes(node, value)
    : DestructuringAssignmentEvaluation_EmptyArray(value);
}

/**
 * @spec sec-runtime-semantics-destructuringassignmentevaluation ArrayAssignmentPattern : [ ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function DestructuringAssignmentEvaluation_EmptyArray(value: Value): void {
  // 1. the value must be iterable even when nothing is taken
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  IteratorClose(iteratorRecord, undefined);
}

/**
 * @spec sec-runtime-semantics-destructuringassignmentevaluation ArrayAssignmentPattern : [ Elision ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function DestructuringAssignmentEvaluation_Holes(node: ArrayPattern, value: Value): void {
  // 1.
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  const result = completionOf(() =>
    IteratorDestructuringAssignmentEvaluation_Elision(node.elements.length, iteratorRecord),
  );
  // 3. an iterator is closed only if it was left before its end
  if (!iteratorRecord.done) return IteratorClose(iteratorRecord, result);
  // 4.
  return unwrap(result);
}

/**
 * @spec sec-runtime-semantics-destructuringassignmentevaluation ArrayAssignmentPattern : [ Elision? AssignmentRestElement ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* DestructuringAssignmentEvaluation_RestElement(
  node: ArrayPattern,
  holes: number,
  rest: RestElement,
  value: Value,
): Evaluator<void> {
  at(node);
  // 1. an array pattern iterates; it does not read indices
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  if (holes > 0) {
    // 2.a.
    const status = completionOf(() => IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord));
    // 2.b. an iterator that has itself failed is not closed
    if (isAbrupt(status)) {
      // 2.b.i-ii.
      throw status;
    }
  }
  // 3.
  const result = yield* Completion(IteratorDestructuringAssignmentEvaluation_Rest(rest, iteratorRecord));
  // 4. an iterator is closed only if it was left before its end
  if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, result));
  // 5.
  return unwrap(result);
}

/**
 * @spec sec-runtime-semantics-destructuringassignmentevaluation ArrayAssignmentPattern : [ AssignmentElementList ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* DestructuringAssignmentEvaluation_Elements(
  node: ArrayPattern,
  list: readonly ElisionElement[],
  value: Value,
): Evaluator<void> {
  at(node);
  // 1. an array pattern iterates; it does not read indices
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  const result = yield* Completion(IteratorDestructuringAssignmentEvaluation(list, iteratorRecord));
  // 3. an iterator is closed only if it was left before its end
  if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, result));
  // 4.
  return unwrap(result);
}

/**
 * @spec sec-runtime-semantics-destructuringassignmentevaluation ArrayAssignmentPattern : [ AssignmentElementList , Elision? AssignmentRestElement? ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* DestructuringAssignmentEvaluation_ElementsAndMore(
  node: ArrayPattern,
  parts: ArrayPatternParts,
  value: Value,
): Evaluator<void> {
  const { list, holes, rest } = parts;
  at(node);
  // 1. an array pattern iterates; it does not read indices
  const iteratorRecord = GetIterator(value, 'sync');
  // 2.
  let status = yield* Completion(IteratorDestructuringAssignmentEvaluation(list, iteratorRecord));
  // 3.
  if (isAbrupt(status)) {
    // 3.a. it is closed after a failure of the pattern, but not after one of its own
    if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, status));
    // 3.b.
    throw status;
  }
  // 4.
  if (holes > 0) {
    // 4.a.
    status = completionOf(() => IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord));
    // 4.b. an iterator that has itself failed is not closed
    if (isAbrupt(status)) {
      // 4.b.i-ii.
      throw status;
    }
  }
  // 5.
  if (rest !== undefined) {
    // 5.a.
    status = yield* Completion(IteratorDestructuringAssignmentEvaluation_Rest(rest, iteratorRecord));
  }
  // 6. an iterator is closed only if it was left before its end
  if (!iteratorRecord.done) return unwrap(IteratorClose(iteratorRecord, status));
  // 7.
  return unwrap(status);
}

function* IteratorDestructuringAssignmentEvaluation(
  list: readonly ElisionElement[],
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  if (list.length > 1) return yield* IteratorDestructuringAssignmentEvaluation_List(list, iteratorRecord);
  return yield* IteratorDestructuringAssignmentEvaluation_ListOfOne(list[0], iteratorRecord);
}

/**
 * @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentElementList : AssignmentElisionElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorDestructuringAssignmentEvaluation_ListOfOne(
  item: ElisionElement,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  // 1.
  return yield* IteratorDestructuringAssignmentEvaluation_Item(item, iteratorRecord);
}

/**
 * @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentElementList : AssignmentElementList , AssignmentElisionElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorDestructuringAssignmentEvaluation_List(
  list: readonly ElisionElement[],
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  const last = list.length - 1;
  // 1. each target is assigned before the next value is asked for
  for (let index = 0; index < last; index++)
    yield* IteratorDestructuringAssignmentEvaluation_Item(list[index], iteratorRecord);
  // 2.
  yield* IteratorDestructuringAssignmentEvaluation_Item(list[last], iteratorRecord);
}

function* IteratorDestructuringAssignmentEvaluation_Item(
  { holes, node }: ElisionElement,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  if (holes > 0) return yield* IteratorDestructuringAssignmentEvaluation_AfterHoles(holes, node, iteratorRecord);
  return yield* IteratorDestructuringAssignmentEvaluation_WithoutHoles(node, iteratorRecord);
}

/**
 * @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentElisionElement : AssignmentElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorDestructuringAssignmentEvaluation_WithoutHoles(
  node: Pattern,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  // 1.
  return yield* IteratorDestructuringAssignmentEvaluation_Element(node, iteratorRecord);
}

/**
 * @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentElisionElement : Elision AssignmentElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorDestructuringAssignmentEvaluation_AfterHoles(
  holes: number,
  node: Pattern,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  // 1.
  IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord);
  // 2.
  return yield* IteratorDestructuringAssignmentEvaluation_Element(node, iteratorRecord);
}

/** @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentElement : DestructuringAssignmentTarget */
export function* IteratorDestructuringAssignmentEvaluation_Element(
  node: Pattern,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  const targetNode = targetOf(node);
  const initializer = initializerOf(node);
  let leftRef: Value | Reference;
  let v: Value;
  // 1.
  if (!IsDestructuring(targetNode)) {
    // 1.a. the target is evaluated before the iterator is stepped
    leftRef = yield* Evaluation(targetNode as Expression);
  }
  // 2.
  let value: Value = undefined;
  // 3. once the iterator has ended, it is not asked again
  if (!iteratorRecord.done) {
    // 3.a.
    const next = IteratorStepValue(iteratorRecord);
    // 3.b.
    if (!isDone(next)) {
      // 3.b.i.
      value = next;
    }
  }
  // 4. a default replaces undefined only, not null
  if (initializer !== undefined && value === undefined) {
    // 4.a. only an anonymous function or class takes its name from the target
    if (IsAnonymousFunctionDefinition(initializer) && IsIdentifierRef(targetNode)) {
      // 4.a.i.
      const target = targetNode.name;
      // 4.a.ii.
      v = yield* NamedEvaluation(initializer, target);
    } else {
      // 4.b.
      // 4.b.i.
      const defaultValue = yield* Evaluation(initializer);
      // 4.b.ii.
      v = GetValue(defaultValue);
    }
  } else {
    // 5.
    // 5.a.
    v = value;
  }
  at(targetNode);
  // 6.
  if (IsDestructuring(targetNode)) {
    // 6.a-b.
    return yield* DestructuringAssignmentEvaluation(targetNode, v);
  }
  // 7.
  PutValue(leftRef, v);
}

/** @spec sec-runtime-semantics-iteratordestructuringassignmentevaluation AssignmentRestElement */
export function* IteratorDestructuringAssignmentEvaluation_Rest(
  node: RestElement,
  iteratorRecord: IteratorRecord,
): Evaluator<void> {
  const target = node.argument;
  let leftRef: Value | Reference;
  // 1.
  if (!IsDestructuring(target)) {
    // 1.a. the target is evaluated before the iterator is stepped
    leftRef = yield* Evaluation(target as Expression);
  }
  // 2. always an array, whatever is being iterated
  const array = ArrayCreate(0);
  // 3.
  let n = 0;
  // 4.
  while (!iteratorRecord.done) {
    // 4.a.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b.
    if (!isDone(next)) {
      // 4.b.i-ii.
      createIndex(array, n++, next);
    }
  }
  at(target);
  // 5.
  if (!IsDestructuring(target)) {
    // 5.a.
    return PutValue(leftRef, array);
  }
  // 6-7.
  yield* DestructuringAssignmentEvaluation(target, array);
}
