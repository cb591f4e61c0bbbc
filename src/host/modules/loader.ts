import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  atSite,
  describeSite,
  FinishLoadingImportedModule,
  type LoadPayload,
  type ModuleHooks,
  ModuleRecord,
  ParseJSONModule,
  ParseModule,
  type Referrer,
  throwParseError,
} from '../../evaluator/index.ts';
import { type ModuleRequest, ParseError } from '../../parser/index.ts';
import {
  agent,
  completionOf,
  CreateBuiltinFunction,
  createError,
  CreateNonEnumerableDataPropertyOrThrow,
  describe,
  isAbrupt,
  type ObjectValue,
  peek,
  Realm,
  type ScriptOrModule,
  Set,
  ThrowCompletion,
  ToString,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { InputError } from '../input/decode.ts';
import { realPath } from '../input/read-program.ts';
import { fetchModule, type Format, formatOf, refuseCommonJS } from './fetch.ts';
import { LoadFailure, resolveSpecifier } from './resolve.ts';

type Loaded = ModuleRecord | ThrowCompletion;

/** The host's side of modules: finds, reads and remembers them. */
export class ModuleLoader implements ModuleHooks {
  /** Takes every JavaScript file for an ES module, whatever Node would take it for. */
  assumesModules = false;
  private readonly urls = new WeakMap<SourceFile, URL>();
  /** By URL. A module that did not parse is remembered too, and fails the same way each time. */
  private readonly moduleMaps = new WeakMap<Realm, Map<string, Loaded>>();
  private entryUrl: URL | undefined = undefined;

  /** Says where the program lies. One that has no file lies in the current folder. */
  setEntry(entry: ScriptOrModule, path: string | undefined): void {
    this.entryUrl = pathToFileURL(path === undefined ? resolve(entry.file.name) : realPath(path));
    this.urls.set(entry.file, this.entryUrl);
    if (entry instanceof ModuleRecord) this.moduleMap(entry.realm).set(this.entryUrl.href, entry);
  }

  /**
   * The imports of a declaration are loaded at once. An `import()` that has to read a file waits for a later turn of
   * the event loop, as in Node.
   * @covers sec-HostLoadImportedModule
   */
  HostLoadImportedModule(referrer: Referrer, moduleRequest: ModuleRequest, payload: LoadPayload): void {
    const realm = referrer instanceof Realm ? referrer : referrer.realm;
    const base = this.urlOf(referrer);
    const url = attempt(moduleRequest, () => resolveSpecifier(moduleRequest.specifier, base, true));
    const finish = (): void => {
      const result = isAbrupt(url) ? url : attempt(moduleRequest, () => this.load(url, moduleRequest, realm));
      FinishLoadingImportedModule(referrer, moduleRequest, payload, result);
    };
    const mustRead = !isAbrupt(url) && !this.moduleMap(realm).has(url.href);
    if (mustRead && moduleRequest.site.type === 'ImportExpression') agent.host.enqueueGenericJob(finish, realm);
    else finish();
  }

  /** @covers sec-hostgetsupportedimportattributes */
  HostGetSupportedImportAttributes(): readonly string[] {
    return ['type'];
  }

  /** @covers sec-hostgetimportmetaproperties */
  HostGetImportMetaProperties(module: ModuleRecord): { key: string; value: Value }[] {
    const url = this.urlOf(module);
    const filename = url.protocol === 'file:' ? fileURLToPath(url) : undefined;
    const paths = filename === undefined ? {} : { dirname: dirname(filename), filename };
    const resolve = CreateBuiltinFunction(([specifier]) => importMetaResolve(ToString(specifier), url), 1, 'resolve');
    return Object.entries({ ...paths, resolve, url: url.href }).map(([key, value]) => ({ key, value }));
  }

  private urlOf(referrer: Referrer): URL {
    const own = referrer instanceof Realm ? undefined : this.urls.get(referrer.file);
    return own ?? this.entryUrl ?? pathToFileURL('./');
  }

  private moduleMap(realm: Realm): Map<string, Loaded> {
    if (!this.moduleMaps.has(realm)) this.moduleMaps.set(realm, new Map());
    return this.moduleMaps.get(realm) as Map<string, Loaded>;
  }

  private load(url: URL, { attributes }: ModuleRequest, realm: Realm): ModuleRecord {
    const type = attributes.find(({ key }) => key === 'type')?.value;
    const moduleMap = this.moduleMap(realm);
    checkType(type, formatOf(url));
    let loaded = moduleMap.get(url.href);
    if (loaded === undefined) {
      const file = fetchModule(url);
      if (type === undefined && !this.assumesModules) refuseCommonJS(url, file);
      this.urls.set(file, url);
      loaded = completionOf(() => (type === 'json' ? parseJSONModule(file) : parseSourceTextModule(file, realm)));
      moduleMap.set(url.href, loaded);
    }
    return unwrap(loaded);
  }
}

function checkType(type: string | undefined, format: Format): void {
  if (type === (format === 'json' ? 'json' : undefined)) return;
  if (type === undefined) throw new LoadFailure('TypeError', "it is JSON, so the import needs with { type: 'json' }");
  const reason = type === 'json' ? 'it is not JSON' : `the type ${describe(type)} is not supported, only 'json'`;
  throw new LoadFailure('TypeError', reason);
}

function parseSourceTextModule(file: SourceFile, realm: Realm): ModuleRecord {
  const module = ParseModule(file, realm);
  return module instanceof ParseError ? atSite(module.span, () => throwParseError(module)) : module;
}

function parseJSONModule(file: SourceFile): ModuleRecord {
  const module = completionOf(() => ParseJSONModule(file));
  if (!isAbrupt(module)) return module;
  const error = module.value as ObjectValue;
  Set(error, 'message', `${file.name}: ${ToString(peek(error, 'message'))}`, true);
  throw module;
}

function importMetaResolve(specifier: string, base: URL): string {
  return withGuestErrors(`cannot resolve '${specifier}'`, () => resolveSpecifier(specifier, base, false).href);
}

/** A step of loading. Its failure names the importer, and points at the request. */
function attempt<Result>({ specifier, site }: ModuleRequest, step: () => Result): Result | ThrowCompletion {
  const heading = `cannot import '${specifier}' at ${describeSite(site)}`;
  return atSite(site, () => completionOf(() => withGuestErrors(heading, step)));
}

function withGuestErrors<Result>(heading: string, action: () => Result): Result {
  try {
    return action();
  } catch (caught) {
    const failure = caught instanceof InputError ? new LoadFailure('Error', caught.message) : caught;
    if (!(failure instanceof LoadFailure)) throw caught;
    const error = createError(failure.type, `${heading}: ${failure.reason}`);
    if (failure.code !== undefined) CreateNonEnumerableDataPropertyOrThrow(error, 'code', failure.code);
    throw new ThrowCompletion(error);
  }
}
