/** engine262 as it was in May 2023, which is the build that npm's `latest` names. It has another API, and no decorators. */

import { hasHost, type HostedProgram } from '../hosts/hosting.ts';
import type { Conclusion } from '../observation.ts';
import { PRELUDE, type PreludeControls } from '../prelude.ts';
import { type Emit, Ended, entryUrl } from './adapter.ts';
import { moduleText, resolveImport, withImportMeta } from './module-files.ts';

/** That build ships no types. These are the members that are used, of its values, records and completions alike. */
interface Thing {
  readonly Type?: string;
  readonly Value: Thing;
  readonly PromiseState?: string;
  readonly PromiseResult: Thing;
  readonly HostDefined?: { readonly specifier?: string };
  stringValue(): string;
  LoadRequestedModules(): Thing;
  Link(): Thing;
  Evaluate(): Thing;
}

interface Realm {
  scope<Result>(action: () => Result): Result;
  createSourceTextModule(specifier: string, text: string): Thing;
}

interface Api {
  readonly Agent: new (hooks: object) => object;
  readonly ManagedRealm: new (hooks: object) => Realm;
  readonly Value: ((value: string) => Thing) & Record<'undefined' | 'true', Thing>;
  setSurroundingAgent(agent: object): void;
  runJobQueue(): void;
  ParseScript(text: string, realm: Realm, hostDefined: object): Thing | Thing[];
  ScriptEvaluation(script: Thing): Thing;
  CreateBuiltinFunction(steps: (args: Thing[]) => Thing, length: number, name: Thing, slots: []): Thing;
  Call(func: Thing, thisValue: Thing, args: Thing[]): Thing;
  Get(object: Thing, key: Thing): Thing;
  Throw(type: string, template: 'Raw', message: string): Thing;
}

export class Engine262Run2023 {
  private readonly api: Api;
  private readonly realm: Realm;
  private readonly controls: Thing;
  private readonly unhandled = new Set<Thing>();
  private readonly modules = new Map<string, Thing>();
  private phase: 'early' | 'late' = 'early';

  constructor(
    exports: unknown,
    private readonly program: HostedProgram,
    emit: Emit,
  ) {
    const api = (this.api = exports as Api);
    const loadImportedModule = (
      referrer: Thing,
      specifier: string,
      _hostDefined: unknown,
      finish: (module: Thing) => void,
    ): void => finish(this.fetch(specifier, referrer.HostDefined?.specifier));
    api.setSurroundingAgent(new api.Agent({ loadImportedModule }));
    this.realm = new api.ManagedRealm({
      promiseRejectionTracker: (promise: Thing, operation: string) =>
        this.unhandled[operation === 'reject' ? 'add' : 'delete'](promise),
    });
    const print = ([line]: Thing[]): Thing => (emit(line.stringValue()), api.Value.undefined);
    const install = this.evaluate(this.parse(PRELUDE));
    this.controls = this.inRealm(() =>
      api.Call(install, api.Value.undefined, [api.CreateBuiltinFunction(print, 1, api.Value('emit'), [])]),
    );
  }

  /** Throws Ended if the program throws. */
  run(setup: readonly string[]): Conclusion {
    for (const text of setup) this.evaluate(this.parse(text));
    const evaluation = this.program.goal === 'module' ? this.startModule() : this.runScript();
    for (this.runJobs(evaluation); this.control('hasTimer') === this.api.Value.true; this.runJobs(evaluation)) {
      this.control('fireTimer');
    }
    const rejections = [...this.unhandled].map(({ PromiseResult }) =>
      this.control('thrown', PromiseResult).stringValue(),
    );
    return { ending: { kind: 'completed' }, rejections };
  }

  private parse(text: string): Thing {
    const script = this.realm.scope(() =>
      this.api.ParseScript(text, this.realm, { specifier: entryUrl(this.program) }),
    );
    return Array.isArray(script) ? this.fail(script[0]) : script;
  }

  private evaluate(script: Thing): Thing {
    return this.inRealm(() => this.api.ScriptEvaluation(script));
  }

  private runScript(): undefined {
    const script = this.parse(this.program.text);
    this.phase = 'late';
    this.evaluate(script);
  }

  private startModule(): Thing {
    const url = entryUrl(this.program);
    const module = this.inRealm(() => this.compile(url, withImportMeta(url, this.program.text)));
    this.runJobs(this.inRealm(() => module.LoadRequestedModules()));
    this.inRealm(() => module.Link());
    this.phase = 'late';
    return this.inRealm(() => module.Evaluate());
  }

  private runJobs(watched: Thing | undefined): void {
    this.api.runJobQueue();
    if (watched?.PromiseState === 'rejected') this.fail(watched.PromiseResult);
  }

  private compile(url: string, text: string): Thing {
    const module = this.realm.createSourceTextModule(url, text);
    this.modules.set(url, module);
    return module;
  }

  private fetch(specifier: string, referrer = entryUrl(this.program)): Thing {
    try {
      const url = resolveImport(specifier, referrer);
      return this.modules.get(url) ?? this.compile(url, moduleText(url, hasHost(this.program, 'node')));
    } catch (error) {
      return this.api.Throw('Error', 'Raw', (error as Error).message);
    }
  }

  private control(name: keyof PreludeControls, ...args: Thing[]): Thing {
    const func = this.inRealm(() => this.api.Get(this.controls, this.api.Value(name)));
    return this.inRealm(() => this.api.Call(func, this.api.Value.undefined, args));
  }

  /** The value of what `action` gives, which may be a completion. */
  private inRealm(action: () => Thing): Thing {
    const result = this.realm.scope(action);
    if (result?.Type === 'throw') this.fail(result.Value);
    return result?.Type === 'normal' ? result.Value : result;
  }

  private fail(thrown: Thing): never {
    throw new Ended({ kind: 'threw', phase: this.phase, error: this.control('thrown', thrown).stringValue() });
  }
}
