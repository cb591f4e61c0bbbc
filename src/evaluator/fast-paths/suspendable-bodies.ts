/**
 * The closures of GeneratorStart, AsyncBlockStart and AsyncGeneratorStart as top-level functions. The host makes a
 * prototype and a hidden class for each generator function that is called, which takes far longer than the call.
 */

import {
  callReject,
  callResolve,
  CreateIteratorResultObject,
  type Evaluator,
  type PromiseCapability,
  ReturnCompletion,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { evaluateSuspendableBody, type SuspendableBody } from '../functions/bodies.ts';
import {
  AsyncGeneratorCompleteStep,
  AsyncGeneratorDrainQueue,
  type AsyncGeneratorObject,
} from '../generators/async-generator.ts';
import { leaveFinishedContext } from '../generators/contexts.ts';
import type { GeneratorObject } from '../generators/generator.ts';
import { Completion } from '../suspension.ts';

export function* runGeneratorBody(gen: GeneratorObject, body: SuspendableBody): Evaluator<Value> {
  const result = yield* Completion(evaluateSuspendableBody(body));
  leaveFinishedContext();
  gen.generatorState = 'completed';
  gen.generatorContext = undefined;
  if (result instanceof ThrowCompletion) throw result;
  return CreateIteratorResultObject(result instanceof ReturnCompletion ? result.value : undefined, true);
}

export function* runAsyncBody(promiseCapability: PromiseCapability, body: SuspendableBody): Evaluator<Value> {
  const result = yield* Completion(evaluateSuspendableBody(body));
  leaveFinishedContext();
  if (result instanceof ThrowCompletion) callReject(promiseCapability, result.value);
  else callResolve(promiseCapability, result instanceof ReturnCompletion ? result.value : undefined);
  return undefined;
}

export function* runAsyncGeneratorBody(gen: AsyncGeneratorObject, body: SuspendableBody): Evaluator<Value> {
  const result = yield* Completion(evaluateSuspendableBody(body));
  leaveFinishedContext();
  gen.asyncGeneratorState = 'draining-queue';
  const value = result instanceof ReturnCompletion ? result.value : undefined;
  AsyncGeneratorCompleteStep(gen, result instanceof ThrowCompletion ? result : value, true);
  AsyncGeneratorDrainQueue(gen);
  return undefined;
}
