import type { ModuleRequest } from '../../parser/index.ts';
import {
  assert,
  callReject,
  callResolve,
  completionOf,
  intrinsic,
  isAbrupt,
  NewPromiseCapability,
  type PromiseCapability,
  type PromiseObject,
  type Realm,
  type ThrowCompletion,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { InnerModuleEvaluation } from './module-evaluation.ts';
import { GetImportedModule, GraphLoadingState, InnerModuleLoading } from './module-loading.ts';
import { ModuleRecord } from './module-record.ts';

export type ModuleStatus = 'new' | 'unlinked' | 'linking' | 'linked' | 'evaluating' | 'evaluating-async' | 'evaluated';

/** A Cyclic Module Record. */
export abstract class CyclicModuleRecord extends ModuleRecord {
  status: ModuleStatus = 'new';
  evaluationError: ThrowCompletion | undefined = undefined;
  dfsAncestorIndex = 0;
  cycleRoot: CyclicModuleRecord | undefined = undefined;
  asyncEvaluationOrder: number | 'unset' | 'done' = 'unset';
  topLevelCapability: PromiseCapability | undefined = undefined;
  readonly asyncParentModules: CyclicModuleRecord[] = [];
  pendingAsyncDependencies = 0;

  constructor(
    realm: Realm,
    file: SourceFile,
    readonly requestedModules: readonly ModuleRequest[],
    readonly hasTLA: boolean,
  ) {
    super(realm, file);
  }

  abstract InitializeEnvironment(): void;
  abstract ExecuteModule(capability?: PromiseCapability): void;

  hasStatus(...statuses: ModuleStatus[]): boolean {
    return statuses.includes(this.status);
  }

  /** @spec sec-LoadRequestedModules */
  LoadRequestedModules(): PromiseObject {
    // 1-2. this host has nothing to pass along
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    // 3.
    const state = new GraphLoadingState(promiseCapability);
    // 4.
    InnerModuleLoading(state, this);
    // 5.
    return promiseCapability.promise as PromiseObject;
  }

  /** @spec sec-moduledeclarationlinking */
  Link(): void {
    // 1.
    assert(this.hasStatus('unlinked', 'linked', 'evaluating-async', 'evaluated'));
    // 2.
    const stack: CyclicModuleRecord[] = [];
    // 3.
    const result = completionOf(() => InnerModuleLinking(this, stack, 0));
    // 4.
    if (isAbrupt(result)) {
      // 4.a.
      for (const requiredModule of stack) {
        // 4.a.i-ii. what was half linked can be linked again
        requiredModule.status = 'unlinked';
      }
      // 4.b.
      // 4.c.
      throw result;
    }
    // 5-7.
    assert(this.hasStatus('linked', 'evaluating-async', 'evaluated') && stack.length === 0);
  }

  /** @spec sec-moduleevaluation */
  Evaluate(): PromiseObject {
    // 1-2.
    assert(this.hasStatus('linked', 'evaluating-async', 'evaluated'));
    // 3-3. once it has run, the root of its cycle answers for it
    const module = this.hasStatus('evaluating-async', 'evaluated') ? (this.cycleRoot ?? this) : this;
    // 4.
    if (module.topLevelCapability !== undefined) {
      // 4.a.
      return module.topLevelCapability.promise as PromiseObject;
    }
    // 5.
    const stack: CyclicModuleRecord[] = [];
    // 6.
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    // 7.
    module.topLevelCapability = promiseCapability;
    // 8.
    const result = completionOf(() => InnerModuleEvaluation(module, stack, 0));
    // 9.
    if (isAbrupt(result)) {
      // 9.a.
      for (const requiredModule of stack) {
        // 9.a.i-iii. every module still under way fails with this error, for good
        requiredModule.status = 'evaluated';
        requiredModule.evaluationError = result;
      }
      // 9.b-d.
      callReject(promiseCapability, result.value);
    } else {
      // 10.
      // 10.a-b.
      assert(module.hasStatus('evaluating-async', 'evaluated') && module.evaluationError === undefined);
      // 10.c. nothing is waiting on a top-level await
      if (module.status === 'evaluated') {
        // 10.c.i-iii.
        callResolve(promiseCapability, undefined);
      }
      // 10.d.
      assert(stack.length === 0);
    }
    // 11.
    return promiseCapability.promise as PromiseObject;
  }
}

/** @spec sec-InnerModuleLinking */
function InnerModuleLinking(module: ModuleRecord, stack: CyclicModuleRecord[], index: number): number {
  // 1.
  if (!(module instanceof CyclicModuleRecord)) {
    // 1.a.
    module.Link();
    // 1.b.
    return index;
  }
  // 2. a module is linked once, however many import it
  if (module.hasStatus('linking', 'linked', 'evaluating-async', 'evaluated')) {
    // 2.a.
    return index;
  }
  // 3.
  assert(module.hasStatus('unlinked'));
  // 4.
  module.status = 'linking';
  // 5.
  const moduleIndex = index;
  // 6-8.
  module.dfsAncestorIndex = index++;
  stack.push(module);
  // 9.
  for (const request of module.requestedModules) {
    // 9.a.
    const requiredModule = GetImportedModule(module, request);
    // 9.b.
    index = InnerModuleLinking(requiredModule, stack, index);
    // 9.c.
    if (requiredModule instanceof CyclicModuleRecord) {
      // 9.c.i-ii.
      // 9.c.iii. only one that shares a cycle with this module can still be linking
      if (requiredModule.status === 'linking') {
        // 9.c.iii.1.
        module.dfsAncestorIndex = Math.min(module.dfsAncestorIndex, requiredModule.dfsAncestorIndex);
      }
    }
  }
  // 10.
  module.InitializeEnvironment();
  // 11-12.
  assert(module.dfsAncestorIndex <= moduleIndex);
  // 13. the modules of a cycle become linked together, when its root is done
  if (module.dfsAncestorIndex === moduleIndex) {
    // 13.a.
    let done = false;
    // 13.b.
    while (!done) {
      // 13.b.i-iii.
      const requiredModule = stack.pop() as CyclicModuleRecord;
      // 13.b.iv.
      requiredModule.status = 'linked';
      // 13.b.v.
      if (requiredModule === module) done = true;
    }
  }
  // 14.
  return index;
}
