/** Each module system as the other sees it, as in current Node. */

import type * as Lexer from 'cjs-module-lexer';
import {
  GetModuleNamespace,
  type Resolution,
  type ResolveSet,
  SourceTextModuleRecord,
  SyntheticModuleRecord,
} from '../../evaluator/index.ts';
import {
  agent,
  completionOf,
  currentRealm,
  Get,
  HasOwnProperty,
  isAbrupt,
  isObject,
  loadPackage,
  ThrowCompletion,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { currentHost } from '../current-host.ts';
import { InputError } from '../input/decode.ts';
import { formatOf } from './fetch.ts';
import { graphOf, loadGraph } from './graph.ts';
import { LoadFailure } from './load-failure.ts';

/** The names that the text shows a CommonJS file to export, with those of the files whose exports it passes on. */
export function commonJSExportNames(file: SourceFile, url: URL, seen = new Set([url.href])): string[] {
  let lexed: Lexer.Exports;
  try {
    lexed = loadPackage<typeof Lexer>('cjs-module-lexer').parse((file.translate?.().file ?? file).text);
  } catch {
    // As in Node, a text that the lexer cannot follow has only its default export.
    return [];
  }
  const passedOn = lexed.reexports.flatMap((specifier) => {
    try {
      const { modules } = currentHost();
      const other = modules.resolve(specifier, url, 'require');
      if (seen.has(other.href) || !['commonjs', 'detect'].includes(formatOf(other))) return [];
      return commonJSExportNames(modules.fetch(other), other, seen.add(other.href));
    } catch (caught) {
      // The `require` itself reports this, if it is ever run.
      if (caught instanceof LoadFailure || caught instanceof InputError) return [];
      throw caught;
    }
  });
  return [...lexed.exports, ...passedOn];
}

/** A module whose default export is what `evaluate` gives, and whose other exports are copied from that, once. */
export function moduleOfExports(
  file: SourceFile,
  names: readonly string[],
  evaluate: () => Value,
): SyntheticModuleRecord {
  const named = [...new Set(names)].filter((name) => name !== 'default');
  let result: ThrowCompletion | 'done' | undefined;
  const copyExports = ({ environment }: SyntheticModuleRecord): 'done' => {
    const exports = evaluate();
    environment?.SetMutableBinding('default', exports, true);
    for (const name of named) {
      const value =
        isObject(exports) && HasOwnProperty(exports, name) ? completionOf(() => Get(exports, name)) : undefined;
      if (!isAbrupt(value)) environment?.SetMutableBinding(name, value, true);
    }
    return 'done';
  };
  // Every importer evaluates a synthetic module.
  return new SyntheticModuleRecord(currentRealm(), file, ['default', ...named], (module) => {
    unwrap((result ??= completionOf(() => copyExports(module))));
  });
}

/** A module's exports, and `__esModule`, by which transpiled code knows to look for `default`. */
class MarkedModule extends SyntheticModuleRecord {
  constructor(private readonly original: SourceTextModuleRecord) {
    super(original.realm, original.file, ['__esModule'], () => {});
    this.Link();
    this.environment?.SetMutableBinding('__esModule', true, true);
  }

  override GetExportedNames(): readonly string[] {
    return [...this.original.GetExportedNames(), ...this.exportNames];
  }

  override ResolveExport(exportName: string, resolveSet?: ResolveSet): Resolution {
    return super.ResolveExport(exportName) ?? this.original.ResolveExport(exportName, resolveSet);
  }
}

const markedModules = new WeakMap<SourceTextModuleRecord, MarkedModule>();

function evaluateNow(module: SourceTextModuleRecord): void {
  loadGraph(module);
  const graph = graphOf(module);
  const waiting = graph.find(({ hasTLA }) => hasTLA);
  if (waiting !== undefined) {
    const reason = `${waiting.file.name} has a top-level await, so it takes import() to load it`;
    throw new LoadFailure('Error', reason, 'ERR_REQUIRE_ASYNC_MODULE');
  }
  const running = graph.find(({ status }) => status === 'evaluating');
  if (running !== undefined) {
    const reason = `${running.file.name} is an ES module that is still being evaluated, in a cycle`;
    throw new LoadFailure('Error', reason, 'ERR_REQUIRE_CYCLE_MODULE');
  }
  module.Link();
  const promise = module.Evaluate();
  if (promise.promiseState !== 'rejected') return;
  agent.host.promiseRejectionTracker(promise, 'handle');
  promise.promiseIsHandled = true;
  throw module.evaluationError ?? new ThrowCompletion(promise.promiseResult);
}

/** What `require` gives for an ES module. Throws a LoadFailure, or what the module throws. */
export function requireModule(module: SourceTextModuleRecord): Value {
  if (module.status !== 'evaluated' || module.evaluationError !== undefined || module.hasTLA) evaluateNow(module);
  const names = module.GetExportedNames();
  if (names.includes('module.exports')) return Get(GetModuleNamespace(module), 'module.exports');
  if (!names.includes('default') || names.includes('__esModule')) return GetModuleNamespace(module);
  if (!markedModules.has(module)) markedModules.set(module, new MarkedModule(module));
  return GetModuleNamespace(markedModules.get(module) as MarkedModule);
}
