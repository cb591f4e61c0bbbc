import type { Namespace } from '../../parser/index.ts';
import {
  assert,
  currentRealm,
  ExecutionContext,
  type PromiseObject,
  type Realm,
  type ScriptOrModule,
  withContext,
} from '../../spec/index.ts';
import type { SourceFile, SourceSpan } from '../../trace/index.ts';
import type { ModuleEnvironment } from './module-environment.ts';
import { ModuleNamespaceCreate, type ModuleNamespaceObject } from './module-namespace.ts';

/** A ResolvedBinding Record. */
export interface ResolvedBinding {
  readonly module: ModuleRecord;
  readonly bindingName: string | Namespace;
}

export type Resolution = ResolvedBinding | null | 'ambiguous';
/** The exports that ResolveExport is in the middle of resolving. */
export type ResolveSet = { readonly module: ModuleRecord; readonly exportName: string }[];

export function isResolvedBinding(resolution: Resolution): resolution is ResolvedBinding {
  return resolution !== null && resolution !== 'ambiguous';
}

/** A Module Record. What the host knows of it hangs on its `file`. */
export abstract class ModuleRecord implements ScriptOrModule {
  environment: ModuleEnvironment | undefined = undefined;
  namespace: ModuleNamespaceObject | undefined = undefined;

  constructor(
    readonly realm: Realm,
    readonly file: SourceFile,
  ) {}

  abstract LoadRequestedModules(): PromiseObject;
  abstract GetExportedNames(exportStarSet?: ModuleRecord[]): readonly string[];
  abstract ResolveExport(exportName: string, resolveSet?: ResolveSet): Resolution;
  abstract Link(): void;
  abstract Evaluate(): PromiseObject;

  /** A context in which to run the module's code, once it has an environment. */
  protected createContext(): ExecutionContext {
    assert(this.environment !== undefined);
    const moduleContext = new ExecutionContext(null, this.realm, this);
    moduleContext.variableEnvironment = this.environment;
    moduleContext.lexicalEnvironment = this.environment;
    return moduleContext;
  }
}

/** @spec sec-getmodulenamespace */
export function GetModuleNamespace(module: ModuleRecord): ModuleNamespaceObject {
  // 1-2.
  let namespace = module.namespace;
  // 3. a module has one namespace, made when it is first needed
  if (namespace === undefined) {
    // 3.a.
    const exportedNames = module.GetExportedNames();
    // 3.b-c. a name on which two star exports disagree is left out
    const unambiguousNames = exportedNames.filter((name) => isResolvedBinding(module.ResolveExport(name)));
    // 3.d.
    namespace = ModuleNamespaceCreate(module, unambiguousNames);
  }
  // 4.
  return namespace;
}

/** `action`, with errors that it creates or throws pointing at that source text. */
export function atSite<Result>(site: SourceSpan, action: () => Result): Result {
  const context = new ExecutionContext(null, currentRealm(), null);
  context.position = site;
  return withContext(context, action);
}

/** `file:line:column`, for messages that a program may catch and show without their stack. */
export function describeSite({ file, start }: SourceSpan): string {
  const { line, column } = file.locate(start);
  return `${file.name}:${line}:${column}`;
}
