import {
  activeFunctionName,
  agent,
  CreateIteratorResultObject,
  currentRealm,
  describe,
  type Evaluator,
  ExecutionContext,
  ObjectValue,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  type Resumption,
  ReturnCompletion,
  type Slots,
  ThrowCompletion,
  throwTypeError,
  type Value,
  withContext,
} from '../../spec/index.ts';
import { evaluateSuspendableBody, type SuspendableBody } from '../functions/bodies.ts';
import { Completion } from '../suspension.ts';
import { Await } from './async-function.ts';
import { AsyncGeneratorObject, AsyncGeneratorYield } from './async-generator.ts';
import { leaveFinishedContext, RunCallerContext, RunSuspendedContext } from './contexts.ts';

export type GeneratorState = 'suspended-start' | 'suspended-yield' | 'executing' | 'completed';

/** An object with [[GeneratorState]], [[GeneratorContext]] and [[GeneratorBrand]]. */
export class GeneratorObject extends ObjectValue {
  generatorState: GeneratorState = 'suspended-start';
  generatorContext: ExecutionContext | undefined = undefined;
  generatorBrand: string | undefined = undefined;
}

/** @spec sec-generatorstart */
export function GeneratorStart(gen: GeneratorObject, genBody: SuspendableBody): void {
  // 1-2.
  const genContext = agent.running;
  // 3.
  genContext.generator = gen;
  // 4.
  const closure = function* (): Evaluator<Value> {
    // 4.a-d.
    const result = yield* Completion(evaluateSuspendableBody(genBody));
    // 4.e-f.
    leaveFinishedContext();
    // 4.g-h.
    gen.generatorState = 'completed';
    gen.generatorContext = undefined;
    // 4.i-i.
    if (result instanceof ThrowCompletion) throw result;
    // 4.j-m.
    return CreateIteratorResultObject(result instanceof ReturnCompletion ? result.value : undefined, true);
  };
  // 5.
  genContext.codeEvaluationState = [closure()];
  // 6-7.
  gen.generatorContext = genContext;
}

/** @spec sec-generatorvalidate */
export function GeneratorValidate(gen: Value, genBrand: string | undefined): GeneratorState {
  // 1-2.
  RequireInternalSlot(
    gen,
    GeneratorObject,
    genBrand === undefined ? 'a generator' : `an object of the kind ${genBrand}`,
  );
  // 3.
  if (gen.generatorBrand !== genBrand)
    throwTypeError(`${activeFunctionName()} belongs to another kind of iterator than ${describe(gen)}`);
  // 4-5.
  const state = gen.generatorState;
  // 6.
  if (state === 'executing') throwTypeError('the generator is already running');
  // 7.
  return state;
}

function resume(gen: GeneratorObject, completion: Resumption): Value {
  gen.generatorState = 'executing';
  try {
    return RunSuspendedContext(gen.generatorContext as ExecutionContext, completion);
  } catch (caught) {
    // The stack may have run out before the body could record its end.
    gen.generatorState = 'completed';
    throw caught;
  }
}

/** @spec sec-generatorresume */
export function GeneratorResume(gen: Value, value: Value, genBrand: string | undefined): Value {
  // 1.
  const state = GeneratorValidate(gen, genBrand);
  // 2.
  if (state === 'completed') return CreateIteratorResultObject(undefined, true);
  // 3-6.
  return resume(gen as GeneratorObject, value);
}

/** @spec sec-generatorresumeabrupt */
export function GeneratorResumeAbrupt(
  gen: Value,
  abruptCompletion: ReturnCompletion | ThrowCompletion,
  genBrand: string | undefined,
): Value {
  // 1.
  let state = GeneratorValidate(gen, genBrand);
  // 2. a generator that has not started never will
  if (state === 'suspended-start') {
    // 2.a-c.
    state = (gen as GeneratorObject).generatorState = 'completed';
  }
  // 3.
  if (state === 'completed') {
    // 3.a-a.
    if (abruptCompletion instanceof ReturnCompletion) return CreateIteratorResultObject(abruptCompletion.value, true);
    // 3.b.
    throw abruptCompletion;
  }
  // 4-7. the pending yield completes that way
  return resume(gen as GeneratorObject, abruptCompletion);
}

/** @spec sec-getgeneratorkind */
export function GetGeneratorKind(): 'non-generator' | 'sync' | 'async' {
  const { generator } = agent.running;
  // 1-2.
  if (generator === undefined) return 'non-generator';
  // 3-5.
  return generator instanceof AsyncGeneratorObject ? 'async' : 'sync';
}

/** @spec sec-generatoryield */
export function* GeneratorYield(iteratorResult: ObjectValue): Evaluator<Value> {
  // 1-5.
  (agent.running.generator as GeneratorObject).generatorState = 'suspended-yield';
  // 6.
  return yield* RunCallerContext(iteratorResult);
}

/** @spec sec-yield */
export function* Yield(arg: Value): Evaluator<Value> {
  // 1.
  const genKind = GetGeneratorKind();
  // 2. an async generator awaits what it yields
  if (genKind === 'async') return yield* awaitThenYield(arg);
  // 3.
  return yield* GeneratorYield(CreateIteratorResultObject(arg, false));
}

function* awaitThenYield(arg: Value): Evaluator<Value> {
  return yield* AsyncGeneratorYield(yield* Await(arg));
}

export function CreateIteratorFromClosure(
  closure: SuspendableBody,
  genBrand: string | undefined,
  genProto: ObjectValue,
): GeneratorObject;
export function CreateIteratorFromClosure<Instance extends GeneratorObject>(
  closure: SuspendableBody,
  genBrand: string | undefined,
  genProto: ObjectValue,
  extraSlots: Slots<Instance>,
): Instance;
/** @spec sec-createiteratorfromclosure */
export function CreateIteratorFromClosure(
  closure: SuspendableBody,
  genBrand: string | undefined,
  genProto: ObjectValue,
  extraSlots: Slots<GeneratorObject> = GeneratorObject,
): GeneratorObject {
  // 1-4.
  const gen = OrdinaryObjectCreate(genProto, extraSlots);
  // 5-6.
  gen.generatorBrand = genBrand;
  // 7-11.
  const calleeContext = new ExecutionContext(null, currentRealm(), agent.running.scriptOrModule);
  // 12-15.
  withContext(calleeContext, () => GeneratorStart(gen, closure));
  // 16.
  return gen;
}
