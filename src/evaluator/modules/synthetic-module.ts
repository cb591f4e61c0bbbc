import {
  assert,
  callResolve,
  completionOf,
  currentRealm,
  intrinsic,
  isAbrupt,
  NewPromiseCapability,
  ParseJSON,
  type PromiseObject,
  PromiseResolve,
  type Realm,
  rejectedPromise,
  type Value,
  withContext,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { NewModuleEnvironment } from './module-environment.ts';
import { ModuleRecord, type Resolution } from './module-record.ts';

/** A Synthetic Module Record. */
export class SyntheticModuleRecord extends ModuleRecord {
  constructor(
    realm: Realm,
    file: SourceFile,
    readonly exportNames: readonly string[],
    readonly evaluationSteps: (module: SyntheticModuleRecord) => void,
  ) {
    super(realm, file);
  }

  /** @spec sec-smr-LoadRequestedModules */
  LoadRequestedModules(): PromiseObject {
    // 1-2.
    return PromiseResolve(intrinsic('%Promise%'), undefined) as PromiseObject;
  }

  /** @spec sec-smr-getexportednames */
  GetExportedNames(): readonly string[] {
    // 1-2.
    return this.exportNames;
  }

  /** @spec sec-smr-resolveexport */
  ResolveExport(exportName: string): Resolution {
    // 1.
    // 2.
    if (!this.exportNames.includes(exportName)) return null;
    // 3.
    return { module: this, bindingName: exportName };
  }

  /** @spec sec-smr-Link */
  Link(): void {
    // Every importer links it. Starting over, as the steps would, would blank the exports under earlier importers.
    if (this.environment !== undefined) return;
    // 1-2.
    const envRecord = NewModuleEnvironment(this.realm.globalEnv);
    // 3.
    this.environment = envRecord;
    // 4.
    for (const exportName of this.exportNames) {
      // 4.a.
      envRecord.CreateMutableBinding(exportName, false);
      // 4.b.
      envRecord.InitializeBinding(exportName, undefined);
    }
    // 5.
  }

  /** @spec sec-smr-Evaluate */
  Evaluate(): PromiseObject {
    // 1-6.
    const moduleContext = this.createContext();
    // 7-12.
    const result = completionOf(() => withContext(moduleContext, () => this.evaluationSteps(this)));
    // 13.
    const promiseCapability = NewPromiseCapability(intrinsic('%Promise%'));
    // 14.
    if (isAbrupt(result)) return rejectedPromise(result, promiseCapability) as PromiseObject;
    // 15.
    callResolve(promiseCapability, undefined);
    // 16.
    return promiseCapability.promise as PromiseObject;
  }
}

/** @spec sec-create-default-export-synthetic-module */
export function CreateDefaultExportSyntheticModule(defaultExport: Value, file: SourceFile): SyntheticModuleRecord {
  // 1.
  const realm = currentRealm();
  // 2.
  const setDefaultExport = (module: SyntheticModuleRecord): void => {
    // 2.a-b.
    SetSyntheticModuleExport(module, 'default', defaultExport);
  };
  // 3.
  return new SyntheticModuleRecord(realm, file, ['default'], setDefaultExport);
}

/** @spec sec-setsyntheticmoduleexport */
function SetSyntheticModuleExport(module: SyntheticModuleRecord, exportName: string, exportValue: Value): void {
  // 1.
  assert(module.exportNames.includes(exportName));
  // 2.
  const envRecord = module.environment;
  // 3.
  assert(envRecord !== undefined);
  // 4.
  envRecord.SetMutableBinding(exportName, exportValue, true);
  // 5.
}

/** @spec sec-parse-json-module */
export function ParseJSONModule(source: SourceFile): SyntheticModuleRecord {
  // 1.
  const parseResult = ParseJSON(source.text);
  // 2.
  return CreateDefaultExportSyntheticModule(parseResult.value, source);
}
