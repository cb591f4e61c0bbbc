/** CommonJS: `require`, `module` and the cache that they share. */

import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createClosure, type ModuleRecord, SourceTextModuleRecord } from '../../evaluator/index.ts';
import type { AnyNode, FunctionExpression } from '../../parser/index.ts';
import {
  Call,
  CreateArrayFromList,
  currentRealm,
  describe,
  ExecutionContext,
  Get,
  isObject,
  ObjectValue,
  ParseJSON,
  peek,
  type Realm,
  type ScriptOrModule,
  throwTypeError,
  type Value,
  withContext,
} from '../../spec/index.ts';
import type { SourceFile } from '../../trace/index.ts';
import { defineGlobals, nativeGlobal } from '../globals/define.ts';
import { assign, nativeFunction, objectWith } from '../guest-values.ts';
import { requireModule } from './interop.ts';
import { withGuestErrors } from './load-failure.ts';
import type { ModuleLoader } from './loader.ts';

/** A file that has been parsed as the body of a function. */
export class CommonJSFile implements ScriptOrModule {
  /** What an `import` of it gets. */
  record: ModuleRecord | undefined = undefined;

  constructor(
    readonly realm: Realm,
    readonly file: SourceFile,
    readonly code: FunctionExpression,
  ) {}

  /** Its statements, without the parameters that declare `require` and its kin. */
  get body(): AnyNode {
    return this.code.body;
  }

  /** Runs it, with `exports` as `this`. The arguments are those of COMMONJS_NAMES. */
  run(args: readonly Value[]): void {
    const context = new ExecutionContext(null, this.realm, this);
    withContext(context, () => Call(createClosure(this.code, this.realm.globalEnv, null), args[0], args));
  }
}

function specifierOf(given: Value): string {
  if (typeof given === 'string' && given !== '') return given;
  throwTypeError(`the argument of require must be a string that is not empty, not ${describe(given)}`);
}

/** The CommonJS modules of one run. */
export class CommonJSModules {
  /** `require.cache`: the `module` objects by path. The program may change it. */
  private readonly cache = new ObjectValue(null);
  private main: ObjectValue | undefined = undefined;

  constructor(private readonly loader: ModuleLoader) {}

  runMain(entry: CommonJSFile): void {
    this.exportsOf(entry, this.loader.urlOf(entry), 'main');
  }

  /** Gives a global script what `node -e` gives one. */
  defineAsGlobals(script: ScriptOrModule): void {
    const url = this.loader.urlOf(script);
    const [exports, require, module, __filename, __dirname] = this.argumentsFor(url, this.createModule(url, 'main'));
    const values = Object.entries({ exports, require, module, __filename, __dirname });
    defineGlobals(script.realm, Object.fromEntries(values.map(([name, value]) => [name, nativeGlobal(() => value)])));
  }

  /** The `require` of a file at that URL. */
  createRequire(base: URL, parent?: ObjectValue): ObjectValue {
    const locate = (specifier: string, from = base): URL =>
      withGuestErrors(`cannot require '${specifier}'`, () => this.loader.resolve(specifier, from, 'require'));
    const require = nativeFunction('require', 1, ([given]) => {
      const specifier = specifierOf(given);
      return this.require(specifier, locate(specifier), parent);
    });
    const resolvePath = nativeFunction('resolve', 2, ([given, options]) => {
      const paths = isObject(options) ? Get(options, 'paths') : undefined;
      const folder = isObject(paths) ? Get(paths, '0') : undefined;
      const url = locate(specifierOf(given), typeof folder === 'string' ? pathToFileURL(`${resolve(folder)}/`) : base);
      return url.protocol === 'file:' ? fileURLToPath(url) : given;
    });
    return assign(require, { resolve: resolvePath, main: this.main, cache: this.cache });
  }

  /** Runs the file, unless the cache has it. In a cycle, the exports are those that it has made so far. */
  exportsOf(loaded: CommonJSFile, url: URL, parent?: ObjectValue | 'main'): Value {
    return this.instantiate(url, parent, (module) => loaded.run(this.argumentsFor(url, module)));
  }

  private require(specifier: string, url: URL, parent: ObjectValue | undefined): Value {
    const heading = `cannot require '${specifier}'`;
    if (url.protocol === 'node:') return withGuestErrors(heading, () => this.loader.builtins.exportsOf(url));
    const cached = this.cachedModule(url);
    if (cached !== undefined) return Get(cached, 'exports');
    const loaded = withGuestErrors(heading, () => this.loader.load(url, currentRealm()));
    if (loaded instanceof CommonJSFile) return this.exportsOf(loaded, url, parent);
    if (loaded instanceof SourceTextModuleRecord) return withGuestErrors(heading, () => requireModule(loaded));
    return this.instantiate(url, parent, (module) => assign(module, { exports: ParseJSON(loaded.file.text).value }));
  }

  private cachedModule(url: URL): ObjectValue | undefined {
    const module = url.protocol === 'file:' ? peek(this.cache, fileURLToPath(url)) : undefined;
    return isObject(module) ? module : undefined;
  }

  private instantiate(url: URL, parent: ObjectValue | 'main' | undefined, fill: (module: ObjectValue) => void): Value {
    let module = this.cachedModule(url);
    if (module === undefined) {
      module = this.createModule(url, parent);
      try {
        fill(module);
      } catch (caught) {
        // The next `require` tries again.
        this.cache.Delete(fileURLToPath(url));
        throw caught;
      }
      assign(module, { loaded: true });
    }
    return peek(module, 'exports') ?? Get(module, 'exports');
  }

  private createModule(url: URL, parent: ObjectValue | 'main' | undefined): ObjectValue {
    const filename = fileURLToPath(url);
    const module = objectWith({
      id: parent === 'main' ? '.' : filename,
      path: dirname(filename),
      exports: objectWith({}),
      filename,
      loaded: false,
      children: CreateArrayFromList([]),
      paths: CreateArrayFromList([]),
    });
    if (parent === 'main') this.main = module;
    assign(module, { parent: parent === 'main' ? null : parent }, { enumerable: false });
    assign(this.cache, { [filename]: module });
    return module;
  }

  private argumentsFor(url: URL, module: ObjectValue): Value[] {
    const filename = fileURLToPath(url);
    const require = this.createRequire(url, module);
    assign(module, { require }, { enumerable: false });
    return [peek(module, 'exports'), require, module, filename, dirname(filename)];
  }
}
