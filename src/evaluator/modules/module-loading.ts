/** Loading a graph of modules, which goes back and forth between the spec and the host. */

import { type ImportAttributeRecord, type ModuleRequest, ModuleRequestsEqual } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  assert,
  callReject,
  callResolve,
  completionOf,
  CreateBuiltinFunction,
  createError,
  describe,
  HostSet,
  isAbrupt,
  PerformPromiseThen,
  type PromiseCapability,
  type PropertyKey,
  type Realm,
  type ScriptOrModule,
  ThrowCompletion,
  type Value,
} from '../../spec/index.ts';
import { CyclicModuleRecord } from './cyclic-module.ts';
import { atSite, describeSite, GetModuleNamespace, type ModuleRecord } from './module-record.ts';

/** The script, module or realm that asks for a module. */
export type Referrer = ScriptOrModule | Realm;
export type LoadPayload = GraphLoadingState | PromiseCapability;

/** What the spec leaves to the host about modules. */
export interface ModuleHooks {
  HostLoadImportedModule(referrer: Referrer, moduleRequest: ModuleRequest, payload: LoadPayload): void;
  HostGetSupportedImportAttributes(): readonly string[];
  HostGetImportMetaProperties(module: ModuleRecord): readonly { key: PropertyKey; value: Value }[];
}

declare module '../../spec/execution/agent.ts' {
  interface HostHooks {
    readonly modules: ModuleHooks;
  }
}

/** A GraphLoadingState Record. */
export class GraphLoadingState {
  isLoading = true;
  pendingModulesCount = 1;
  readonly visited = new HostSet<CyclicModuleRecord>();

  constructor(readonly promiseCapability: PromiseCapability) {}
}

interface LoadedModuleRequest extends ModuleRequest {
  readonly module: ModuleRecord;
}

/** Each referrer's [[LoadedModules]], by specifier. Realms lie in a layer that knows nothing of modules. */
const loadedModules = new WeakMap<Referrer, Map<string, LoadedModuleRequest[]>>();

function findLoadedModule(referrer: Referrer, request: ModuleRequest): ModuleRecord | undefined {
  const records = loadedModules.get(referrer)?.get(request.specifier);
  return records?.find((record) => ModuleRequestsEqual(record, request))?.module;
}

function appendLoadedModule(referrer: Referrer, record: LoadedModuleRequest): void {
  const records = loadedModules.get(referrer) ?? new Map<string, LoadedModuleRequest[]>();
  records.set(record.specifier, [...(records.get(record.specifier) ?? []), record]);
  loadedModules.set(referrer, records);
}

/** @spec sec-InnerModuleLoading */
export function InnerModuleLoading(state: GraphLoadingState, module: ModuleRecord): void {
  // 1.
  assert(state.isLoading);
  // 2.
  if (module instanceof CyclicModuleRecord && module.status === 'new' && !state.visited.has(module)) {
    // 2.a.
    state.visited.add(module);
    // 2.b-c.
    state.pendingModulesCount += module.requestedModules.length;
    // 2.d.
    for (const request of module.requestedModules) {
      const loaded = findLoadedModule(module, request);
      // 2.d.i.
      if (!AllImportAttributesSupported(request.attributes)) {
        // 2.d.i.1.
        const message = `${explainUnsupportedAttributes(request.attributes)} (at ${describeSite(request.site)})`;
        const error = atSite(request.site, () => new ThrowCompletion(createError('SyntaxError', message)));
        // 2.d.i.2.
        ContinueModuleLoading(state, error);
      }
      // 2.d.ii.
      else if (loaded !== undefined) {
        // 2.d.ii.1.
        InnerModuleLoading(state, loaded);
      } else {
        // 2.d.iii.
        // 2.d.iii.1-2. the host answers through FinishLoadingImportedModule
        agent.host.modules.HostLoadImportedModule(module, request, state);
      }
      // 2.d.iv. a failure ends the loading
      if (!state.isLoading) return;
    }
  }
  // 3.
  assert(state.pendingModulesCount >= 1);
  // 4.
  state.pendingModulesCount--;
  // 5. nothing is linked until the whole graph has been loaded
  if (state.pendingModulesCount === 0) {
    // 5.a.
    state.isLoading = false;
    // 5.b.
    for (const loaded of state.visited) {
      // 5.b.i.
      if (loaded.status === 'new') loaded.status = 'unlinked';
    }
    // 5.c.
    callResolve(state.promiseCapability, undefined);
  }
  // 6.
}

