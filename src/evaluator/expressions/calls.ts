import type {
  CallExpression,
  Expression,
  NewExpression,
  SpreadElement,
  TaggedTemplateExpression,
} from '../../parser/index.ts';
import {
  append,
  type Arguments,
  Call,
  Construct,
  describe,
  type Environment,
  type Evaluator,
  fastPaths,
  type FunctionObject,
  GetIterator,
  GetThisValue,
  GetValue,
  intrinsic,
  IsCallable,
  IsConstructor,
  isDone,
  isObject,
  IsPropertyReference,
  IteratorStepValue,
  Reference,
  TailCall,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { evaluateArguments } from '../fast-paths/calls.ts';
import { at, quote } from '../position.ts';
import { PerformEval } from '../scripts/eval.ts';
import { evaluateValue, Evaluation } from './dispatch.ts';
import { ArgumentListEvaluation_Template } from './templates.ts';

type CallNode = CallExpression | TaggedTemplateExpression;

/**
 * @spec sec-function-calls-runtime-semantics-evaluation CallExpression : CoverCallExpressionAndAsyncArrowHead
 * @covers sec-function-calls-runtime-semantics-evaluation
 */
export function* Evaluation_Call(node: CallExpression): Evaluator<Value> {
  // 1-4.
  const ref = yield* Evaluation(node.callee as Expression);
  // 5.
  const func = GetValue(ref);
  // 6.
  if (ref instanceof Reference && ref.referencedName === 'eval' && !IsPropertyReference(ref)) {
    // 6.a. a direct eval, which sees the caller's scope
    if (func === intrinsic('%eval%')) {
      // 6.a.i.
      const argList = yield* ArgumentListEvaluation(node.arguments);
      // 6.a.ii.
      if (argList.length === 0) return undefined;
      at(node);
      // 6.a.iii-v.
      return PerformEval(argList[0], node.strict, true);
    }
  }
  // 7-9.
  return yield* EvaluateCall(func, ref, node, node.inTailPosition);
}

/** The `this` that a call through this reference gets. */
export function thisValueOfCall(ref: Value | Reference): Value {
  if (!(ref instanceof Reference)) return undefined;
  return IsPropertyReference(ref) ? GetThisValue(ref) : (ref.base as Environment).WithBaseObject();
}

export function throwNotCallable(node: CallNode, func: Value): never {
  throwTypeError(
    `${quote(node.type === 'CallExpression' ? node.callee : node.tag)} is not a function: it is ${describe(func)}`,
  );
}

/**
 * The result of a call in tail position. It poses as a value on its way out of the function: the productions between a
 * tail position and [[Call]] pass their result on without looking at it.
 */
export function tailCall(func: FunctionObject, thisValue: Value, argList: Arguments): Value {
  return new TailCall(func, thisValue, argList) as unknown as Value;
}

/** @spec sec-evaluatecall */
export function* EvaluateCall(
  func: Value,
  thisValueRef: Value | Reference,
  node: CallNode,
  tailPosition: boolean,
): Evaluator<Value> {
  // 1-2. the base of a property reference, the object of a `with`, or else undefined
  const thisValue = thisValueOfCall(thisValueRef);
  // 3. the arguments are evaluated even if the call cannot be made
  const argList =
    node.type === 'CallExpression'
      ? yield* ArgumentListEvaluation(node.arguments)
      : yield* ArgumentListEvaluation_Template(node.quasi);
  at(node);
  // 4.
  if (!isObject(func)) throwNotCallable(node, func);
  // 5.
  if (!IsCallable(func)) throwNotCallable(node, func);
  // 6. in tail position the caller leaves the stack before the callee is called
  if (tailPosition) return tailCall(func, thisValue, argList);
  // 7.
  return Call(func, thisValue, argList);
}

/** @covers sec-runtime-semantics-argumentlistevaluation */
export function* ArgumentListEvaluation(args: readonly (Expression | SpreadElement)[]): Evaluator<Value[]> {
  const list: Value[] = [];
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (arg.type === 'SpreadElement') yield* ArgumentListEvaluation_Spread(arg, list);
    else list.push(yield* evaluateValue(arg));
  }
  return list;
}

/** @spec sec-runtime-semantics-argumentlistevaluation ArgumentList : ... */
function* ArgumentListEvaluation_Spread(node: SpreadElement, list: Value[]): Evaluator<Value[]> {
  // 1-3.
  const spreadObj = yield* evaluateValue(node.argument);
  at(node);
  // 4.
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
 * @spec sec-evaluatenew
 * @covers sec-new-operator-runtime-semantics-evaluation
 */
export function* EvaluateNew(node: NewExpression): Evaluator<Value> {
  // 1-2.
  const ctor = yield* evaluateValue(node.callee);
  // 3-4.
  const argList = fastPaths ? yield* evaluateArguments(node) : yield* ArgumentListEvaluation(node.arguments);
  at(node);
  // 5.
  if (!IsConstructor(ctor)) throwTypeError(`${quote(node.callee)} is not a constructor: it is ${describe(ctor)}`);
  // 6.
  return Construct(ctor, argList);
}
