/** The order in which the modules of a graph run, with and without top-level await. */

import {
  agent,
  type Arguments,
  assert,
  callReject,
  callResolve,
  completionOf,
  CreateBuiltinFunction,
  intrinsic,
  isAbrupt,
  NewPromiseCapability,
  PerformPromiseThen,
  type PromiseObject,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { CyclicModuleRecord } from './cyclic-module.ts';
import { GetImportedModule } from './module-loading.ts';
import type { ModuleRecord } from './module-record.ts';

/** @spec sec-innermoduleevaluation */
export function InnerModuleEvaluation(module: ModuleRecord, stack: CyclicModuleRecord[], index: number): number {
  // 1.
  if (!(module instanceof CyclicModuleRecord)) {
    // 1.a.
    EvaluateModuleSync(module);
    // 1.b.
    return index;
  }
  // 2. a module runs once
  if (module.hasStatus('evaluating-async', 'evaluated')) {
    // 2.a.
    if (module.evaluationError === undefined) return index;
    // 2.b. one that failed throws the same error again
    throw module.evaluationError;
  }
  // 3. in a cycle, the importer goes on without waiting
  if (module.hasStatus('evaluating')) return index;
  // 4.
  assert(module.hasStatus('linked'));
  // 5.
  module.status = 'evaluating';
  // 6.
  const moduleIndex = index;
  // 7-10.
  module.dfsAncestorIndex = index++;
  module.pendingAsyncDependencies = 0;
  stack.push(module);
  // 11. dependencies first, in source order
  for (const request of module.requestedModules) {
    // 11.a.
    const importedModule = GetImportedModule(module, request);
    // 11.b.
    index = InnerModuleEvaluation(importedModule, stack, index);
    // 11.c.
    if (!(importedModule instanceof CyclicModuleRecord)) continue;
    // 11.c.i-ii.
    let requiredModule = importedModule;
    assert(requiredModule.hasStatus('evaluating', 'evaluating-async', 'evaluated'));
    // 11.c.iii.
    if (requiredModule.status === 'evaluating') {
      // 11.c.iii.1.
      module.dfsAncestorIndex = Math.min(module.dfsAncestorIndex, requiredModule.dfsAncestorIndex);
    } else {
      // 11.c.iv.
      // 11.c.iv.1-2. a finished cycle is waited for as a whole
      requiredModule = cycleRootOf(requiredModule);
      // 11.c.iv.3.
      if (requiredModule.evaluationError !== undefined) throw requiredModule.evaluationError;
    }
    // 11.c.v. only a dependency that has yet to finish is waited for
    if (typeof requiredModule.asyncEvaluationOrder === 'number') {
      // 11.c.v.1.
      module.pendingAsyncDependencies++;
      // 11.c.v.2.
      requiredModule.asyncParentModules.push(module);
    }
  }
  // 12.
  if (module.hasTLA || module.pendingAsyncDependencies > 0) {
    // 12.a.
    assert(module.asyncEvaluationOrder === 'unset');
    // 12.b. its place in line
    module.asyncEvaluationOrder = IncrementModuleAsyncEvaluationCount();
    // 12.c.
    if (module.pendingAsyncDependencies === 0) ExecuteAsyncModule(module);
  } else {
    // 13.
    // 13.a.
    module.ExecuteModule();
  }
  // 14-15.
  assert(module.dfsAncestorIndex <= moduleIndex);
  // 16. the modules of a cycle change status together, when its root is done
  if (module.dfsAncestorIndex === moduleIndex) {
    // 16.a.
    let done = false;
    // 16.b.
    while (!done) {
      // 16.b.i-iv.
      const requiredModule = stack.pop() as CyclicModuleRecord;
      // 16.b.v.
      if (requiredModule.asyncEvaluationOrder === 'unset') requiredModule.status = 'evaluated';
      else {
        // 16.b.vi.
        requiredModule.status = 'evaluating-async';
      }
      // 16.b.vii.
      if (requiredModule === module) done = true;
      // 16.b.viii.
      requiredModule.cycleRoot = module;
    }
  }
  // 17.
  return index;
}

/** @spec sec-EvaluateModuleSync */
function EvaluateModuleSync(module: ModuleRecord): void {
  // 1.
  assert(!(module instanceof CyclicModuleRecord));
  // 2.
  const promise = module.Evaluate();
  // 3.
  assert(promise.promiseState !== 'pending');
  // 4.
  if (promise.promiseState === 'rejected') {
    // 4.a.
    if (!promise.promiseIsHandled) agent.host.promiseRejectionTracker(promise, 'handle');
    // 4.b.
    promise.promiseIsHandled = true;
    // 4.c.
    throw new ThrowCompletion(promise.promiseResult);
  }
  // 5.
}

/** A module that failed before its cycle was complete has no root, and stands for itself. */
function cycleRootOf(module: CyclicModuleRecord): CyclicModuleRecord {
  return module.cycleRoot ?? module;
}

/** @spec sec-IncrementModuleAsyncEvaluationCount */
function IncrementModuleAsyncEvaluationCount(): number {
  // 1-4.
  return agent.moduleAsyncEvaluationCount++;
}

/** @spec sec-execute-async-module */
function ExecuteAsyncModule(module: CyclicModuleRecord): void {
  // 1-2.
  assert(module.hasStatus('evaluating', 'evaluating-async') && module.hasTLA);
  // 3.
  const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
  // 4.
  const fulfilledClosure = (): Value => {
    // 4.a.
    AsyncModuleExecutionFulfilled(module);
    // 4.b.
    return undefined;
  };
  // 5.
  const onFulfilled = CreateBuiltinFunction(fulfilledClosure, 0, '');
  // 6.
  const rejectedClosure = ([error]: Arguments): Value => {
    // 6.a.
    AsyncModuleExecutionRejected(module, error);
    // 6.b.
    return undefined;
  };
  // 7.
  const onRejected = CreateBuiltinFunction(rejectedClosure, 0, '');
  // 8.
  PerformPromiseThen(promiseCapability.promise as PromiseObject, onFulfilled, onRejected);
  // 9.
  module.ExecuteModule(promiseCapability);
  // 10.
}

/** @spec sec-gather-available-ancestors */
function GatherAvailableAncestors(module: CyclicModuleRecord, execList: CyclicModuleRecord[]): void {
  // 1.
  for (const ancestorModule of module.asyncParentModules) {
    // 1.a.
    if (execList.includes(ancestorModule) || cycleRootOf(ancestorModule).evaluationError !== undefined) continue;
    // 1.a.i-iv.
    assert(isAwaitingEvaluation(ancestorModule) && ancestorModule.pendingAsyncDependencies > 0);
    // 1.a.v.
    ancestorModule.pendingAsyncDependencies--;
    // 1.a.vi. it is ready once it has nothing left to wait for
    if (ancestorModule.pendingAsyncDependencies === 0) {
      // 1.a.vi.1.
      execList.push(ancestorModule);
      // 1.a.vi.2. one without a top-level await finishes at once, so its importers may be ready too
      if (!ancestorModule.hasTLA) GatherAvailableAncestors(ancestorModule, execList);
    }
  }
  // 2.
}

function isAwaitingEvaluation({ status, asyncEvaluationOrder, evaluationError }: CyclicModuleRecord): boolean {
  return status === 'evaluating-async' && typeof asyncEvaluationOrder === 'number' && evaluationError === undefined;
}

/** @spec sec-async-module-execution-fulfilled */
function AsyncModuleExecutionFulfilled(module: CyclicModuleRecord): void {
  // 1. only a failure can have ended it meanwhile
  if (module.status === 'evaluated') {
    // 1.a-b.
    return assert(module.evaluationError !== undefined);
  }
  // 2-4.
  assert(isAwaitingEvaluation(module));
  // 5.
  module.asyncEvaluationOrder = 'done';
  // 6.
  module.status = 'evaluated';
  // 7.
  if (module.topLevelCapability !== undefined) {
    // 7.a-b.
    callResolve(module.topLevelCapability, undefined);
  }
  // 8.
  const execList: CyclicModuleRecord[] = [];
  // 9.
  GatherAvailableAncestors(module, execList);
  // 10-11. in the order in which they would have run without any await
  const sortedExecList = execList.toSorted((a, b) => Number(a.asyncEvaluationOrder) - Number(b.asyncEvaluationOrder));
  // 12.
  for (const ancestorModule of sortedExecList) {
    // 12.a.
    if (ancestorModule.status === 'evaluated') {
      // 12.a.i.
      assert(ancestorModule.evaluationError !== undefined);
    }
    // 12.b.
    else if (ancestorModule.hasTLA) {
      // 12.b.i.
      ExecuteAsyncModule(ancestorModule);
    } else {
      // 12.c.
      // 12.c.i.
      const result = completionOf(() => ancestorModule.ExecuteModule());
      // 12.c.ii.
      if (isAbrupt(result)) {
        // 12.c.ii.1.
        AsyncModuleExecutionRejected(ancestorModule, result.value);
      } else {
        // 12.c.iii.
        // 12.c.iii.1.
        ancestorModule.asyncEvaluationOrder = 'done';
        // 12.c.iii.2.
        ancestorModule.status = 'evaluated';
        // 12.c.iii.3.
        if (ancestorModule.topLevelCapability !== undefined) {
          // 12.c.iii.3.a-b.
          callResolve(ancestorModule.topLevelCapability, undefined);
        }
      }
    }
  }
  // 13.
}

/** @spec sec-async-module-execution-rejected */
function AsyncModuleExecutionRejected(module: CyclicModuleRecord, error: Value): void {
  // 1. of several errors, the first stands
  if (module.status === 'evaluated') {
    // 1.a-b.
    return assert(module.evaluationError !== undefined);
  }
  // 2-4.
  assert(isAwaitingEvaluation(module));
  // 5.
  module.evaluationError = new ThrowCompletion(error);
  // 6.
  module.status = 'evaluated';
  // 7-8.
  module.asyncEvaluationOrder = 'done';
  // 9.
  if (module.topLevelCapability !== undefined) {
    // 9.a-b.
    callReject(module.topLevelCapability, error);
  }
  // 10. its importers fail without running
  for (const ancestorModule of module.asyncParentModules) {
    // 10.a.
    AsyncModuleExecutionRejected(ancestorModule, error);
  }
  // 11.
}
