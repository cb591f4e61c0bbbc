/** IteratorBindingInitialization of array patterns and their elements. */

import {
  type ArrayPattern,
  type Identifier,
  IsAnonymousFunctionDefinition,
  IsDestructuring,
  type Pattern,
  type RestElement,
} from '../../parser/index.ts';
import {
  ArrayCreate,
  createIndex,
  type Done,
  DONE,
  type Evaluator,
  GetValue,
  InitializeReferencedBinding,
  isDone,
  type IteratorRecord,
  PutValue,
  ResolveBinding,
  type Value,
} from '../../spec/index.ts';
import { Evaluation } from '../expressions/dispatch.ts';
import { NamedEvaluation } from '../expressions/naming.ts';
import { BindingInitialization, type BindingTarget } from './binding.ts';
import {
  arrayPatternParts,
  type ElisionElement,
  initializerOf,
  IteratorDestructuringAssignmentEvaluation_Elision,
  stepValue,
  targetOf,
  type ValueSource,
} from './elements.ts';

export function* IteratorBindingInitialization_Array(
  node: ArrayPattern,
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  const { list, holes, rest } = arrayPatternParts(node);
  if (list.length === 0) {
    if (rest !== undefined)
      return yield* IteratorBindingInitialization_OnlyRest(holes, rest, iteratorRecord, envRecord);
    return holes === 0
      ? IteratorBindingInitialization_Empty()
      : IteratorBindingInitialization_Holes(holes, iteratorRecord);
  }
  if (rest !== undefined)
    return yield* IteratorBindingInitialization_ListAndRest(list, holes, rest, iteratorRecord, envRecord);
  if (holes > 0) return yield* IteratorBindingInitialization_ListAndHoles(list, holes, iteratorRecord, envRecord);
  return yield* IteratorBindingInitialization_Elements(list, iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization ArrayBindingPattern : [ ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function IteratorBindingInitialization_Empty(): void {
  // 1.
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization ArrayBindingPattern : [ Elision ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function IteratorBindingInitialization_Holes(holes: number, iteratorRecord: IteratorRecord): void {
  // 1.
  IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization ArrayBindingPattern : [ Elision? BindingRestElement ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_OnlyRest(
  holes: number,
  rest: RestElement,
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  if (holes > 0) {
    // 1.a.
    IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord);
  }
  // 2.
  return yield* IteratorBindingInitialization_Rest(rest, iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization ArrayBindingPattern : [ BindingElementList , Elision ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_ListAndHoles(
  list: readonly ElisionElement[],
  holes: number,
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  yield* IteratorBindingInitialization_Elements(list, iteratorRecord, envRecord);
  // 2.
  IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization ArrayBindingPattern : [ BindingElementList , Elision? BindingRestElement ]
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_ListAndRest(
  list: readonly ElisionElement[],
  holes: number,
  rest: RestElement,
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  yield* IteratorBindingInitialization_Elements(list, iteratorRecord, envRecord);
  // 2.
  if (holes > 0) {
    // 2.a.
    IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord);
  }
  // 3.
  yield* IteratorBindingInitialization_Rest(rest, iteratorRecord, envRecord);
}

function* IteratorBindingInitialization_Elements(
  list: readonly ElisionElement[],
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  if (list.length > 1) return yield* IteratorBindingInitialization_List(list, iteratorRecord, envRecord);
  const [{ holes, node }] = list;
  if (holes > 0) return yield* IteratorBindingInitialization_AfterHoles(holes, node, iteratorRecord, envRecord);
  return yield* IteratorBindingInitialization_Element(node, iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization BindingElementList : BindingElementList , BindingElisionElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_List(
  list: readonly ElisionElement[],
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  const last = list.length - 1;
  // 1. left to right, so a default can use the names before it
  for (let index = 0; index < last; index++)
    yield* IteratorBindingInitialization_Elements([list[index]], iteratorRecord, envRecord);
  // 2.
  yield* IteratorBindingInitialization_Elements([list[last]], iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization BindingElisionElement : Elision BindingElement
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_AfterHoles(
  holes: number,
  node: Pattern,
  iteratorRecord: IteratorRecord,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  IteratorDestructuringAssignmentEvaluation_Elision(holes, iteratorRecord);
  // 2.
  return yield* IteratorBindingInitialization_Element(node, iteratorRecord, envRecord);
}

export function* IteratorBindingInitialization_Element(
  node: Pattern,
  iteratorRecord: ValueSource,
  envRecord: BindingTarget,
): Evaluator<void> {
  if (IsDestructuring(targetOf(node)))
    return yield* IteratorBindingInitialization_Pattern(node, iteratorRecord, envRecord);
  return yield* IteratorBindingInitialization_Name(node, iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization SingleNameBinding
 * @shortcut evaluator/fast-paths/patterns.ts
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function* IteratorBindingInitialization_Name(
  node: Pattern,
  iteratorRecord: ValueSource,
  envRecord: BindingTarget,
): Evaluator<void> {
  const initializer = initializerOf(node);
  // 1.
  const bindingId = (targetOf(node) as Identifier).name;
  // 2.
  const lhs = ResolveBinding(bindingId, node.strict, envRecord);
  // 3. what a missing argument or element leaves
  let v: Value = undefined;
  // 4. once the values have run out, no more are asked for
  if (!iteratorRecord.done) {
    // 4.a.
    const next = stepValue(iteratorRecord);
    // 4.b.
    if (!isDone(next)) {
      // 4.b.i.
      v = next;
    }
  }
  // 5. a default replaces undefined only, not null, and is evaluated anew each time
  if (initializer !== undefined && v === undefined) {
    // 5.a. only an anonymous function or class takes its name from the variable
    if (IsAnonymousFunctionDefinition(initializer)) {
      // 5.a.i.
      v = yield* NamedEvaluation(initializer, bindingId);
    } else {
      // 5.b.
      // 5.b.i.
      const defaultValue = yield* Evaluation(initializer);
      // 5.b.ii.
      v = GetValue(defaultValue);
    }
  }
  // 6.
  if (envRecord === undefined) return PutValue(lhs, v);
  // 7.
  InitializeReferencedBinding(lhs, v);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization BindingElement : BindingPattern
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_Pattern(
  node: Pattern,
  iteratorRecord: ValueSource,
  envRecord: BindingTarget,
): Evaluator<void> {
  const initializer = initializerOf(node);
  // 1. what a missing argument or element leaves
  let v: Value = undefined;
  // 2. once the values have run out, no more are asked for
  if (!iteratorRecord.done) {
    // 2.a.
    const next = stepValue(iteratorRecord);
    // 2.b.
    if (!isDone(next)) {
      // 2.b.i.
      v = next;
    }
  }
  // 3. a default replaces undefined only, not null
  if (initializer !== undefined && v === undefined) {
    // 3.a.
    const defaultValue = yield* Evaluation(initializer);
    // 3.b.
    v = GetValue(defaultValue);
  }
  // 4.
  yield* BindingInitialization(targetOf(node), v, envRecord);
}

export function* IteratorBindingInitialization_Rest(
  node: RestElement,
  iteratorRecord: ValueSource,
  envRecord: BindingTarget,
): Evaluator<void> {
  if (node.argument.type === 'Identifier')
    return IteratorBindingInitialization_RestName(node.argument, iteratorRecord, envRecord);
  return yield* IteratorBindingInitialization_RestPattern(node, iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization BindingRestElement : ... BindingIdentifier
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function IteratorBindingInitialization_RestName(
  node: Identifier,
  iteratorRecord: ValueSource,
  envRecord: BindingTarget,
): void {
  // 1.
  const lhs = ResolveBinding(node.name, node.strict, envRecord);
  // 2. always an array, which is empty if no value is left
  const array = ArrayCreate(0);
  // 3.
  let n = 0;
  // 4.
  for (;;) {
    // 4.a.
    let next: Value | Done = DONE;
    // 4.b.
    if (!iteratorRecord.done) {
      // 4.b.i.
      next = stepValue(iteratorRecord);
    }
    // 4.c.
    if (isDone(next)) {
      // 4.c.i.
      if (envRecord === undefined) return PutValue(lhs, array);
      // 4.c.ii.
      return InitializeReferencedBinding(lhs, array);
    }
    // 4.d-e.
    createIndex(array, n++, next);
  }
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization BindingRestElement : ... BindingPattern
 * @shortcut evaluator/fast-paths/patterns.ts
 */
function* IteratorBindingInitialization_RestPattern(
  node: RestElement,
  iteratorRecord: ValueSource,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1. all the values are gathered before the inner pattern sees any
  const array = ArrayCreate(0);
  // 2.
  let n = 0;
  // 3.
  for (;;) {
    // 3.a.
    let next: Value | Done = DONE;
    // 3.b.
    if (!iteratorRecord.done) {
      // 3.b.i.
      next = stepValue(iteratorRecord);
    }
    // 3.c.
    if (isDone(next)) {
      // 3.c.i.
      return yield* BindingInitialization(node.argument, array, envRecord);
    }
    // 3.d-e.
    createIndex(array, n++, next);
  }
}
