/** V8, by way of `node:vm`: a new context for each program, with an ordinary global object. */

import { setImmediate as jobsDone } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import vm from 'node:vm';
import { hasHost, type HostedProgram } from '../../hosts/hosting.ts';
import { HOST_GLOBAL } from '../../hosts/portable-host.ts';
import { setupScripts } from '../../hosts/setup.ts';
import { type Conclusion, type Ending, IN_OUTPUT } from '../../observation.ts';
import { PRELUDE, type PreludeControls } from '../../prelude.ts';
import type { Request } from '../../wire.ts';
import { type Adapter, type AdapterSettings, earlyError, type Emit, Ended, entryUrl } from '../adapter.ts';
import { followProjectFileOf, inFormatOf } from '../typed-files.ts';
import { Modules, type Transpilation } from './modules.ts';
import { nativesOf } from './natives.ts';
import { GuestRealm } from './realm.ts';

export interface NodeRequest extends Request {
  /** What a transpiler made of the program, to run in its place. What it imports runs as it is. */
  readonly output?: string;
}

const prelude = new vm.Script(PRELUDE, { filename: 'prelude' });

const unhandled = new Map<Promise<unknown>, unknown>();
process.on('unhandledRejection', (reason, promise) => unhandled.set(promise, reason));
process.on('rejectionHandled', (promise) => unhandled.delete(promise));

class NodeRun {
  private readonly controls: PreludeControls;
  private readonly modules: Modules;
  private isOver = false;
  /** What a module's evaluation was rejected with, or what ended the run from inside. */
  private failure: { readonly reason: unknown } | undefined = undefined;

  constructor(
    private readonly program: HostedProgram,
    private readonly realm: GuestRealm,
    emit: Emit,
    private readonly transpilation: Transpilation | undefined,
  ) {
    if (transpilation !== undefined) realm.addPolyfills();
    const install = realm.run(prelude) as (print: Emit) => PreludeControls;
    this.controls = install((line) => void (this.isOver || emit(line)));
    this.modules = new Modules(realm, transpilation, (reason) => (this.failure = { reason }), hasHost(program, 'node'));
  }

  async run(): Promise<Conclusion> {
    const start = await this.load().catch((error: unknown) => this.loadFailure(error));
    if (start instanceof Ended) return { ending: start.ending };
    unhandled.clear();
    try {
      start();
      for (await this.settle(); this.controls.hasTimer(); await this.settle()) this.controls.fireTimer();
    } catch (thrown) {
      const reason = this.failure?.reason;
      return { ending: reason instanceof Ended ? reason.ending : this.lateError(thrown) };
    } finally {
      this.isOver = true;
    }
    return { ending: { kind: 'completed' }, rejections: [...unhandled.values()].map(this.controls.thrown) };
  }

  private setUpHost(url: string): void {
    const { realm, program } = this;
    if (program.hosting === undefined) return;
    const { commonJS } = this.modules;
    realm.define(HOST_GLOBAL, nativesOf(realm, commonJS, fileURLToPath(new URL('.', url))));
    for (const text of setupScripts(program, true)) realm.run(new vm.Script(text));
    if (!hasHost(program, 'node') || program.hosting.format !== 'script') return;
    for (const [name, value] of Object.entries(commonJS.scopeOf(url))) realm.define(name, value);
  }

  private async load(): Promise<() => void> {
    const { program } = this;
    const url = entryUrl(program);
    if (hasHost(program, 'node')) await this.modules.prepareRequired(program, url);
    const start = await this.compile(url);
    return () => {
      this.setUpHost(url);
      start();
    };
  }

  private async compile(url: string): Promise<() => void> {
    const { program } = this;
    if (program.goal === 'module') {
      const module = await this.modules.loadEntry(url, program.text);
      return () => void module.evaluate().catch((reason: unknown) => (this.failure ??= { reason }));
    }
    const text = await this.modules.prepareScript(program.text, url);
    if (program.hosting?.format === 'commonjs') return this.modules.commonJS.compileMain(url, text);
    const script = new vm.Script(text, {
      filename: program.name,
      // With this option Node never frees a script.
      importModuleDynamically: /\bimport\b/.test(text)
        ? (specifier, _script, attributes) => this.modules.import(specifier, url, attributes)
        : undefined,
    });
    return () => void this.realm.run(script);
  }

  private async settle(): Promise<void> {
    await jobsDone();
    while (this.modules.loading.size > 0) await Promise.allSettled(this.modules.loading).then(() => jobsDone());
    if (this.failure !== undefined) throw this.failure.reason;
  }

  private loadFailure(error: unknown): Ended {
    if (error instanceof Ended) return error;
    const { name, message } = error as Error;
    return earlyError(name, this.transpilation && name === 'SyntaxError' ? IN_OUTPUT + message : message);
  }

  private lateError(thrown: unknown): Ending {
    const message = types.isNativeError(thrown) ? Object.getOwnPropertyDescriptor(thrown, 'message')?.value : undefined;
    const detail = typeof message === 'string' ? message : undefined;
    return { kind: 'threw', phase: 'late', error: this.controls.thrown(thrown), detail };
  }
}

export async function runOnNode(
  program: HostedProgram,
  emit: Emit,
  transpilation?: Transpilation,
): Promise<Conclusion> {
  followProjectFileOf(program);
  const conclusion = await new NodeRun(program, GuestRealm.create(), emit, transpilation).run();
  // V8 cannot drop the jobs of a program that threw. They run now, unheard, rather than during the next program.
  if (conclusion.ending.kind !== 'completed') await jobsDone();
  return conclusion;
}

export function createAdapter({ project }: AdapterSettings): Adapter {
  return ({ program, output }: NodeRequest, emit) => {
    if (output === undefined) return runOnNode(program, emit);
    const { typed } = program as HostedProgram;
    const ofEntry = typed ? inFormatOf(typed, output) : output;
    const transform = (text: string, _isModule: boolean, url: string): string =>
      url === entryUrl(program) ? ofEntry : text;
    return runOnNode(program, emit, { project, transform });
  };
}
