/** V8, by way of `node:vm`: a new context for each program, with an ordinary global object. */

import { setImmediate as jobsDone } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import vm from 'node:vm';
import type { Program } from '../../../host/outcome.ts';
import type { Conclusion, Ending } from '../observation.ts';
import { PRELUDE, type PreludeControls } from '../prelude.ts';
import type { Request } from '../wire.ts';
import { type Adapter, earlyError, type Emit, Ended, entryUrl, moduleText, resolveImport } from './adapter.ts';

export interface Preparation {
  /** Rewrites each script and module before it runs. It may throw Ended. */
  readonly transform?: (text: string, isModule: boolean) => string;
  readonly isTranspiled?: boolean;
}

export interface NodeRequest extends Request {
  /** Whether the program is a transpiler's output. */
  readonly isTranspiled?: boolean;
}

/** What every transpiler leaves to its user. */
const polyfill = new vm.Script(`
  if (!Symbol.metadata) {
    Object.defineProperty(Symbol, 'metadata', { value: Symbol('Symbol.metadata') });
    Object.defineProperty(Function.prototype, Symbol.metadata, { value: null });
  }`);

const prelude = new vm.Script(PRELUDE, { filename: 'prelude' });

const unhandled = new Map<Promise<unknown>, unknown>();
process.on('unhandledRejection', (reason, promise) => unhandled.set(promise, reason));
process.on('rejectionHandled', (promise) => unhandled.delete(promise));

class NodeRun {
  private readonly context = vm.createContext(vm.constants.DONT_CONTEXTIFY);
  private readonly errors = { Error: this.context.Error, SyntaxError: this.context.SyntaxError };
  private readonly controls: PreludeControls;
  private readonly modules = new Map<string, vm.SourceTextModule>();
  /** Node cannot link two graphs that share a module at once. */
  private linking: Promise<unknown> = Promise.resolve();
  private isOver = false;
  private moduleFailure: { readonly reason: unknown } | undefined = undefined;

  constructor(
    emit: Emit,
    private readonly preparation: Preparation,
  ) {
    if (preparation.isTranspiled) polyfill.runInContext(this.context);
    this.controls = prelude.runInContext(this.context)((line: string) => this.isOver || emit(line));
  }

  async run(program: Program): Promise<Conclusion> {
    unhandled.clear();
    const start = await this.load(program).catch((error: unknown) => this.loadFailure(error));
    if (start instanceof Ended) return { ending: start.ending };
    try {
      start();
      for (await this.settle(); this.controls.hasTimer(); await this.settle()) this.controls.fireTimer();
    } catch (thrown) {
      return { ending: this.lateError(thrown) };
    } finally {
      this.isOver = true;
    }
    return { ending: { kind: 'completed' }, rejections: [...unhandled.values()].map(this.controls.thrown) };
  }

  private async load(program: Program): Promise<() => void> {
    const url = entryUrl(program);
    if (program.goal === 'module') {
      const module = await this.link(this.compileModule(url, program.text));
      return () => void module.evaluate().catch((reason: unknown) => (this.moduleFailure = { reason }));
    }
    const text = this.transform(program.text, false);
    // With this option Node never frees a script.
    const importModuleDynamically = /\bimport\b/.test(text) ? (name: string) => this.import(name, url) : undefined;
    const script = new vm.Script(text, { filename: program.name, importModuleDynamically });
    return () => script.runInContext(this.context, { displayErrors: false });
  }

  private transform(text: string, isModule: boolean): string {
    return this.preparation.transform?.(text, isModule) ?? text;
  }

  private compileModule(url: string, text: string): vm.SourceTextModule {
    const module = new vm.SourceTextModule(this.transform(text, true), {
      identifier: url,
      context: this.context,
      importModuleDynamically: (specifier) => this.import(specifier, url),
      initializeImportMeta(meta) {
        if (url.startsWith('file:')) {
          Object.assign(meta, { dirname: fileURLToPath(new URL('.', url)).slice(0, -1), filename: fileURLToPath(url) });
        }
        meta.url = url;
      },
    });
    this.modules.set(url, module);
    return module;
  }

  private fetch(specifier: string, referrer: string): vm.SourceTextModule {
    const url = resolveImport(specifier, referrer);
    return this.modules.get(url) ?? this.compileModule(url, moduleText(url));
  }

  private link(module: vm.SourceTextModule): Promise<vm.SourceTextModule> {
    const linked = this.linking.then(async () => {
      if (module.status === 'unlinked') await module.link((name, { identifier }) => this.fetch(name, identifier));
      return module;
    });
    this.linking = linked.catch(() => {});
    return linked;
  }

  private async import(specifier: string, referrer: string): Promise<vm.SourceTextModule> {
    let module: vm.SourceTextModule;
    try {
      module = await this.link(this.fetch(specifier, referrer));
    } catch (error) {
      const { ending } = this.loadFailure(error);
      const isSyntax = ending.kind === 'threw' && ending.error === 'SyntaxError';
      throw new this.errors[isSyntax ? 'SyntaxError' : 'Error'](`cannot import '${specifier}'`);
    }
    await module.evaluate();
    return module;
  }

  private async settle(): Promise<void> {
    await jobsDone();
    if (this.moduleFailure !== undefined) throw this.moduleFailure.reason;
  }

  private loadFailure(error: unknown): Ended {
    if (error instanceof Ended) return error;
    const { name, message } = error as Error;
    return earlyError(
      name,
      this.preparation.transform && name === 'SyntaxError' ? `in its output: ${message}` : message,
    );
  }

  private lateError(thrown: unknown): Ending {
    const message = types.isNativeError(thrown) ? Object.getOwnPropertyDescriptor(thrown, 'message')?.value : undefined;
    const detail = typeof message === 'string' ? message : undefined;
    return { kind: 'threw', phase: 'late', error: this.controls.thrown(thrown), detail };
  }
}

export async function runOnNode(program: Program, emit: Emit, preparation: Preparation = {}): Promise<Conclusion> {
  const conclusion = await new NodeRun(emit, preparation).run(program);
  // V8 cannot drop the jobs of a program that threw. They run now, unheard, rather than during the next program.
  if (conclusion.ending.kind !== 'completed') await jobsDone();
  return conclusion;
}

export function createAdapter(): Adapter {
  return ({ program, isTranspiled }: NodeRequest, emit) => runOnNode(program, emit, { isTranspiled });
}
