import { GetImportedModule, SourceTextModuleRecord } from '../../evaluator/index.ts';
import { agent, assert, ThrowCompletion } from '../../spec/index.ts';

/** Loads all that a module's declarations import. Throws the ThrowCompletion of a module that is missing. */
export function loadGraph(root: SourceTextModuleRecord): void {
  const loading = root.LoadRequestedModules();
  assert(loading.promiseState !== 'pending', 'the imports of declarations load synchronously');
  if (loading.promiseState === 'fulfilled') return;
  agent.host.promiseRejectionTracker(loading, 'handle');
  throw new ThrowCompletion(loading.promiseResult);
}

/** The module and all that its declarations import, nearest first. */
export function graphOf(root: SourceTextModuleRecord): SourceTextModuleRecord[] {
  const graph = new Set([root]);
  for (const module of graph) {
    for (const request of module.requestedModules) {
      const required = GetImportedModule(module, request);
      if (required instanceof SourceTextModuleRecord) graph.add(required);
    }
  }
  return [...graph];
}
