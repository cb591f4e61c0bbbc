import {
  agent,
  callReject,
  callResolve,
  completionOf,
  createHiddenHandler,
  CreateIteratorResultObject,
  type Evaluator,
  type ExecutionContext,
  intrinsic,
  isAbrupt,
  ObjectValue,
  PerformPromiseThen,
  type PromiseCapability,
  type PromiseObject,
  PromiseResolve,
  Queue,
  type Realm,
  RequireInternalSlot,
  type Resumption,
  ReturnCompletion,
  ThrowCompletion,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import { Evaluation_SuspendableBody, type SuspendableBody } from '../functions/bodies.ts';
import { Completion } from '../suspension.ts';
import { Await } from './async-function.ts';
import { leaveFinishedContext, RunCallerContext, RunSuspendedContext } from './contexts.ts';
import type { GeneratorState } from './generator.ts';

export interface AsyncGeneratorRequest {
  readonly completion: Resumption;
  readonly capability: PromiseCapability;
}

/** An object with [[AsyncGeneratorState]], [[AsyncGeneratorContext]] and [[AsyncGeneratorQueue]]. */
export class AsyncGeneratorObject extends ObjectValue {
  asyncGeneratorState: GeneratorState | 'draining-queue' = 'suspended-start';
  asyncGeneratorContext: ExecutionContext | undefined = undefined;
  readonly asyncGeneratorQueue = new Queue<AsyncGeneratorRequest>();
}

/** @spec sec-asyncgeneratorstart */
export function AsyncGeneratorStart(gen: AsyncGeneratorObject, genBody: SuspendableBody): void {
  // 1-2.
  const genContext = agent.running;
  // 3.
  genContext.generator = gen;
  // 4.
  const closure = function* (): Evaluator<Value> {
    let result;
    // 4.a-b.
    // 4.c.
    if (typeof genBody !== 'function') {
      // 4.c.i. the body starts only now, at the first next()
      result = yield* Completion(Evaluation_SuspendableBody(genBody));
    } else {
      // 4.d.
      // 4.d.i-ii.
      result = yield* Completion(genBody());
    }
    // 4.e-f.
    leaveFinishedContext();
    // 4.g.
    gen.asyncGeneratorState = 'draining-queue';
    // 4.h-i.
    const outcome =
      result instanceof ThrowCompletion ? result : result instanceof ReturnCompletion ? result.value : undefined;
    // 4.j.
    AsyncGeneratorCompleteStep(gen, outcome, true);
    // 4.k.
    AsyncGeneratorDrainQueue(gen);
    // 4.l-n.
    return undefined;
  };
  // 5.
  genContext.codeEvaluationState = [closure()];
  // 6-8.
  gen.asyncGeneratorContext = genContext;
}

/**
 * Nothing in ECMA-262 gives an async generator a brand.
 * @spec sec-asyncgeneratorvalidate
 */
export function AsyncGeneratorValidate(gen: Value): AsyncGeneratorObject {
  // 1.
  RequireInternalSlot(gen, AsyncGeneratorObject, 'an async generator');
  // 2-5.
  return gen;
}

/** @spec sec-asyncgeneratorenqueue */
export function AsyncGeneratorEnqueue(
  gen: AsyncGeneratorObject,
  completion: Resumption,
  promiseCapability: PromiseCapability,
): void {
  // 1-3. calls that are made before an earlier one is answered wait their turn
  gen.asyncGeneratorQueue.push({ completion, capability: promiseCapability });
}

/** @spec sec-asyncgeneratorcompletestep */
export function AsyncGeneratorCompleteStep(
  gen: AsyncGeneratorObject,
  completion: Value | ThrowCompletion,
  done: boolean,
  realm?: Realm,
): void {
  // 1-5. the oldest request is answered
  const promiseCapability = (gen.asyncGeneratorQueue.shift() as AsyncGeneratorRequest).capability;
  // 6.
  if (completion instanceof ThrowCompletion) {
    // 6.a.
    callReject(promiseCapability, completion.value);
  } else {
    // 7.
    let iteratorResult;
    // 7.a.
    // 7.b.
    if (realm !== undefined) {
      // 7.b.i-iv. the result belongs to the realm of the code that resumed the generator
      iteratorResult = CreateIteratorResultObject(completion, done);
      iteratorResult.prototype = realm.intrinsic('%Object.prototype%');
    } else {
      // 7.c.
      // 7.c.i.
      iteratorResult = CreateIteratorResultObject(completion, done);
    }
    // 7.d.
    callResolve(promiseCapability, iteratorResult);
  }
  // 8.
}

/** @spec sec-asyncgeneratorresume */
export function AsyncGeneratorResume(gen: AsyncGeneratorObject, completion: Resumption): void {
  // 1-3.
  gen.asyncGeneratorState = 'executing';
  // 4-5.
  RunSuspendedContext(gen.asyncGeneratorContext as ExecutionContext, completion);
}

/** @spec sec-asyncgeneratorunwrapyieldresumption */
function* AsyncGeneratorUnwrapYieldResumption(resumptionValue: Resumption): Evaluator<Value> {
  // 1.
  if (!(resumptionValue instanceof ReturnCompletion)) return unwrap(resumptionValue);
  // 2. the value given to return() is awaited
  const awaited = yield* Completion(Await(resumptionValue.value));
  // 3. its rejection would be thrown at the yield, where the body can catch it
  if (isAbrupt(awaited)) throw awaited;
  // 4-5.
  throw new ReturnCompletion(awaited);
}

/** @spec sec-asyncgeneratoryield */
export function* AsyncGeneratorYield(arg: Value): Evaluator<Value> {
  // 1-5.
  const gen = agent.running.generator as AsyncGeneratorObject;
  // 6-8.
  const previousRealm = (agent.running.caller as ExecutionContext).realm;
  // 9.
  AsyncGeneratorCompleteStep(gen, arg, false, previousRealm);
  // 10.
  // 11. it pauses only if no other request is waiting
  if (gen.asyncGeneratorQueue.peek() !== undefined) {
    // 11.a-d.
    return yield* AsyncGeneratorUnwrapYieldResumption(firstRequest(gen).completion);
  }
  // 12.
  gen.asyncGeneratorState = 'suspended-yield';
  // 13.
  const resumptionValue = yield* Completion(RunCallerContext(undefined));
  // 14.
  return yield* AsyncGeneratorUnwrapYieldResumption(resumptionValue);
}

function finishReturn(gen: AsyncGeneratorObject, result: Value | ThrowCompletion): undefined {
  AsyncGeneratorCompleteStep(gen, result, true);
  AsyncGeneratorDrainQueue(gen);
}

/** @spec sec-asyncgeneratorawaitreturn */
export function AsyncGeneratorAwaitReturn(gen: AsyncGeneratorObject): void {
  // 1-6.
  const completion = firstRequest(gen).completion as ReturnCompletion;
  // 7.
  const promise = completionOf(() => PromiseResolve(intrinsic('%Promise%'), completion.value));
  // 8.
  if (isAbrupt(promise)) {
    // 8.a-c.
    return finishReturn(gen, promise);
  }
  // 9-12.
  const onFulfilled = createHiddenHandler(([value]) => finishReturn(gen, value));
  // 13-14.
  const onRejected = createHiddenHandler(([reason]) => finishReturn(gen, new ThrowCompletion(reason)));
  // 15-16.
  PerformPromiseThen(promise as PromiseObject, onFulfilled, onRejected);
}

/** @spec sec-asyncgeneratordrainqueue */
export function AsyncGeneratorDrainQueue(gen: AsyncGeneratorObject): void {
  // 1-2.
  // 3.
  while (gen.asyncGeneratorQueue.peek() !== undefined) {
    // 3.a-b.
    const { completion } = firstRequest(gen);
    // 3.c.
    if (completion instanceof ReturnCompletion) {
      // 3.c.i-ii. draining goes on once the returned value has been awaited
      return AsyncGeneratorAwaitReturn(gen);
    }
    // 3.d-e.
    AsyncGeneratorCompleteStep(gen, completion instanceof ThrowCompletion ? completion : undefined, true);
  }
  // 4-5.
  gen.asyncGeneratorState = 'completed';
}

function firstRequest(gen: AsyncGeneratorObject): AsyncGeneratorRequest {
  return gen.asyncGeneratorQueue.peek() as AsyncGeneratorRequest;
}
