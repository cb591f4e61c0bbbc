/** The three phases of the script or module that a run starts from. Each runs in the host's agent and realm. */

import {
  atSite,
  GetImportedModule,
  ParseModule,
  ParseScript,
  ScriptEvaluation,
  ScriptRecord,
  SourceTextModuleRecord,
} from '../../evaluator/index.ts';
import { ParseError } from '../../parser/index.ts';
import {
  agent,
  type Arguments,
  assert,
  CreateBuiltinFunction,
  currentRealm,
  PerformPromiseThen,
  ThrowCompletion,
  throwError,
  unwrap,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { currentHost } from '../current-host.ts';

export type Entry = ScriptRecord | SourceTextModuleRecord;

/** Throws a ParseError. */
export function parseEntry(file: SourceFile, goal: 'script' | 'module', path: string | undefined): Entry {
  const entry = goal === 'module' ? ParseModule(file, currentRealm()) : ParseScript(file, currentRealm());
  if (entry instanceof ParseError) throw entry;
  currentHost().modules.setEntry(entry, path);
  return entry;
}

/** Loads and links a module's graph. Throws the ThrowCompletion of a module that is missing or does not fit. */
export function linkEntry(entry: Entry): void {
  if (entry instanceof ScriptRecord) return;
  const loading = entry.LoadRequestedModules();
  if (loading.promiseState === 'rejected') throw new ThrowCompletion(loading.promiseResult);
  assert(loading.promiseState === 'fulfilled', 'the imports of declarations load synchronously');
  entry.Link();
}

/** Evaluates it, then runs jobs until none is left or `finished` says so. Throws what `runJobs` throws. */
export function evaluateEntry(entry: Entry, finished?: () => boolean): void {
  if (entry instanceof ScriptRecord) ScriptEvaluation(entry);
  else startModule(entry);
  currentHost().runJobs(finished);
  if (entry instanceof SourceTextModuleRecord && entry.status === 'evaluating-async' && !finished?.()) {
    throwUnsettled(entry);
  }
}

/** If the graph fails, now or after an await, a job throws its error out of the event loop. */
function startModule(module: SourceTextModuleRecord): void {
  const rethrow = ([reason]: Arguments): undefined => {
    const thrown = graphOf(module).find(
      ({ thrown }) => thrown !== undefined && Object.is(thrown.value, reason),
    )?.thrown;
    agent.host.enqueuePromiseJob(() => unwrap(thrown ?? new ThrowCompletion(reason)), module.realm);
  };
  PerformPromiseThen(module.Evaluate(), undefined, CreateBuiltinFunction(rethrow, 1, ''));
}

/** Points at an await that the module is waiting for, in itself or in a module that it imports. */
function throwUnsettled(module: SourceTextModuleRecord): never {
  const waiting = graphOf(module).find(
    ({ asyncEvaluationOrder, pendingAsyncDependencies }) =>
      typeof asyncEvaluationOrder === 'number' && pendingAsyncDependencies === 0,
  );
  const site = waiting?.context?.position ?? module.ecmaScriptCode;
  return atSite(site, () => throwError('Error', 'a top-level await never settled, and nothing is left to run'));
}

/** The module and all that its declarations import, nearest first. */
function graphOf(root: SourceTextModuleRecord): SourceTextModuleRecord[] {
  const graph = new Set([root]);
  for (const module of graph) {
    for (const request of module.requestedModules) {
      const required = GetImportedModule(module, request);
      if (required instanceof SourceTextModuleRecord) graph.add(required);
    }
  }
  return [...graph];
}
