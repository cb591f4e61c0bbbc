/** IteratorBindingInitialization of the parameters of a function. */

import type { FunctionNode, Pattern, RestElement } from '../../parser/index.ts';
import { type Evaluator, fastPaths, isDone, type Value } from '../../spec/index.ts';
import { bindElements } from '../fast-paths/patterns.ts';
import { hasBareParameter } from '../productions.ts';
import { BindingInitialization, type BindingTarget } from './binding.ts';
import { type ListIterator, restOf, stepValue } from './elements.ts';
import { IteratorBindingInitialization_Element, IteratorBindingInitialization_Rest } from './iterator-binding.ts';

/**
 * An arrow's parentheses have no node in ESTree, and their production only passes on to the parameters inside.
 * @covers sec-runtime-semantics-iteratorbindinginitialization ArrowParameters : CoverParenthesizedExpressionAndArrowParameterList
 */
export function* IteratorBindingInitialization(
  func: FunctionNode | undefined,
  iteratorRecord: ListIterator,
  envRecord: BindingTarget,
): Evaluator<void> {
  if (func === undefined || func.params.length === 0) return IteratorBindingInitialization_NoParameters();
  const { params } = func;
  if (fastPaths) return yield* bindElements(params, iteratorRecord, envRecord);
  if (hasBareParameter(func)) {
    if (func.async) return yield* IteratorBindingInitialization_AsyncArrowName(params[0], iteratorRecord, envRecord);
    return yield* IteratorBindingInitialization_ArrowName(params[0], iteratorRecord, envRecord);
  }
  const rest = restOf(params);
  if (rest === undefined) return yield* IteratorBindingInitialization_Parameters(params, iteratorRecord, envRecord);
  if (params.length === 1) return yield* IteratorBindingInitialization_Rest(rest, iteratorRecord, envRecord);
  return yield* IteratorBindingInitialization_ParametersAndRest(params.slice(0, -1), rest, iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization FormalParameters : [empty]
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function IteratorBindingInitialization_NoParameters(): void {
  // 1.
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization FormalParameters : FormalParameterList , FunctionRestParameter
 * @shortcut evaluator/fast-paths/patterns.ts
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function* IteratorBindingInitialization_ParametersAndRest(
  params: readonly Pattern[],
  rest: RestElement,
  iteratorRecord: ListIterator,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1.
  yield* IteratorBindingInitialization_Parameters(params, iteratorRecord, envRecord);
  // 2.
  yield* IteratorBindingInitialization_Rest(rest, iteratorRecord, envRecord);
}

function* IteratorBindingInitialization_Parameters(
  params: readonly Pattern[],
  iteratorRecord: ListIterator,
  envRecord: BindingTarget,
): Evaluator<void> {
  if (params.length > 1) return yield* IteratorBindingInitialization_ParameterList(params, iteratorRecord, envRecord);
  return yield* IteratorBindingInitialization_Element(params[0], iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization FormalParameterList : FormalParameterList , FormalParameter
 * @shortcut evaluator/fast-paths/patterns.ts
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function* IteratorBindingInitialization_ParameterList(
  params: readonly Pattern[],
  iteratorRecord: ListIterator,
  envRecord: BindingTarget,
): Evaluator<void> {
  const last = params.length - 1;
  // 1. left to right, so a default can use the parameters before it, but not those after
  for (let index = 0; index < last; index++)
    yield* IteratorBindingInitialization_Element(params[index], iteratorRecord, envRecord);
  // 2.
  yield* IteratorBindingInitialization_Element(params[last], iteratorRecord, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization ArrowParameters : BindingIdentifier
 * @shortcut evaluator/fast-paths/patterns.ts
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function* IteratorBindingInitialization_ArrowName(
  node: Pattern,
  iteratorRecord: ListIterator,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1. what a missing argument leaves
  let v: Value = undefined;
  // 2-3.
  const next = stepValue(iteratorRecord);
  // 4.
  if (!isDone(next)) {
    // 4.a.
    v = next;
  }
  // 5.
  return yield* BindingInitialization(node, v, envRecord);
}

/**
 * @spec sec-runtime-semantics-iteratorbindinginitialization AsyncArrowBindingIdentifier : BindingIdentifier
 * @shortcut evaluator/fast-paths/patterns.ts
 * @shortcut evaluator/fast-paths/function-entry.ts
 */
function* IteratorBindingInitialization_AsyncArrowName(
  node: Pattern,
  iteratorRecord: ListIterator,
  envRecord: BindingTarget,
): Evaluator<void> {
  // 1. what a missing argument leaves
  let v: Value = undefined;
  // 2-3.
  const next = stepValue(iteratorRecord);
  // 4.
  if (!isDone(next)) {
    // 4.a.
    v = next;
  }
  // 5.
  return yield* BindingInitialization(node, v, envRecord);
}
