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
  unwrap,
  type Value,
  withContext,
} from '../../spec/index.ts';
import { Evaluation_SuspendableBody, type SuspendableBody } from '../functions/bodies.ts';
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

/**
 * @spec sec-generatorstart
 * @shortcut builtins/collection-iterator.ts
 */
export function GeneratorStart(gen: GeneratorObject, genBody: SuspendableBody): void {
  // 1-2.
  const genContext = agent.running;
  // 3.
  genContext.generator = gen;
  // 4.
  const closure = function* (): Evaluator<Value> {
    let result;
    let resumption;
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
    // 4.g-h. a generator runs through once, and cannot be restarted
    gen.generatorState = 'completed';
    gen.generatorContext = undefined;
    // 4.i. an exception that the body lets out goes to whoever resumed it
    if (result instanceof ThrowCompletion) {
      // 4.i.i.
      resumption = result;
    } else {
      // 4.j.
      // 4.j.i-iii. a returned value comes with `done`, so for-of and spread never see it
      resumption = CreateIteratorResultObject(result instanceof ReturnCompletion ? result.value : undefined, true);
    }
    // 4.k-m.
    return unwrap(resumption);
  };
  // 5.
  genContext.codeEvaluationState = [closure()];
  // 6-7.
  gen.generatorContext = genContext;
}

/**
 * @spec sec-generatorvalidate
 * @shortcut builtins/collection-iterator.ts
 */
export function GeneratorValidate(gen: Value, genBrand: string | undefined): GeneratorState {
  // 1.
  RequireInternalSlot(
    gen,
    GeneratorObject,
    genBrand === undefined ? 'a generator' : `an object of the kind ${genBrand}`,
  );
  // 2.
  // 3.
  if (gen.generatorBrand !== genBrand)
    throwTypeError(`${activeFunctionName()} belongs to another kind of iterator than ${describe(gen)}`);
  // 4-5.
  const state = gen.generatorState;
  // 6. a generator cannot be resumed from inside its own body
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

/**
 * @spec sec-generatorresume
 * @shortcut builtins/collection-iterator.ts
 */
export function GeneratorResume(gen: Value, value: Value, genBrand: string | undefined): Value {
  // 1.
  const state = GeneratorValidate(gen, genBrand);
  // 2. once it has ended, every next() says `done`, with no value
  if (state === 'completed') return CreateIteratorResultObject(undefined, true);
  // 3-6. the value becomes that of the pending yield; the first next() finds none, so its value is lost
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
  // 2. only a generator that has started can catch this, or run a `finally` block
  if (state === 'suspended-start') {
    // 2.a-c. its body will never run
    state = (gen as GeneratorObject).generatorState = 'completed';
  }
  // 3.
  if (state === 'completed') {
    // 3.a.
    if (abruptCompletion instanceof ReturnCompletion) {
      // 3.a.i.
      return CreateIteratorResultObject(abruptCompletion.value, true);
    }
    // 3.b.
    throw abruptCompletion;
  }
  // 4-7. the pending yield acts as a `return` or a `throw`, so `finally` blocks run
  return resume(gen as GeneratorObject, abruptCompletion);
}

/**
 * @spec sec-getgeneratorkind
 * @shortcut evaluator/fast-paths/statements.ts
 */
export function GetGeneratorKind(): 'non-generator' | 'sync' | 'async' {
  // 1.
  const genContext = agent.running;
  // 2.
  if (genContext.generator === undefined) return 'non-generator';
  // 3-5.
  return genContext.generator instanceof AsyncGeneratorObject ? 'async' : 'sync';
}

/**
 * @spec sec-generatoryield
 * @shortcut builtins/collection-iterator.ts
 */
export function* GeneratorYield(iteratorResult: ObjectValue): Evaluator<Value> {
  // 1-5.
  (agent.running.generator as GeneratorObject).generatorState = 'suspended-yield';
  // 6. the body pauses here, with its variables, and next() returns
  return yield* RunCallerContext(iteratorResult);
}

/** @spec sec-yield */
export function* Yield(arg: Value): Evaluator<Value> {
  // 1.
  const genKind = GetGeneratorKind();
  // 2. only an async generator awaits what it yields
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
