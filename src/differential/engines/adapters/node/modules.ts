/** Loads a program and all that it imports into one realm, by Node's rules, and through a transpiler if there is one. */

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import vm from 'node:vm';
import type { Program } from '../../../../host/outcome.ts';
import { addFile, type FileTable } from '../../hosts/file-table.ts';
import { Ended } from '../adapter.ts';
import {
  checkAttributes,
  exportNamesOf,
  formatOf,
  readModule,
  resolveImport,
  resolveRequire,
} from '../module-files.ts';
import { CommonJS } from './commonjs.ts';
import { isHelper, liftImports, redirectRequires, REQUIRE_HELPER } from './helper-imports.ts';
import type { GuestRealm } from './realm.ts';

export interface Transpilation {
  /** Where helpers are looked for first. */
  readonly project: string;
  /** Rewrites each script and module before it runs. It may throw Ended. */
  transform(text: string, isModule: boolean, url: string): string | Promise<string>;
}

const COMPUTED_REQUIRE = 'require() of that file by a name that the program computes';

/** What `require` gives for an ES module. */
function exportsOf(module: vm.Module): unknown {
  if (module.status === 'errored') throw module.error;
  const { namespace } = module;
  if ('module.exports' in namespace) return namespace['module.exports'];
  return 'default' in namespace ? { __proto__: null, __esModule: true, ...namespace } : namespace;
}

export class Modules {
  readonly commonJS: CommonJS;
  /** The calls of `import()` that have not got their module yet. A transform may take its time. */
  readonly loading = new Set<Promise<unknown>>();
  private readonly modules = new Map<string, Promise<vm.Module>>();
  /** What each transpiled file said before. */
  private readonly sources = new Map<string, string>();
  /** Helpers, and what they import, are not transpiled. */
  private readonly helpers = new Set<string>();
  /** Required files that were got ready ahead: a transpiler's output, a linked module, or why not. */
  private readonly prepared = new Map<string, () => string | vm.Module>();
  private entryUrl = '';
  /** Node cannot link two graphs that share a module at once. */
  private linking: Promise<unknown> = Promise.resolve();

  /** @param abort Ends the run from inside the program, where an exception could be caught. */
  constructor(
    private readonly realm: GuestRealm,
    private readonly transpilation: Transpilation | undefined,
    private readonly abort: (ended: Ended) => void,
    private readonly isNodeHost: boolean,
  ) {
    this.commonJS = new CommonJS(realm, {
      prepare: (text, url) => this.forProgram(() => this.transpileNow(text, url)),
      requireModule: (url) => exportsOf(this.forProgram(() => this.requireModule(url))),
      import: (specifier, referrer, attributes) => this.import(specifier, referrer, attributes),
    });
  }

  /** The text to run for a script or a CommonJS file. The helpers that it imports become globals. */
  async prepareScript(source: string, url: string): Promise<string> {
    if (this.transpilation === undefined) return source;
    const { text, imports } = liftImports(await this.transpile(source, false, url), source);
    for (const { specifier, bindings } of imports) {
      const helper = await this.link(await this.fetch(specifier, url, {}));
      await helper.evaluate();
      for (const { local, imported } of bindings) {
        this.realm.define(local, imported === undefined ? helper.namespace : Reflect.get(helper.namespace, imported));
      }
    }
    return text;
  }

  /** `require` cannot wait for a transform, nor for a module to link, so both are done for each file that it may get. */
  async prepareRequired(program: Program, url: string): Promise<void> {
    const table: FileTable = {};
    addFile(table, url, { text: program.text, format: program.goal === 'module' ? 'module' : 'commonjs' });
    const required = new Set(Object.values(table).flatMap(({ requires }) => Object.values(requires)));
    for (const [other, { format, text }] of Object.entries(table)) {
      if (other === url || format === 'json' || (format === 'module' && !required.has(other))) continue;
      const preparing: Promise<string | vm.Module> =
        text === undefined
          ? this.fetch(other, other, {}, true).then((module) => this.link(module))
          : this.transpile(text, false, other);
      const failed = (error: unknown) => (): never => {
        throw error;
      };
      this.prepared.set(other, await preparing.then((ready) => () => ready, failed));
    }
  }

  private requireModule(url: string): vm.Module {
    const module = this.prepared.get(url)?.();
    if (typeof module !== 'object') throw new Ended({ kind: 'unsupported', detail: COMPUTED_REQUIRE });
    // Without a top-level await, it has run by the time that this returns.
    module.evaluate().catch(() => {});
    return module;
  }

  async loadEntry(url: string, text: string): Promise<vm.Module> {
    const compiling = this.compile((this.entryUrl = url), text);
    this.modules.set(url, compiling);
    return this.link(await compiling);
  }

  async import(specifier: string, referrer: string, attributes: object): Promise<vm.Module> {
    let module: vm.Module;
    const loading = this.fetch(specifier, referrer, attributes, true).then((fetched) => this.link(fetched));
    this.loading.add(loading);
    try {
      module = await loading;
    } catch (error) {
      throw this.guestError(error);
    } finally {
      this.loading.delete(loading);
    }
    await module.evaluate();
    return module;
  }

