import type { CallExpression, Expression, NewExpression, TaggedTemplateExpression } from '../../parser/index.ts';
import {
  type Arguments,
  Call,
  Construct,
  describe,
  type Environment,
  type Evaluator,
  type FunctionObject,
  GetThisValue,
  GetValue,
  intrinsic,
  IsCallable,
  IsConstructor,
  isObject,
  IsPropertyReference,
  Reference,
  TailCall,
  throwTypeError,
  type Value,
} from '../../spec/index.ts';
import { at, quote } from '../position.ts';
import { PerformEval } from '../scripts/eval.ts';
import { ArgumentListEvaluation } from './argument-lists.ts';
import { Evaluation } from './dispatch.ts';
import { ArgumentListEvaluation_Template } from './tagged-templates.ts';

type CallNode = CallExpression | TaggedTemplateExpression;

/**
 * @spec sec-function-calls-runtime-semantics-evaluation CallExpression : CoverCallExpressionAndAsyncArrowHead
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function* Evaluation_Call(node: CallExpression): Evaluator<Value> {
  // 1-4. kept as a reference, since that is where `this` comes from
  const ref = yield* Evaluation(node.callee as Expression);
  // 5. the function is fetched before any argument is evaluated
  const func = GetValue(ref);
  // 6. only a call of the bare name eval can be a direct eval
  if (ref instanceof Reference && ref.referencedName === 'eval' && !IsPropertyReference(ref)) {
    // 6.a. it sees the caller's scope only if the name still holds the built-in
    if (func === intrinsic('%eval%')) {
      // 6.a.i.
      const argList = yield* ArgumentListEvaluation(node.arguments);
      // 6.a.ii.
      if (argList.length === 0) return undefined;
      at(node);
      // 6.a.iii.
      const evalArg = argList[0];
      // 6.a.iv.
      const strictCaller = node.strict;
      // 6.a.v.
      return PerformEval(evalArg, strictCaller, true);
    }
  }
  // 7-9.
  return yield* EvaluateCall(func, ref, node, node.inTailPosition);
}

/**
 * @spec sec-function-calls-runtime-semantics-evaluation CallExpression : CallExpression Arguments
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function* Evaluation_CallOfCall(node: CallExpression): Evaluator<Value> {
  // 1. kept as a reference, since that is where `this` comes from
  const ref = yield* Evaluation(node.callee as Expression);
  // 2. the function is fetched before any argument is evaluated
  const func = GetValue(ref);
  // 3-5.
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

/**
 * @spec sec-evaluatecall
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function* EvaluateCall(
  func: Value,
  thisValueRef: Value | Reference,
  node: CallNode,
  tailPosition: boolean,
): Evaluator<Value> {
  let thisValue: Value;
  // 1. `this` depends on how the call is written, not on where the function came from
  if (thisValueRef instanceof Reference) {
    // 1.a. only a call through a property passes its object
    if (IsPropertyReference(thisValueRef)) {
      // 1.a.i. what stands before the dot or bracket
      thisValue = GetThisValue(thisValueRef);
    } else {
      // 1.b.
      // 1.b.i-ii.
      const refEnv = thisValueRef.base as Environment;
      // 1.b.iii. a plain name passes undefined, unless it was found in the object of a `with`
      thisValue = refEnv.WithBaseObject();
    }
  } else {
    // 2.
    // 2.a. the callee is a bare value, so no object comes with it
    thisValue = undefined;
  }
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

/**
 * @spec sec-new-operator-runtime-semantics-evaluation NewExpression : new NewExpression
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function* Evaluation_NewWithoutArguments(node: NewExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateNew(node, undefined);
}

/**
 * @spec sec-new-operator-runtime-semantics-evaluation MemberExpression : new MemberExpression Arguments
 * @shortcut evaluator/fast-paths/calls.ts
 */
export function* Evaluation_New(node: NewExpression): Evaluator<Value> {
  // 1.
  return yield* EvaluateNew(node, node.arguments);
}

export function throwNotConstructor(node: NewExpression, ctor: Value): never {
  throwTypeError(`${quote(node.callee)} is not a constructor: it is ${describe(ctor)}`);
}

/**
 * @spec sec-evaluatenew
 * @shortcut evaluator/fast-paths/calls.ts
 */
function* EvaluateNew(node: NewExpression, argumentsNode: NewExpression['arguments'] | undefined): Evaluator<Value> {
  let argList: Value[];
  // 1.
  const ref = yield* Evaluation(node.callee);
  // 2.
  const ctor = GetValue(ref);
  // 3. `new C` means the same as `new C()`
  if (argumentsNode === undefined) {
    // 3.a.
    argList = [];
  } else {
    // 4.
    // 4.a. the arguments are evaluated even if nothing can be constructed
    argList = yield* ArgumentListEvaluation(argumentsNode);
  }
  at(node);
  // 5. arrows, methods, generators and async functions are no constructors
  if (!IsConstructor(ctor)) throwNotConstructor(node, ctor);
  // 6.
  return Construct(ctor, argList);
}
