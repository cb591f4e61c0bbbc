/** What a module requests, imports and exports. */

import { SpecConstant } from '../../spec/index.ts';
import type {
  ExportAllDeclaration,
  ExportDefaultDeclaration,
  ExportNamedDeclaration,
  Identifier,
  ImportDeclaration,
  ImportExpression,
  Literal,
  Node,
  Program,
} from '../ast.ts';
import { BoundNames, DEFAULT_BINDING } from './names.ts';

export interface ImportAttributeRecord {
  readonly key: string;
  readonly value: string;
}

/** A ModuleRequest Record. */
export interface ModuleRequest {
  readonly specifier: string;
  readonly attributes: readonly ImportAttributeRecord[];
  /** The specifier in a declaration, or a whole `import()`, for errors. */
  readonly site: Literal | ImportExpression;
}

// These two are objects so that they differ from every export name.
export const NAMESPACE = new SpecConstant('namespace');
export const ALL_BUT_DEFAULT = new SpecConstant('all-but-default');
export type Namespace = typeof NAMESPACE;

/** An ImportEntry Record. */
export interface ImportEntry {
  readonly moduleRequest: ModuleRequest;
  readonly importName: string | Namespace;
  readonly localName: string;
  readonly site: Node;
}

// The three shapes of an ExportEntry Record. A field that the spec sets to null is left out.

export interface LocalExportEntry {
  readonly moduleRequest?: undefined;
  readonly localName: string;
  readonly exportName: string;
}

export interface IndirectExportEntry {
  readonly moduleRequest: ModuleRequest;
  readonly importName: string | Namespace;
  readonly exportName: string;
  readonly site: Node;
}

export interface StarExportEntry {
  readonly moduleRequest: ModuleRequest;
  readonly importName: typeof ALL_BUT_DEFAULT;
}

export type ExportEntry = LocalExportEntry | IndirectExportEntry | StarExportEntry;

type FromDeclaration = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

function stringValue(name: Identifier | Literal): string {
  return name.type === 'Identifier' ? name.name : String(name.value);
}

/** @spec sec-importedlocalnames */
export function ImportedLocalNames(importEntries: readonly ImportEntry[]): string[] {
  // 1-3.
  return importEntries.map((importEntry) => importEntry.localName);
}

/** @spec sec-ModuleRequestsEqual */
export function ModuleRequestsEqual(x: ModuleRequest, y: ModuleRequest): boolean {
  // 1.
  if (x.specifier !== y.specifier) return false;
  // 2-5.
  const [xAttrsCount, yAttrsCount] = [x.attributes.length, y.attributes.length];
  // 6. the same file with other attributes is another module
  if (xAttrsCount !== yAttrsCount) return false;
  // 7-8.
  return x.attributes.every((xAttr) =>
    y.attributes.some(({ key, value }) => key === xAttr.key && value === xAttr.value),
  );
}

export function sortedByKey(attrs: readonly ImportAttributeRecord[]): ImportAttributeRecord[] {
  return attrs.toSorted((a, b) => (a.key < b.key ? -1 : 1));
}

/** @covers sec-withclausetoattributes */
function WithClauseToAttributes({ attributes }: FromDeclaration): ImportAttributeRecord[] {
  return sortedByKey(attributes.map(({ key, value }) => ({ key: stringValue(key), value: stringValue(value) })));
}

function requestOf(declaration: FromDeclaration, source: Literal): ModuleRequest {
  return { specifier: stringValue(source), attributes: WithClauseToAttributes(declaration), site: source };
}

/** @covers sec-static-semantics-modulerequests */
export function ModuleRequests(module: Program): ModuleRequest[] {
  const requests: ModuleRequest[] = [];
  const bySpecifier = new Map<string, ModuleRequest[]>();
  for (const item of module.body) {
    if (!('source' in item) || !item.source) continue;
    const request = requestOf(item, item.source);
    const namesakes = bySpecifier.get(request.specifier) ?? [];
    if (namesakes.some((other) => ModuleRequestsEqual(request, other))) continue;
    bySpecifier.set(request.specifier, [...namesakes, request]);
    requests.push(request);
  }
  return requests;
}

/** @covers sec-static-semantics-importentries */
export function ImportEntries(module: Program): ImportEntry[] {
  return module.body.flatMap((item) =>
    item.type === 'ImportDeclaration' ? ImportEntriesForModule(item, requestOf(item, item.source)) : [],
  );
}

/** @covers sec-static-semantics-importentriesformodule */
function ImportEntriesForModule(declaration: ImportDeclaration, moduleRequest: ModuleRequest): ImportEntry[] {
  return declaration.specifiers.map((site) => {
    const entry = { moduleRequest, localName: site.local.name, site };
    if (site.type === 'ImportSpecifier') return { ...entry, importName: stringValue(site.imported) };
    return { ...entry, importName: site.type === 'ImportDefaultSpecifier' ? 'default' : NAMESPACE };
  });
}

/** The name of the binding that holds a default export. */
function defaultExportBinding({ declaration }: ExportDefaultDeclaration): string {
  const isDeclaration = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
  return isDeclaration ? BoundNames(declaration)[0] : DEFAULT_BINDING;
}

/** @covers sec-static-semantics-exportentries */
export function ExportEntries(module: Program): ExportEntry[] {
  return module.body.flatMap((item): ExportEntry[] => {
    switch (item.type) {
      case 'ExportAllDeclaration':
        return ExportEntriesForModule(item);
      case 'ExportNamedDeclaration':
        if (!item.declaration) return ExportEntriesForModule(item);
        return BoundNames(item.declaration).map((name) => ({ localName: name, exportName: name }));
      case 'ExportDefaultDeclaration':
        return [{ localName: defaultExportBinding(item), exportName: 'default' }];
      default:
        return [];
    }
  });
}

/** @covers sec-static-semantics-exportentriesformodule */
function ExportEntriesForModule(declaration: ExportAllDeclaration | ExportNamedDeclaration): ExportEntry[] {
  if (declaration.type === 'ExportAllDeclaration') {
    const moduleRequest = requestOf(declaration, declaration.source);
    if (!declaration.exported) return [{ moduleRequest, importName: ALL_BUT_DEFAULT }];
    return [{ moduleRequest, importName: NAMESPACE, exportName: stringValue(declaration.exported), site: declaration }];
  }
  const moduleRequest = declaration.source && requestOf(declaration, declaration.source);
  return declaration.specifiers.map((site) => {
    const [sourceName, exportName] = [stringValue(site.local), stringValue(site.exported)];
    if (!moduleRequest) return { localName: sourceName, exportName };
    return { moduleRequest, importName: sourceName, exportName, site };
  });
}

export function isStarExport(exportEntry: ExportEntry): exportEntry is StarExportEntry {
  return exportEntry.moduleRequest !== undefined && exportEntry.importName === ALL_BUT_DEFAULT;
}