/** @spec sec-ContinueModuleLoading */
function ContinueModuleLoading(state: GraphLoadingState, moduleCompletion: ModuleRecord | ThrowCompletion): void {
  // 1.
  if (!state.isLoading) return;
  // 2.
  if (!isAbrupt(moduleCompletion)) {
    // 2.a.
    InnerModuleLoading(state, moduleCompletion);
  } else {
    // 3.
    // 3.a.
    state.isLoading = false;
    // 3.b.
    callReject(state.promiseCapability, moduleCompletion.value);
  }
  // 4.
}

/** @spec sec-GetImportedModule */
export function GetImportedModule(referrer: CyclicModuleRecord, request: ModuleRequest): ModuleRecord {
  // 1-3.
  const module = findLoadedModule(referrer, request);
  assert(module !== undefined);
  // 4.
  return module;
}

/** @spec sec-FinishLoadingImportedModule */
export function FinishLoadingImportedModule(
  referrer: Referrer,
  moduleRequest: ModuleRequest,
  payload: LoadPayload,
  result: ModuleRecord | ThrowCompletion,
): void {
  // 1.
  if (!isAbrupt(result)) {
    const loaded = findLoadedModule(referrer, moduleRequest);
    // 1.a.
    if (loaded !== undefined) {
      // 1.a.i. the same request always gets the same module
      assert(loaded === result);
    } else {
      // 1.b.
      // 1.b.i.
      appendLoadedModule(referrer, { ...moduleRequest, module: result });
    }
  }
  // 2.
  if (payload instanceof GraphLoadingState) {
    // 2.a.
    ContinueModuleLoading(payload, result);
  } else {
    // 3.
    // 3.a.
    ContinueDynamicImport(payload, result);
  }
  // 4.
}

/** @spec sec-ContinueDynamicImport */
function ContinueDynamicImport(
  promiseCapability: PromiseCapability,
  moduleCompletion: ModuleRecord | ThrowCompletion,
): void {
  // 1.
  if (isAbrupt(moduleCompletion)) {
    // 1.a-b.
    return void callReject(promiseCapability, moduleCompletion.value);
  }
  // 2.
  const module = moduleCompletion;
  // 3.
  const loadPromise = module.LoadRequestedModules();
  // 4.
  const rejectedClosure = ([reason]: Arguments): Value => {
    // 4.a.
    callReject(promiseCapability, reason);
    // 4.b.
    return undefined;
  };
  // 5.
  const onRejected = CreateBuiltinFunction(rejectedClosure, 1, '');
  // 6.
  const linkAndEvaluateClosure = (): Value => {
    // 6.a.
    const link = completionOf(() => module.Link());
    // 6.b.
    if (isAbrupt(link)) {
      // 6.b.i-ii.
      return void callReject(promiseCapability, link.value);
    }
    // 6.c.
    const evaluatePromise = module.Evaluate();
    // 6.d.
    const fulfilledClosure = (): Value => {
      // 6.d.i.
      const namespace = GetModuleNamespace(module);
      // 6.d.ii. an export named then makes the namespace a thenable
      callResolve(promiseCapability, namespace);
      // 6.d.iii.
      return undefined;
    };
    // 6.e.
    const onFulfilled = CreateBuiltinFunction(fulfilledClosure, 0, '');
    // 6.f.
    PerformPromiseThen(evaluatePromise, onFulfilled, onRejected);
    // 6.g.
    return undefined;
  };
  // 7.
  const linkAndEvaluate = CreateBuiltinFunction(linkAndEvaluateClosure, 0, '');
  // 8.
  PerformPromiseThen(loadPromise, linkAndEvaluate, onRejected);
  // 9.
}

/** @spec sec-AllImportAttributesSupported */
export function AllImportAttributesSupported(attrs: readonly ImportAttributeRecord[]): boolean {
  // 1.
  const supported = agent.host.modules.HostGetSupportedImportAttributes();
  // 2-3.
  return attrs.every((attr) => supported.includes(attr.key));
}

export function explainUnsupportedAttributes(attrs: readonly ImportAttributeRecord[]): string {
  const supported = agent.host.modules.HostGetSupportedImportAttributes();
  const unsupported = attrs.find((attr) => !supported.includes(attr.key));
  return `the import attribute ${describe(unsupported?.key)} is not supported, only ${supported.map(describe).join(', ')}`;
}
