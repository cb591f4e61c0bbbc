/** V8, by way of `node:vm`: a new context for each program, with an ordinary global object. */

import { setImmediate as jobsDone } from 'node:timers/promises';
import { types } from 'node:util';
import vm from 'node:vm';
import type { Program } from '../../../../host/outcome.ts';
import type { Conclusion, Ending } from '../../observation.ts';
import { PRELUDE, type PreludeControls } from '../../prelude.ts';
import type { Request } from '../../wire.ts';
import { type Adapter, type AdapterSettings, earlyError, type Emit, Ended, entryUrl } from '../adapter.ts';
import { Modules, type Transpilation } from './modules.ts';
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
    private readonly realm: GuestRealm,
    emit: Emit,
    private readonly transpilation: Transpilation | undefined,
  ) {
    if (transpilation !== undefined) realm.addPolyfills();
    const install = realm.run(prelude) as (print: Emit) => PreludeControls;
    this.controls = install((line) => void (this.isOver || emit(line)));
    this.modules = new Modules(realm, transpilation, (reason) => (this.failure = { reason }));
  }

  async run(program: Program): Promise<Conclusion> {
    const start = await this.load(program).catch((error: unknown) => this.loadFailure(error));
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

  private async load(program: Program): Promise<() => void> {
    const url = entryUrl(program);
    if (program.goal === 'module') {
      const module = await this.modules.loadEntry(url, program.text);
      return () => void module.evaluate().catch((reason: unknown) => (this.failure ??= { reason }));
    }
    const text = await this.modules.prepareScript(program.text, url);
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
    return earlyError(name, this.transpilation && name === 'SyntaxError' ? `in its output: ${message}` : message);
  }

  private lateError(thrown: unknown): Ending {
    const message = types.isNativeError(thrown) ? Object.getOwnPropertyDescriptor(thrown, 'message')?.value : undefined;
    const detail = typeof message === 'string' ? message : undefined;
    return { kind: 'threw', phase: 'late', error: this.controls.thrown(thrown), detail };
  }
}

export async function runOnNode(program: Program, emit: Emit, transpilation?: Transpilation): Promise<Conclusion> {
  const conclusion = await new NodeRun(GuestRealm.create(), emit, transpilation).run(program);
  // V8 cannot drop the jobs of a program that threw. They run now, unheard, rather than during the next program.
  if (conclusion.ending.kind !== 'completed') await jobsDone();
  return conclusion;
}

export function createAdapter({ project }: AdapterSettings): Adapter {
  return ({ program, output }: NodeRequest, emit) => {
    if (output === undefined) return runOnNode(program, emit);
    const transform = (text: string, _isModule: boolean, url: string): string =>
      url === entryUrl(program) ? output : text;
    return runOnNode(program, emit, { project, transform });
  };
}
