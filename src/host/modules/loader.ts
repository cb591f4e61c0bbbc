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
  type Referrer,
  ScriptRecord,
  SourceTextModuleRecord,
  throwParseError,
} from '../../evaluator/index.ts';
import type { Project } from '../../extensions/language.ts';
import { ProjectFinder } from '../../extensions/projects.ts';
import { inProject } from '../../extensions/translations.ts';
import { type ModuleRequest, ParseError } from '../../parser/index.ts';
import {
  agent,
  completionOf,
  CreateBuiltinFunction,
  describe,
  isAbrupt,
  type ObjectValue,
  peek,
  Realm,
  type ScriptOrModule,
  Set,
  type ThrowCompletion,
  ToString,
  unwrap,
  type Value,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { isGuardedImport } from '../choice/needs.ts';
import { currentHost } from '../current-host.ts';
import { goalOfFile, realPath } from '../input/read-program.ts';
import { BuiltinModules } from '../node/builtin-modules.ts';
import { CommonJSFile, CommonJSModules } from './commonjs.ts';
import { fetchModule, type Format, formatOf } from './fetch.ts';
import { commonJSExportNames, moduleOfExports } from './interop.ts';
import { LoadFailure, NotProvided, withGuestErrors } from './load-failure.ts';
import { parseFile } from './parse-file.ts';
import { projectAt, resolveInProject } from './projects.ts';
import { type Asker, resolveSpecifier } from './resolve.ts';

type Parsed = ModuleRecord | CommonJSFile;
type Loaded = Parsed | ThrowCompletion;

const USES_COMMONJS = /\brequire\s*\(|\bmodule\.exports\b|\bexports(\.\w|\[|, *['"])/;

/** The host's side of modules: finds, reads and remembers them. */
export class ModuleLoader implements ModuleHooks {
  /** Takes every JavaScript file for an ES module, whatever Node would take it for. */
  assumesModules = false;
  readonly commonJS = new CommonJSModules(this);
  readonly builtins = new BuiltinModules();
  private readonly urls = new WeakMap<SourceFile, URL>();
  /** By URL. A module that did not parse is remembered too, and fails the same way each time. */
  private readonly moduleMaps = new WeakMap<Realm, Map<string, Loaded>>();
  projects = new ProjectFinder();
  /** By URL, for the files that have one. */
  private readonly projectsByUrl = new Map<string, Project>();
  private entryUrl: URL | undefined = undefined;

  /** The program's file, or the one that it would be in the current folder. */
  get entryPath(): string {
    return fileURLToPath(this.entryUrl ?? pathToFileURL('./'));
  }

  /** Says where the program lies. One that has no file lies in the current folder. */
  setEntryPath(file: SourceFile, path: string | undefined): URL {
    this.entryUrl = this.urls.get(file) ?? pathToFileURL(path === undefined ? resolve(file.name) : realPath(path));
    this.urls.set(file, this.entryUrl);
    if (file.project) this.projectsByUrl.set(this.entryUrl.href, file.project);
    return this.entryUrl;
  }

  setEntry(entry: ScriptOrModule, path: string | undefined): void {
    const { href } = this.setEntryPath(entry.file, path);
    if (entry instanceof ModuleRecord || entry instanceof CommonJSFile) this.moduleMap(entry.realm).set(href, entry);
  }

  /**
   * The imports of a declaration are loaded at once. An `import()` that has to read a file waits for a later turn of
   * the event loop, as in Node.
   * @covers sec-HostLoadImportedModule
   */
  HostLoadImportedModule(referrer: Referrer, moduleRequest: ModuleRequest, payload: LoadPayload): void {
    const realm = referrer instanceof Realm ? referrer : referrer.realm;
    const base = this.urlOf(referrer);
    const url = attempt(moduleRequest, () => this.resolve(moduleRequest.specifier, base, 'import'));
    const finish = (): void => {
      const result = isAbrupt(url) ? url : attempt(moduleRequest, () => this.import(url, moduleRequest, referrer));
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
    const main = currentHost().facilities.has('node') ? { main: url.href === this.entryUrl?.href } : {};
    return Object.entries({ ...paths, ...main, resolve, url: url.href }).map(([key, value]) => ({ key, value }));
  }

  urlOf(referrer: Referrer): URL {
    const own = referrer instanceof Realm ? undefined : this.urls.get(referrer.file);
    return own ?? this.entryUrl ?? pathToFileURL('./');
  }

  /** By the rules of the importer's language, and then by Node's. Throws a LoadFailure or an InputError. */
  resolve(specifier: string, base: URL, asker: Asker): URL {
    const project = this.projectsByUrl.get(base.href);
    return project
      ? resolveInProject(specifier, base, asker, project, this.projects)
      : resolveSpecifier(specifier, base, asker);
  }

  /** The file at a URL, with its project's settings if it has any. Throws an InputError. */
  fetch(url: URL): SourceFile {
    const file = fetchModule(url);
    const project = projectAt(url, this.projects);
    if (project === undefined) return file;
    this.projectsByUrl.set(url.href, project);
    return inProject(file, project, currentHost().options.semantics, goalOfFile(fileURLToPath(url)));
  }

  private moduleMap(realm: Realm): Map<string, Loaded> {
    if (!this.moduleMaps.has(realm)) this.moduleMaps.set(realm, new Map());
    return this.moduleMaps.get(realm) as Map<string, Loaded>;
  }

  /** Reads and parses a file, once. Throws a LoadFailure, an InputError, or the ThrowCompletion of a syntax error. */
  load(url: URL, realm: Realm): Parsed {
    const moduleMap = this.moduleMap(realm);
    let loaded = moduleMap.get(url.href);
    if (loaded === undefined) {
      const format = formatOf(url);
      const file = this.fetch(url);
      this.urls.set(file, url);
      if (file.project) currentHost().facilities.request('node');
      loaded = completionOf(() => (format === 'json' ? parseJSONModule(file) : this.parse(file, format, realm)));
      moduleMap.set(url.href, loaded);
    }
    return unwrap(loaded);
  }

  private parse(file: SourceFile, format: Exclude<Format, 'json'>, realm: Realm): Parsed {
    const { facilities } = currentHost();
    // Outside the node host, a file that nothing marks and that makes no use of CommonJS runs as a module.
    const isModule =
      this.assumesModules || (format === 'detect' && !facilities.has('node') && !USES_COMMONJS.test(file.text));
    const parsed = parseFile(file, isModule ? 'module' : format, realm);
    if (parsed instanceof ParseError) return atSite(parsed.span, () => throwParseError(parsed));
    if (parsed instanceof SourceTextModuleRecord && facilities.areOpen) facilities.meetNeedsOf(parsed.ecmaScriptCode);
    return parsed;
  }

  private import(url: URL, { attributes, site }: ModuleRequest, referrer: Referrer): ModuleRecord {
    const type = attributes.find(({ key }) => key === 'type')?.value;
    checkType(type, url.protocol === 'node:' ? 'commonjs' : formatOf(url));
    if (url.protocol === 'node:') {
      this.builtins.check(url);
      // A program that is ready for the import to fail is asking which host it has.
      const code =
        referrer instanceof ScriptRecord || referrer instanceof SourceTextModuleRecord
          ? referrer.ecmaScriptCode
          : undefined;
      const isProbe = currentHost().facilities.areOpen && code !== undefined && isGuardedImport(code, site);
      requestNode(url.href, `${url.href} is one of Node's modules`, isProbe);
      return this.builtins.recordOf(url);
    }
    const loaded = this.load(url, referrer instanceof Realm ? referrer : referrer.realm);
    if (loaded instanceof ModuleRecord) return loaded;
    requestNode('CommonJS', `${loaded.file.name} is CommonJS`);
    const evaluate = (): Value => this.commonJS.exportsOf(loaded, url);
    return (loaded.record ??= moduleOfExports(loaded.file, commonJSExportNames(loaded.file, url), evaluate));
  }
}

function requestNode(facility: string, fact: string, isProbe = false): void {
  const { facilities } = currentHost();
  if (!isProbe && facilities.request('node')) return;
  throw new NotProvided(facility, `${fact}, which is not provided by the ${facilities.name} host; pass --host node`);
}

function checkType(type: string | undefined, format: Format): void {
  if (type === (format === 'json' ? 'json' : undefined)) return;
  if (type === undefined)
    throw new LoadFailure(
      'TypeError',
      "it is JSON, so the import needs with { type: 'json' }",
      'ERR_IMPORT_ATTRIBUTE_MISSING',
    );
  const reason = type === 'json' ? 'it is not JSON' : `the type ${describe(type)} is not supported, only 'json'`;
  throw new LoadFailure(
    'TypeError',
    reason,
    `ERR_IMPORT_ATTRIBUTE_${type === 'json' ? 'TYPE_INCOMPATIBLE' : 'UNSUPPORTED'}`,
  );
}

function parseJSONModule(file: SourceFile): ModuleRecord {
  const module = completionOf(() => ParseJSONModule(file));
  if (!isAbrupt(module)) return module;
  const error = module.value as ObjectValue;
  Set(error, 'message', `${file.name}: ${ToString(peek(error, 'message'))}`, true);
  throw module;
}

function importMetaResolve(specifier: string, base: URL): string {
  return withGuestErrors(
    `cannot resolve '${specifier}'`,
    () => resolveSpecifier(specifier, base, 'import.meta.resolve').href,
  );
}

/** A step of loading. Its failure names the importer, and points at the request. */
function attempt<Result>({ specifier, site }: ModuleRequest, step: () => Result): Result | ThrowCompletion {
  const heading = `cannot import '${specifier}' at ${describeSite(site)}`;
  return atSite(site, () => completionOf(() => withGuestErrors(heading, step)));
}
