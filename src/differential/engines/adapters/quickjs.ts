/** QuickJS, compiled to WebAssembly. It does not tell of unhandled rejections. */

import type * as QuickJS from 'quickjs-emscripten';
import { hasHost, type HostedProgram } from '../hosts/hosting.ts';
import { setupScripts, withoutCommonJS } from '../hosts/setup.ts';
import type { Ending } from '../observation.ts';
import { importPeer } from '../peers.ts';
import { PRELUDE, type PreludeControls } from '../prelude.ts';
import { type Adapter, type AdapterSettings, type Emit, Ended, entryUrl } from './adapter.ts';
import { moduleText, resolveImport, withImportMeta } from './module-files.ts';

type Handle = QuickJS.QuickJSHandle;

/** Well within the stack that the WebAssembly module was built with. */
const STACK_BYTES = 2 ** 20;

class QuickJSRun {
  private readonly controls: Handle;
  private phase: 'early' | 'late' = 'early';

  constructor(
    private readonly context: QuickJS.QuickJSContext,
    private readonly scope: QuickJS.Scope,
    emit: Emit,
  ) {
    // Only JSON brings a string across whole: its other way out stops at a NUL, and spoils a lone surrogate.
    const print = scope.manage(context.newFunction('emit', (json) => void emit(JSON.parse(context.getString(json)))));
    const source = `(function (print) { var quote = JSON.stringify; return ${PRELUDE}(function (line) { print(quote(line)); }); })`;
    const install = this.valueOf(context.evalCode(source, 'prelude', { type: 'global' }));
    this.controls = this.valueOf(context.callFunction(install, context.undefined, print));
  }

  /** Throws Ended if the program throws. */
  run(program: HostedProgram, setup: readonly string[]): void {
    const { context } = this;
    const [url, isModule] = [entryUrl(program), program.goal === 'module'];
    if (!isModule) this.valueOf(context.evalCode(program.text, url, { type: 'global', compileOnly: true }));
    // A module is linked and run by one call, so a first import marks the point between the two.
    context.runtime.setModuleLoader(
      (name) =>
        name === url
          ? withImportMeta(url, program.text)
          : name === 'start'
            ? '__start(); delete globalThis.__start;'
            : moduleText(name, hasHost(program, 'node')),
      (referrer, specifier) => (referrer === 'entry' ? specifier : resolveImport(specifier, referrer)),
    );
    for (const text of setup) this.valueOf(context.evalCode(text, 'host', { type: 'global' }));
    if (!isModule) this.phase = 'late';
    const result = isModule
      ? this.startModule(url)
      : this.valueOf(context.evalCode(program.text, url, { type: 'global' }));
    for (;;) {
      const { error } = context.runtime.executePendingJobs();
      if (error) this.fail(error);
      const state = isModule ? context.getPromiseState(result) : undefined;
      if (state?.type === 'rejected') this.fail(state.error);
      if (state?.type === 'fulfilled' && !state.notAPromise) state.value.dispose();
      if (!context.dump(this.control('hasTimer'))) return;
      this.control('fireTimer');
    }
  }

  private startModule(url: string): Handle {
    const { context, scope } = this;
    const start = scope.manage(context.newFunction('start', () => void (this.phase = 'late')));
    context.setProp(context.global, '__start', start);
    const entry = `import 'start'; import ${JSON.stringify(url)};`;
    return this.valueOf(context.evalCode(entry, 'entry', { type: 'module' }));
  }

  private control(name: keyof PreludeControls, ...args: Handle[]): Handle {
    return this.valueOf(this.context.callMethod(this.controls, name, args));
  }

  private valueOf(result: QuickJS.VmCallResult<Handle>): Handle {
    return result.error ? this.fail(result.error) : this.scope.manage(result.value);
  }

  private fail(thrown: Handle): never {
    const error = this.context.getString(this.control('thrown', this.scope.manage(thrown)));
    const message = this.phase === 'early' && this.scope.manage(this.context.getProp(thrown, 'message'));
    const detail = message ? this.context.getString(message) : undefined;
    throw new Ended({ kind: 'threw', phase: this.phase, error, detail });
  }
}

export async function createAdapter({ project }: AdapterSettings): Promise<Adapter> {
  const { newQuickJSWASMModule, Scope } = await importPeer<typeof QuickJS>('quickjs-emscripten', project);
  let quickjs = await newQuickJSWASMModule();
  return async ({ program }, emit) => {
    const scope = new Scope();
    const runtime = scope.manage(quickjs.newRuntime({ maxStackSizeBytes: STACK_BYTES }));
    let ending: Ending = { kind: 'completed' };
    try {
      new QuickJSRun(scope.manage(runtime.newContext()), scope, emit).run(
        withoutCommonJS(program),
        setupScripts(program),
      );
    } catch (caught) {
      if (!(caught instanceof Ended)) throw caught;
      ending = caught.ending;
    }
    try {
      scope.dispose();
    } catch {
      // It aborts if it has leaked an object. That is no behaviour of the program, but the module is spent.
      quickjs = await newQuickJSWASMModule();
    }
    return { ending };
  };
}
