/** engine262, with its decorators. It is embedded, and so opens no inspector. */

import type * as Engine262 from '@engine262/engine262';
import { hasHost, type HostedProgram } from '../hosts/hosting.ts';
import { setupScripts, withoutCommonJS } from '../hosts/setup.ts';
import type { Conclusion } from '../observation.ts';
import { importPeer } from '../peers.ts';
import { PRELUDE, type PreludeControls } from '../prelude.ts';
import { type Adapter, type AdapterSettings, type Emit, Ended, entryUrl } from './adapter.ts';
import { Engine262Run2023 } from './engine262-2023.ts';
import { moduleText, resolveImport, withImportMeta } from './module-files.ts';

type Api = typeof Engine262;
type Value = Engine262.Value;
type Module = Engine262.SourceTextModuleRecord;

class Engine262Run {
  private readonly jobs: Engine262.BasicJobQueue;
  private readonly realm: Engine262.ManagedRealm;
  private readonly controls: Engine262.ObjectValue;
  private readonly unhandled = new Set<Engine262.PromiseObject>();
  private readonly modules = new Map<string, Engine262.PlainCompletion<Module>>();
  private leaveRealm: (() => void) | undefined;
  private phase: 'early' | 'late' = 'early';

  constructor(
    private readonly api: Api,
    private readonly program: HostedProgram,
    emit: Emit,
  ) {
    const track: Engine262.HostPromiseRejectionTracker = (promise, operation) =>
      void this.unhandled[operation === 'reject' ? 'add' : 'delete'](promise);
    const hostHooks: Engine262.HostHooks = {
      HostPromiseRejectionTrackers: new Set([track]),
      HostLoadImportedModule: (referrer, request, _hostDefined, payload) =>
        api.FinishLoadingImportedModule(
          referrer,
          request,
          payload,
          this.fetch(request.Specifier, referrer.HostDefined?.specifier),
        ),
    };
    this.jobs = new api.BasicJobQueue();
    const settings = { features: ['decorators'], supportedImportAttributes: ['type'], startEventLoop: false };
    api.setSurroundingAgent(new api.Agent({ ...settings, hostHooks, jobQueue: this.jobs }));
    this.realm = new api.ManagedRealm();
    this.leaveRealm = this.realm.pushTopContext();
    const print: Engine262.NativeSteps = ([line]) => {
      emit((line as Engine262.JSStringValue).value);
      return api.Value.undefined;
    };
    const install = this.valueOf(this.realm.evaluateScriptSkipDebugger(PRELUDE));
    this.controls = this.call(install, api.CreateBuiltinFunction(print, 1, 'emit', [])) as Engine262.ObjectValue;
  }

  /** Throws Ended if the program throws. */
  run(setup: readonly string[]): Conclusion {
    for (const text of setup) this.valueOf(this.realm.evaluateScriptSkipDebugger(text));
    const evaluation = this.program.goal === 'module' ? this.startModule() : this.runScript();
    for (;;) {
      this.runJobs(evaluation);
      if (this.api.ToBoolean(this.control('hasTimer')).valueOf() !== true) break;
      this.control('fireTimer');
    }
    const rejections = [...this.unhandled].map(({ PromiseResult }) => this.describe(PromiseResult as Value));
    return { ending: { kind: 'completed' }, rejections };
  }

  private runScript(): undefined {
    const script = this.valueOf(this.realm.compileScript(this.program.text, { specifier: entryUrl(this.program) }));
    this.phase = 'late';
    this.valueOf(this.realm.evaluateScriptSkipDebugger(script));
  }

  private startModule(): Engine262.PromiseObject {
    const module = this.valueOf(
      this.compile(entryUrl(this.program), withImportMeta(entryUrl(this.program), this.program.text)),
    );
    this.runJobs(module.LoadRequestedModules());
    this.valueOf(module.Link());
    this.phase = 'late';
    return this.api.skipDebugger(module.Evaluate());
  }

  private runJobs(watched: Engine262.PromiseObject | undefined): void {
    const failures: Value[] = [];
    // A job needs an empty stack.
    this.leaveRealm?.();
    for (let job = this.jobs.shift(); job !== undefined; job = this.jobs.shift()) {
      this.api.runSingleJobInQueue(
        job,
        (thrown) => failures.push(thrown),
        () => {},
      );
    }
    this.leaveRealm = this.realm.pushTopContext();
    if (failures.length > 0) this.fail(failures[0]);
    if (watched?.PromiseState === 'rejected') this.fail(watched.PromiseResult as Value);
  }

  private compile(url: string, text: string): Engine262.PlainCompletion<Module> {
    const module = this.realm.compileModule(text, { specifier: url });
    this.modules.set(url, module);
    return module;
  }

  private fetch(specifier: string, referrer = entryUrl(this.program)): Engine262.PlainCompletion<Module> {
    try {
      const url = resolveImport(specifier, referrer);
      return this.modules.get(url) ?? this.compile(url, moduleText(url, hasHost(this.program, 'node')));
    } catch (error) {
      return this.api.Throw.Error('$1', (error as Error).message);
    }
  }

  private call(func: Value, ...args: Value[]): Value {
    return this.valueOf(this.api.skipDebugger(this.api.Call(func, this.api.Value.undefined, args)));
  }

  private control(name: keyof PreludeControls, ...args: Value[]): Value {
    return this.call(this.valueOf(this.api.skipDebugger(this.api.Get(this.controls, name))), ...args);
  }

  private describe(thrown: Value): string {
    return (this.control('thrown', thrown) as Engine262.JSStringValue).value;
  }

  private valueOf<Result>(completion: Engine262.PlainCompletion<Result>): Result {
    if (completion instanceof this.api.ThrowCompletion) this.fail(completion.Value);
    return (completion instanceof this.api.NormalCompletion ? completion.Value : completion) as Result;
  }

  private fail(thrown: Value): never {
    throw new Ended({ kind: 'threw', phase: this.phase, error: this.describe(thrown) });
  }
}

export async function createAdapter({ project }: AdapterSettings): Promise<Adapter> {
  const api = await importPeer<Api>('@engine262/engine262', project);
  return ({ program }, emit) => {
    try {
      const given = [withoutCommonJS(program), emit] as const;
      const run = 'BasicJobQueue' in api ? new Engine262Run(api, ...given) : new Engine262Run2023(api, ...given);
      return run.run(setupScripts(program));
    } catch (caught) {
      // All its state is in the agent, so it can go on after a fault of its own.
      return {
        ending: caught instanceof Ended ? caught.ending : { kind: 'crash', detail: String(caught).split('\n')[0] },
      };
    }
  };
}
