/** Calls and `new` without Reference Records. */

import type { CallExpression, Expression, NewExpression, SpreadElement } from '../../parser/index.ts';
import {
  type Arguments,
  completeTailCalls,
  Construct,
  type Empty,
  EMPTY,
  type Evaluator,
  IsCallable,
  IsConstructor,
  isEmpty,
  NO_ARGUMENTS,
  type Value,
} from '../../spec/index.ts';
import { Evaluation_SuperCall } from '../classes/super.ts';
import { ArgumentListEvaluation_NextSpread } from '../expressions/argument-lists.ts';
import { Evaluation_Call, tailCall, throwNotCallable, throwNotConstructor } from '../expressions/calls.ts';
import { evaluateValue } from '../expressions/dispatch.ts';
import { at } from '../position.ts';
import { tryReadIdentifier } from './identifiers.ts';
import { isPlainMember, readMember } from './properties.ts';

/** ArgumentListEvaluation, in one loop. */
export function* listArguments(args: readonly (Expression | SpreadElement)[]): Evaluator<Value[]> {
  const list: Value[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (arg.type === 'SpreadElement') yield* ArgumentListEvaluation_NextSpread(arg, list);
    else list.push(yield* evaluateValue(arg));
  }
  return list;
}

/** The same, into a list that is born at its full size where that is known and small. */
export function* evaluateArguments(node: CallExpression | NewExpression): Evaluator<Arguments> {
  const args = node.arguments as Expression[];
  if (node.hasSpread || args.length > 3) return yield* listArguments(args);
  if (args.length === 0) return NO_ARGUMENTS;
  const first = yield* evaluateValue(args[0]);
  if (args.length === 1) return [first];
  const second = yield* evaluateValue(args[1]);
  return args.length === 2 ? [first, second] : [first, second, yield* evaluateValue(args[2])];
}

export function* constructDirectly(node: NewExpression): Evaluator<Value> {
  const ctor = yield* evaluateValue(node.callee);
  const argList = yield* evaluateArguments(node);
  at(node);
  if (!IsConstructor(ctor)) throwNotConstructor(node, ctor);
  return Construct(ctor, argList);
}

export function* evaluateCallDirectly(node: CallExpression): Evaluator<Value> {
  const { callee } = node;
  let thisValue: Value;
  let func: Value | Empty = EMPTY;
  if (callee.type === 'Identifier') {
    if (callee.name !== 'eval') func = tryReadIdentifier(callee);
  } else if (isPlainMember(callee)) {
    thisValue = yield* evaluateValue(callee.object);
    func = yield* readMember(callee, thisValue);
  }
  if (isEmpty(func)) return callee.type === 'Super' ? yield* Evaluation_SuperCall(node) : yield* Evaluation_Call(node);
  const argList = yield* evaluateArguments(node);
  at(node);
  if (!IsCallable(func)) throwNotCallable(node, func);
  if (node.inTailPosition) return tailCall(func, thisValue, argList);
  return completeTailCalls(func.Call(thisValue, argList));
}
