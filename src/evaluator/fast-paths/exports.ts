/** A module's exports by name, without a search. */

import type { ModuleNamespaceObject } from '../modules/module-namespace.ts';
import type { ResolvedBinding } from '../modules/module-record.ts';
import type { ModuleEntries } from '../modules/source-text-module.ts';

type ExportsNamed = Pick<ModuleEntries, 'localExportEntries' | 'indirectExportEntries'>;

const NONE: ExportsNamed = { localExportEntries: [], indirectExportEntries: [] };
const indexes = new WeakMap<ModuleEntries, Map<string, ExportsNamed>>();

/** No two entries have one name, so there is at most one. */
export function exportsNamed(entries: ModuleEntries, exportName: string): ExportsNamed {
  let index = indexes.get(entries);
  if (index === undefined) {
    indexes.set(entries, (index = new Map()));
    for (const entry of entries.localExportEntries)
      index.set(entry.exportName, { ...NONE, localExportEntries: [entry] });
    for (const entry of entries.indirectExportEntries)
      index.set(entry.exportName, { ...NONE, indirectExportEntries: [entry] });
  }
  return index.get(exportName) ?? NONE;
}

/** ResolveExport for one of a namespace's exports. Its answer never changes. */
export function resolveOnce({ module, resolved }: ModuleNamespaceObject, exportName: string): ResolvedBinding {
  let binding = resolved.get(exportName);
  if (binding === undefined) resolved.set(exportName, (binding = module.ResolveExport(exportName) as ResolvedBinding));
  return binding;
}
