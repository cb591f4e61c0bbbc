import type { ImportEntry, IndirectExportEntry } from '../../parser/index.ts';
import { assert, describe, throwSyntaxError } from '../../spec/index.ts';
import { GetImportedModule } from './module-loading.ts';
import { atSite, describeSite } from './module-record.ts';
import type { SourceTextModuleRecord } from './source-text-module.ts';

const MAX_LISTED_EXPORTS = 8;

/** Says why an import or a re-export leads to no binding, and points at it. */
export function throwUnresolvedImport(
  importer: SourceTextModuleRecord,
  { moduleRequest, importName, site }: ImportEntry | IndirectExportEntry,
  resolution: null | 'ambiguous',
): never {
  assert(typeof importName === 'string', 'a namespace always resolves');
  const exporter = GetImportedModule(importer, moduleRequest);
  const problem =
    resolution === 'ambiguous'
      ? `exports ${describe(importName)} ambiguously: two export * declarations give that name to different bindings`
      : explainMissingExport(exporter.GetExportedNames(), importName);
  const message = `'${moduleRequest.specifier}', imported at ${describeSite(site)}, ${problem}`;
  return atSite(site, () => throwSyntaxError(message));
}

function explainMissingExport(exportedNames: readonly string[], name: string): string {
  if (exportedNames.includes(name)) return `re-exports ${describe(name)}, but the re-exports lead to no declaration`;
  const missing = name === 'default' ? 'has no default export' : `has no export named ${describe(name)}`;
  if (exportedNames.length === 0) return `${missing}: it exports nothing`;
  const listed = exportedNames.slice(0, MAX_LISTED_EXPORTS).map(describe).join(', ');
  const others = exportedNames.length - MAX_LISTED_EXPORTS;
  return `${missing}: it exports ${listed}${others > 0 ? ` and ${others} more` : ''}`;
}
