/** The three phases of the script or module that a run starts from. Each runs in the host's agent and realm. */

import {
  atSite,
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
  CreateBuiltinFunction,
  currentRealm,
  PerformPromiseThen,
  ThrowCompletion,
  throwError,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { currentHost } from '../current-host.ts';
import { CommonJSFile } from './commonjs.ts';
import { graphOf, loadGraph } from './graph.ts';

export type Entry = ScriptRecord | SourceTextModuleRecord;

/** Throws a ParseError. */
export function parseEntry(file: SourceFile, goal: 'script' | 'module', path: string | undefined): Entry {
  const entry = goal === 'module' ? ParseModule(file, currentRealm()) : ParseScript(file, currentRealm());
  if (entry instanceof ParseError) throw entry;
  currentHost().modules.setEntry(entry, path);
  return entry;
}

/** Loads and links a module's graph. Throws the ThrowCompletion of a module that is missing or does not fit. */
export function linkEntry(entry: Entry | CommonJSFile): void {
  if (!(entry instanceof SourceTextModuleRecord)) return;
  loadGraph(entry);
  entry.Link();
}

/** Evaluates it, then runs jobs until none is left or `finished` says so. Throws what `runJobs` throws. */
export function evaluateEntry(
  entry: Entry | CommonJSFile,
  finished?: () => boolean,
  takeValue: (value: Value) => void = () => {},
): void {
  if (entry instanceof ScriptRecord) takeValue(ScriptEvaluation(entry));
  else if (entry instanceof CommonJSFile) currentHost().modules.commonJS.runMain(entry);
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
  currentHost().loop.isInMicrotask = true;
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
