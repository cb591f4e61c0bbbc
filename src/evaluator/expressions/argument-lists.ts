import type { Expression, SpreadElement } from '../../parser/index.ts';
import {
  append,
  type Evaluator,
  fastPaths,
  GetIterator,
  GetValue,
  isDone,
  IteratorStepValue,
  type Value,
} from '../../spec/index.ts';
import { listArguments } from '../fast-paths/calls.ts';
import { at } from '../position.ts';
import { Evaluation } from './dispatch.ts';

/** The spec recurses over the list. Here a loop hands each production the arguments before its own. */
export function* ArgumentListEvaluation(args: readonly (Expression | SpreadElement)[]): Evaluator<Value[]> {
  if (fastPaths) return yield* listArguments(args);
  if (args.length === 0) return ArgumentListEvaluation_Empty();
  const first = args[0];
  const list =
    first.type === 'SpreadElement'
      ? yield* ArgumentListEvaluation_Spread(first)
      : yield* ArgumentListEvaluation_First(first);
  for (let index = 1; index < args.length; index++) {
    const arg = args[index];
    if (arg.type === 'SpreadElement') yield* ArgumentListEvaluation_NextSpread(arg, list);
    else yield* ArgumentListEvaluation_Next(arg, list);
  }
  return list;
}

/**
 * @spec sec-runtime-semantics-argumentlistevaluation Arguments : ( )
 * @shortcut evaluator/fast-paths/calls.ts
 */
function ArgumentListEvaluation_Empty(): Value[] {
  // 1.
  return [];
}

/**
 * @spec sec-runtime-semantics-argumentlistevaluation ArgumentList : AssignmentExpression
 * @shortcut evaluator/fast-paths/calls.ts
 */
function* ArgumentListEvaluation_First(node: Expression): Evaluator<Value[]> {
  // 1.
  const ref = yield* Evaluation(node);
  // 2. the callee gets the value, never the variable
  const arg = GetValue(ref);
  // 3.
  return [arg];
}

/**
 * @spec sec-runtime-semantics-argumentlistevaluation ArgumentList : ...
 * @shortcut evaluator/fast-paths/calls.ts
 */
function* ArgumentListEvaluation_Spread(node: SpreadElement): Evaluator<Value[]> {
  // 1.
  const list: Value[] = [];
  // 2.
  const spreadRef = yield* Evaluation(node.argument);
  // 3.
  const spreadObj = GetValue(spreadRef);
  at(node);
  // 4. it must be iterable; having a length is not enough
  const iteratorRecord = GetIterator(spreadObj, 'sync');
  // 5.
  for (;;) {
    // 5.a.
    const next = IteratorStepValue(iteratorRecord);
    // 5.b.
    if (isDone(next)) return list;
    // 5.c.
    append(list, next);
  }
}

/**
 * @spec sec-runtime-semantics-argumentlistevaluation ArgumentList : ArgumentList , AssignmentExpression
 * @shortcut evaluator/fast-paths/calls.ts
 */
function* ArgumentListEvaluation_Next(node: Expression, precedingArgs: Value[]): Evaluator<Value[]> {
  // 1. the arguments to its left have been evaluated
  // 2.
  const ref = yield* Evaluation(node);
  // 3.
  const arg = GetValue(ref);
  // 4.
  precedingArgs.push(arg);
  return precedingArgs;
}

/** @spec sec-runtime-semantics-argumentlistevaluation ArgumentList : ArgumentList , ... AssignmentExpression */
export function* ArgumentListEvaluation_NextSpread(node: SpreadElement, precedingArgs: Value[]): Evaluator<Value[]> {
  // 1. the arguments to its left have been evaluated
  // 2.
  const spreadRef = yield* Evaluation(node.argument);
  // 3. it must be iterable; having a length is not enough
  const spreadObj = GetValue(spreadRef);
  at(node);
  const iteratorRecord = GetIterator(spreadObj, 'sync');
  // 4.
  for (;;) {
    // 4.a.
    const next = IteratorStepValue(iteratorRecord);
    // 4.b.
    if (isDone(next)) return precedingArgs;
    // 4.c.
    append(precedingArgs, next);
  }
}