  private guestError(error: unknown): Error {
    if (!(error instanceof Ended)) return this.realm.adopt(error as Error);
    const { ending } = error;
    if (ending.kind !== 'threw') this.abort(error);
    return this.realm.adopt({ name: 'SyntaxError', message: 'detail' in ending ? ending.detail : undefined });
  }

  private forProgram<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw this.guestError(error);
    }
  }

  private async transpile(source: string, isModule: boolean, url: string): Promise<string> {
    if (this.transpilation === undefined || this.helpers.has(url)) return source;
    return this.withHelpers(await this.transpilation.transform(source, isModule, url), source, url);
  }

  private transpileNow(source: string, url: string): string {
    const ready = this.prepared.get(url)?.();
    if (typeof ready === 'string') return ready;
    const output = this.transpilation?.transform(source, false, url) ?? source;
    if (typeof output === 'string') return this.withHelpers(output, source, url);
    output.catch(() => {});
    throw new Ended({ kind: 'unsupported', detail: COMPUTED_REQUIRE });
  }

  private withHelpers(output: string, source: string, url: string): string {
    this.sources.set(url, source);
    const text = redirectRequires(output, source);
    if (text === output) return text;
    this.realm.define(REQUIRE_HELPER, (specifier: string) =>
      this.commonJS.load(
        this.forProgram(() => this.findHelper(specifier, url, resolveRequire)),
        true,
      ),
    );
    return text;
  }

  /** Throws Ended: a helper that is not installed is no fault of the transpiler's. */
  private findHelper(specifier: string, referrer: string, resolve = resolveImport): string {
    const project = pathToFileURL(join(this.transpilation?.project ?? '.', 'package.json')).href;
    for (const base of [project, referrer, import.meta.url]) {
      try {
        return resolve(specifier, base);
      } catch {
        // It may lie in the next place.
      }
    }
    throw new Ended({
      kind: 'crash',
      detail: `its output imports '${specifier}', which is not installed`,
      isSetup: true,
    });
  }

  private async fetch(specifier: string, referrer: string, attributes: object, isDynamic = false): Promise<vm.Module> {
    const source = this.sources.get(referrer);
    // A specifier that the program computes is not in its source either.
    const isNewHelper = !isDynamic && source !== undefined && isHelper(specifier, source);
    const url = isNewHelper ? this.findHelper(specifier, referrer) : resolveImport(specifier, referrer);
    if (isNewHelper || this.helpers.has(referrer)) this.helpers.add(url);
    checkAttributes(url, attributes);
    if (!this.modules.has(url)) this.modules.set(url, this.create(url));
    return this.modules.get(url) as Promise<vm.Module>;
  }

  private async create(url: string): Promise<vm.Module> {
    const load = (): unknown => this.commonJS.load(url, this.helpers.has(url));
    // The program's host is not set up before it starts, so the names are those of Node's own module.
    if (url.startsWith('node:')) return this.moduleOf(url, Object.keys(createRequire(import.meta.url)(url)), load);
    const text = readModule(url);
    const format = formatOf(url, text, this.isNodeHost);
    if (format === 'module') return this.compile(url, text);
    if (format === 'commonjs') return this.moduleOf(url, exportNamesOf(url, text), load);
    const value = url.startsWith('file:') ? load() : this.realm.parseJson(text);
    return this.moduleOf(url, [], () => value);
  }

  /** A module whose default export is what `load` gives, and whose other exports are copied from that. */
  private moduleOf(url: string, names: readonly string[], load: () => unknown): vm.Module {
    const named = [...new Set(names)].filter((name) => name !== 'default');
    const evaluate = (): void => {
      const exports = load();
      module.setExport('default', exports);
      for (const name of named) if (name in Object(exports)) module.setExport(name, Object(exports)[name]);
    };
    const module = new vm.SyntheticModule(['default', ...named], evaluate, {
      identifier: url,
      context: this.realm.context,
    });
    return module;
  }

  private async compile(url: string, text: string): Promise<vm.Module> {
    const resolve = (specifier: unknown): string =>
      this.realm.adopting(() => resolveImport(`${specifier}`, url, false));
    return new vm.SourceTextModule(await this.transpile(text, true, url), {
      identifier: url,
      context: this.realm.context,
      importModuleDynamically: (specifier, _referrer, attributes) => this.import(specifier, url, attributes),
      initializeImportMeta: (meta) => {
        if (url.startsWith('file:')) {
          Object.assign(meta, { dirname: fileURLToPath(new URL('.', url)).slice(0, -1), filename: fileURLToPath(url) });
        }
        Object.assign(meta, this.isNodeHost && { main: url === this.entryUrl }, { resolve, url });
      },
    });
  }

  private link(module: vm.Module): Promise<vm.Module> {
    const linked = this.linking.then(async () => {
      if (module.status !== 'unlinked') return module;
      await module.link((specifier, { identifier }, { attributes }) => this.fetch(specifier, identifier, attributes));
      return module;
    });
    this.linking = linked.catch(() => {});
    return linked;
  }
}
