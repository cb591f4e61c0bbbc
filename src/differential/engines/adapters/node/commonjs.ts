/** CommonJS in the program's own realm. Node's `require` would load into spec-eval's, and past the transpiler. */

import { readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import vm from 'node:vm';
import { formatOf, resolveRequire } from '../module-files.ts';
import { typedFileAt, withoutTypes } from '../typed-files.ts';
import type { GuestRealm } from './realm.ts';

const PARAMETERS = ['exports', 'require', 'module', '__filename', '__dirname'];

interface CommonJSModule {
  exports: unknown;
  loaded: boolean;
}

export interface CommonJSHooks {
  /** The text to run for a file that is no helper. */
  prepare(text: string, url: string): string;
  requireModule(url: string): unknown;
  import(specifier: string, referrer: string, attributes: object): Promise<vm.Module>;
}

export class CommonJS {
  private readonly cache: Record<string, CommonJSModule> = Object.create(null);
  private main: CommonJSModule | undefined = undefined;

  constructor(
    private readonly realm: GuestRealm,
    private readonly hooks: CommonJSHooks,
  ) {}

  /** Compiles the program's own file, and returns what runs it. */
  compileMain(url: string, text: string): () => void {
    const body = this.compile(url, text);
    this.main = this.createModule(url, '.');
    return () => this.evaluate(url, this.main as CommonJSModule, body, false);
  }

  /** What the code of that file has as `require`, `module` and so on, by name. */
  scopeOf(url: string, module = this.createModule(url, '.'), isHelper = false): Record<string, unknown> {
    const path = fileURLToPath(url);
    const locate = (specifier: string): string => this.realm.adopting(() => resolveRequire(specifier, url));
    const require = (specifier: string): unknown => this.load(locate(specifier), isHelper);
    const resolve = (specifier: string): string =>
      isBuiltin(specifier) ? specifier : fileURLToPath(locate(specifier));
    Object.assign(require, { resolve, cache: this.cache, main: this.main });
    Object.assign(module, { require });
    return { exports: module.exports, require, module, __filename: path, __dirname: dirname(path) };
  }

  /** The exports of a file or of a built-in module. */
  load(url: string, isHelper: boolean): unknown {
    if (isBuiltin(url)) return isHelper ? createRequire(import.meta.url)(url) : this.realm.builtin(url);
    const path = fileURLToPath(url);
    if (path in this.cache) return this.cache[path].exports;
    const typed = typedFileAt(url);
    const text = typed ? withoutTypes(typed) : readFileSync(path, 'utf8').replace(/^\ufeff/, '');
    const format = formatOf(url, text, true);
    if (format === 'module') return this.hooks.requireModule(url);
    const module = this.createModule(url, path);
    if (format === 'json') {
      module.exports = this.realm.parseJson(text);
      this.cache[path] = module;
    } else this.evaluate(url, module, this.compile(url, isHelper ? text : this.hooks.prepare(text, url)), isHelper);
    return module.exports;
  }

  private createModule(url: string, id: string): CommonJSModule {
    const filename = fileURLToPath(url);
    const fields = { id, path: dirname(filename), exports: {}, filename, loaded: false };
    return this.realm.parseJson(JSON.stringify(fields)) as CommonJSModule;
  }

  private compile(url: string, text: string): CallableFunction {
    return vm.compileFunction(text, PARAMETERS, {
      filename: fileURLToPath(url),
      parsingContext: this.realm.context,
      importModuleDynamically: (specifier, _referrer, attributes) => this.hooks.import(specifier, url, attributes),
    });
  }

  private evaluate(url: string, module: CommonJSModule, body: CallableFunction, isHelper: boolean): void {
    const path = fileURLToPath(url);
    const scope = this.scopeOf(url, (this.cache[path] = module), isHelper);
    try {
      Reflect.apply(
        body,
        module.exports,
        PARAMETERS.map((name) => scope[name]),
      );
      module.loaded = true;
    } finally {
      if (!module.loaded) delete this.cache[path];
    }
  }
}
