import {
  BoundNames,
  ExportEntries,
  ImportedLocalNames,
  ImportEntries,
  type ImportEntry,
  type IndirectExportEntry,
  isStarExport,
  type LocalExportEntry,
  type ModuleRequest,
  ModuleRequests,
  NAMESPACE,
  ParseError,
  parseModule,
  type Program,
  type StarExportEntry,
  varScopeOf,
} from '../../parser/index.ts';
import {
  agent,
  assert,
  completionOf,
  type ExecutionContext,
  fastPaths,
  HostSet,
  isAbrupt,
  type ObjectValue,
  type PromiseCapability,
  pushContext,
  type Realm,
  type ThrowCompletion,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { exportsNamed } from '../fast-paths/exports.ts';
import { InstantiateFunctionObject } from '../functions/instantiation.ts';
import { AsyncBlockStart } from '../generators/async-function.ts';
import { tryParse } from '../scripts/script.ts';
import { disposeEnvironment } from '../statements/blocks.ts';
import { direct } from '../suspension.ts';
import { CyclicModuleRecord } from './cyclic-module.ts';
import { throwUnresolvedImport } from './link-errors.ts';
import { CreateImportBinding, type ModuleEnvironment, NewModuleEnvironment } from './module-environment.ts';
import { Evaluation_Module } from './module-items.ts';
import { GetImportedModule } from './module-loading.ts';
import {
  GetModuleNamespace,
  isResolvedBinding,
  type ModuleRecord,
  type Resolution,
  type ResolvedBinding,
  type ResolveSet,
} from './module-record.ts';

/** A module's imports and exports, sorted as ParseModule sorts them. */
export interface ModuleEntries {
  readonly importEntries: readonly ImportEntry[];
  readonly localExportEntries: readonly LocalExportEntry[];
  readonly indirectExportEntries: readonly IndirectExportEntry[];
  readonly starExportEntries: readonly StarExportEntry[];
}

/** A Source Text Module Record. */
export class SourceTextModuleRecord extends CyclicModuleRecord {
  context: ExecutionContext | undefined = undefined;
  importMeta: ObjectValue | undefined = undefined;
  /** What its own code threw, with the place, which a rejected promise does not keep. */
  thrown: ThrowCompletion | undefined = undefined;

  constructor(
    realm: Realm,
    readonly ecmaScriptCode: Program,
    requestedModules: readonly ModuleRequest[],
    hasTLA: boolean,
    readonly entries: ModuleEntries,
  ) {
    super(realm, ecmaScriptCode.file, requestedModules, hasTLA);
  }

  /** @spec sec-getexportednames */
  GetExportedNames(exportStarSet: ModuleRecord[] = []): string[] {
    // 1-2.
    assert(this.status !== 'new');
    // 3.
    if (exportStarSet.includes(this)) {
      // 3.a-b. the star exports have led round in a circle
      return [];
    }
    // 4.
    exportStarSet.push(this);
    // 5.
    const exportedNames = new HostSet<string>();
    // 6-6.
    for (const exportEntry of this.entries.localExportEntries) exportedNames.add(exportEntry.exportName);
    // 7-7.
    for (const exportEntry of this.entries.indirectExportEntries) exportedNames.add(exportEntry.exportName);
    // 8.
    for (const exportEntry of this.entries.starExportEntries) {
      // 8.a-b.
      const requestedModule = GetImportedModule(this, exportEntry.moduleRequest);
      // 8.c.
      const starNames = requestedModule.GetExportedNames(exportStarSet);
      // 8.d-d. a star passes on everything but the default
      for (const name of starNames) if (name !== 'default') exportedNames.add(name);
    }
    // 9.
    return [...exportedNames];
  }

  /**
   * @spec sec-resolveexport
   * @shortcut evaluator/fast-paths/exports.ts
   */
  ResolveExport(exportName: string, resolveSet: ResolveSet = []): Resolution {
    const { localExportEntries, indirectExportEntries } = fastPaths
      ? exportsNamed(this.entries, exportName)
      : this.entries;
    // 1-2.
    assert(this.status !== 'new');
    // 3.
    for (const record of resolveSet) {
      // 3.a.
      if (record.module === this && record.exportName === exportName) {
        // 3.a.i-ii. the re-exports have led round in a circle
        return null;
      }
    }
    // 4.
    resolveSet.push({ module: this, exportName });
    // 5. its own bindings come first
    for (const exportEntry of localExportEntries) {
      // 5.a.
      if (exportEntry.exportName === exportName) {
        // 5.a.i-ii.
        return { module: this, bindingName: exportEntry.localName };
      }
    }
    // 6. a re-export by name
    for (const exportEntry of indirectExportEntries) {
      // 6.a.
      if (exportEntry.exportName !== exportName) continue;
      // 6.a.i-ii.
      const importedModule = GetImportedModule(this, exportEntry.moduleRequest);
      // 6.a.iii.
      if (typeof exportEntry.importName !== 'string') {
        // 6.a.iii.1-2.
        return { module: importedModule, bindingName: NAMESPACE };
      }
      // 6.a.iv-vi.
      return importedModule.ResolveExport(exportEntry.importName, resolveSet);
    }
    // 7. no star supplies a default
    if (exportName === 'default') {
      // 7.a-c.
      return null;
    }
    // 8.
    let starResolution: ResolvedBinding | null = null;
    // 9.
    for (const exportEntry of this.entries.starExportEntries) {
      // 9.a-b.
      const importedModule = GetImportedModule(this, exportEntry.moduleRequest);
      // 9.c.
      const resolution = importedModule.ResolveExport(exportName, resolveSet);
      // 9.d.
      if (resolution === 'ambiguous') return 'ambiguous';
      // 9.e.
      if (resolution === null) continue;
      // 9.e.i.
      // 9.e.ii.
      if (starResolution === null) {
        // 9.e.ii.1.
        starResolution = resolution;
      } else {
        // 9.e.iii.
        // 9.e.iii.1.
        // 9.e.iii.2. two stars may supply a name only if both mean the same binding
        if (resolution.module !== starResolution.module) return 'ambiguous';
        // 9.e.iii.3.
        if (resolution.bindingName !== starResolution.bindingName) return 'ambiguous';
      }
    }
    // 10.
    return starResolution;
  }

  /** @spec sec-source-text-module-record-initialize-environment */
  InitializeEnvironment(): void {
    // 1.
    for (const exportEntry of this.entries.indirectExportEntries) {
      // 1.a-b.
      const resolution = this.ResolveExport(exportEntry.exportName);
      // 1.c. a re-export must lead somewhere, even if nothing imports it
      if (!isResolvedBinding(resolution)) throwUnresolvedImport(this, exportEntry, resolution);
      // 1.d.
    }
    // 2-5.
    const envRecord = NewModuleEnvironment(this.realm.globalEnv);
    // 6.
    this.environment = envRecord;
    // 7.
    for (const importEntry of this.entries.importEntries) {
      // 7.a.
      const importedModule = GetImportedModule(this, importEntry.moduleRequest);
      // 7.b.
      if (typeof importEntry.importName !== 'string') {
        // 7.b.i-iii.
        bindNamespace(envRecord, importEntry.localName, importedModule);
      } else {
        // 7.c.
        // 7.c.i-ii.
        const resolution = importedModule.ResolveExport(importEntry.importName);
        // 7.c.iii.
        if (!isResolvedBinding(resolution)) throwUnresolvedImport(this, importEntry, resolution);
        // 7.c.iv.
        if (typeof resolution.bindingName !== 'string') {
          // 7.c.iv.1-3.
          bindNamespace(envRecord, importEntry.localName, resolution.module);
        } else {
          // 7.c.v.
          // 7.c.v.1.
          CreateImportBinding(envRecord, importEntry.localName, resolution.module, resolution.bindingName);
        }
      }
    }
    // 8-16.
    const moduleContext = (this.context = this.createContext());
    const callerContext = agent.running;
    // 17.
    pushContext(moduleContext);
    try {
      // 18-20.
      const scope = varScopeOf(this.ecmaScriptCode);
      // 21.
      // 21.a.
      for (const name of scope.varDeclaredNames) {
        // 21.a.i.
        // 21.a.i.1-3. each var starts as undefined
        envRecord.CreateMutableBinding(name, false);
        envRecord.InitializeBinding(name, undefined);
      }
      // 22-23.
      // 24.
      // 24.a.
      for (const { name, constant } of scope.lexicalBindings) {
        // 24.a.i.
        if (constant) {
          // 24.a.i.1.
          envRecord.CreateImmutableBinding(name, true);
        } else {
          // 24.a.ii.
          // 24.a.ii.1.
          envRecord.CreateMutableBinding(name, false);
        }
      }
      for (const lexicalDecl of scope.lexicalFunctions) {
        // 24.a.iii. only functions are ready before any module runs, so a cycle can call them
        // 24.a.iii.1-2.
        envRecord.InitializeBinding(
          BoundNames(lexicalDecl)[0],
          InstantiateFunctionObject(lexicalDecl, envRecord, null),
        );
      }
    } finally {
      // 25-26.
      agent.running = callerContext;
    }
  }

  /** @spec sec-source-text-module-record-execute-module */
  ExecuteModule(capability?: PromiseCapability): void {
    // 1-2.
    const moduleContext = this.context;
    assert(moduleContext !== undefined);
    // 3.
    if (!this.hasTLA) {
      const callerContext = agent.running;
      let result;
      // 3.a-d.
      pushContext(moduleContext);
      try {
        // 3.e.
        const evaluated = completionOf(() => direct(Evaluation_Module(this)));
        // 3.f. what a top-level `using` declared is disposed of before any importer runs
        result = direct(disposeEnvironment(this.environment as ModuleEnvironment, evaluated));
      } finally {
        // 3.g-h.
        agent.running = callerContext;
      }
      // 3.i.
      if (isAbrupt(result)) {
        // 3.i.i.
        throw result;
      }
    } else {
      // 4.
      // 4.a.
      assert(capability !== undefined);
      // 4.b. the body runs like an async function's
      AsyncBlockStart(capability, this, moduleContext);
    }
    // 5.
  }
}

function bindNamespace(envRecord: ModuleEnvironment, localName: string, module: ModuleRecord): void {
  const namespace = GetModuleNamespace(module);
  envRecord.CreateImmutableBinding(localName, true);
  envRecord.InitializeBinding(localName, namespace);
}

/** @spec sec-parsemodule */
export function ParseModule(file: SourceFile, realm: Realm): SourceTextModuleRecord | ParseError {
  const indexOfImport = new Map<string, number>();
  // 1.
  const body = tryParse(() => parseModule(file, agent.extensions.syntax));
  // 2.
  if (body instanceof ParseError) return body;
  // 3.
  const requestedModules = ModuleRequests(body);
  // 4.
  const importEntries = ImportEntries(body);
  // 5.
  const importedBoundNames = ImportedLocalNames(importEntries);
  importedBoundNames.forEach((name, index) => indexOfImport.set(name, index));
  // 6-8.
  const indirectExportEntries: IndirectExportEntry[] = [];
  const localExportEntries: LocalExportEntry[] = [];
  const starExportEntries: StarExportEntry[] = [];
  // 9-10.
  for (const exportEntry of ExportEntries(body)) {
    if (isStarExport(exportEntry)) starExportEntries.push(exportEntry);
    else if (exportEntry.moduleRequest !== undefined) indirectExportEntries.push(exportEntry);
    else if (!indexOfImport.has(exportEntry.localName)) localExportEntries.push(exportEntry);
    else {
      // To export an import is to re-export it.
      const { moduleRequest, importName, site } = importEntries[indexOfImport.get(exportEntry.localName) as number];
      indirectExportEntries.push({ moduleRequest, importName, site, exportName: exportEntry.exportName });
    }
  }
  // 11.
  const async = body.suspends;
  // 12.
  const entries = { importEntries, localExportEntries, indirectExportEntries, starExportEntries };
  return new SourceTextModuleRecord(realm, body, requestedModules, async, entries);
}
