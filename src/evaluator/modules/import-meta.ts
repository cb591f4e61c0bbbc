import {
  agent,
  assert,
  CreateDataPropertyOrThrow,
  GetActiveScriptOrModule,
  type ObjectValue,
  OrdinaryObjectCreate,
} from '../../spec/index.ts';
import { SourceTextModuleRecord } from './source-text-module.ts';

/** @spec sec-meta-properties-runtime-semantics-evaluation ImportMeta */
export function Evaluation_ImportMeta(): ObjectValue {
  // 1.
  const module = GetActiveScriptOrModule();
  // 2.
  assert(module instanceof SourceTextModuleRecord);
  // 3.
  let importMeta = module.importMeta;
  // 4. it is made on first use
  if (importMeta === undefined) {
    // 4.a.
    importMeta = OrdinaryObjectCreate(null);
    // 4.b.
    const importMetaValues = agent.host.modules.HostGetImportMetaProperties(module);
    // 4.c.
    for (const entry of importMetaValues) {
      // 4.c.i.
      CreateDataPropertyOrThrow(importMeta, entry.key, entry.value);
    }
    // 4.d-f. this host has nothing to finalize
    module.importMeta = importMeta;
  }
  // 5-6.
  return importMeta;
}
