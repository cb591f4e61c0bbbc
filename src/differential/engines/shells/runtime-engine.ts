/** Another Node, Bun or Deno, by its path. It starts once for each program, and loads modules with its own loader. */

import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import type { Program } from '../../../host/outcome.ts';
import { EngineError, type EngineOptions } from '../engine.ts';
import { hasHost } from '../hosts/hosting.ts';
import { setupScripts } from '../hosts/setup.ts';
import { PRELUDE } from '../prelude.ts';
import type { Traits } from '../traits.ts';
import { asciiJson, MARK } from '../wire.ts';
import { CommandEngine, quoted } from './command-engine.ts';
import { loadable } from './loadable.ts';
import type { WriteFile } from './scratch-folder.ts';

export interface Runtime {
  readonly kind: 'node' | 'bun' | 'deno';
  readonly version: string;
  readonly path: string;
}

const ARGUMENTS = {
  node: '--no-warnings',
  bun: 'run --no-install',
  deno: 'run --allow-all --quiet --no-check --no-lock',
};

/** Throws an EngineError if the program at that path is none of the three. */
export function identifyRuntime(path: string): Runtime {
  const { stdout, error } = spawnSync(path, ['--version'], { encoding: 'utf8', timeout: 60_000, input: '' });
  if (error !== undefined) throw new EngineError(`cannot run ${path}: ${error.message}.`);
  const [, prefix, version] = /^(v|deno |)(\d+\.\d+\.\d+)/.exec(stdout) ?? [];
  if (version !== undefined) return { kind: prefix === 'v' ? 'node' : prefix === '' ? 'bun' : 'deno', version, path };
  throw new EngineError(`${path} is not Node, Bun or Deno. For any other shell, use --engine-command '${path} {}'.`);
}

/** The text of a module. `request` has the program's `text` or its `url`, its `setup`, and whether the host `isNode`. */
function driver(request: object): string {
  return String.raw`import { writeSync } from 'node:fs';
import process from 'node:process';
import { setImmediate } from 'node:timers';
import vm from 'node:vm';
const request = ${asciiJson(request)};
const { JSON: { stringify }, Promise, Map } = globalThis;
const encoder = new TextEncoder(), unhandled = new Map();
function send(tag, payload) {
  const bytes = encoder.encode('${MARK}' + tag + ' ' + stringify(payload) + '\n');
  for (let written = 0; written < bytes.length; ) {
    try { written += writeSync(1, bytes, written, bytes.length - written); } catch (error) { if (error.code !== 'EAGAIN') throw error; }
  }
}
function end(ending, rejections) {
  send('end', stringify({ ending, rejections }));
  process.exit(0);
}
process.on('unhandledRejection', (reason, promise) => unhandled.set(promise, reason));
process.on('rejectionHandled', (promise) => unhandled.delete(promise));
const jobsDone = () => new Promise((resolve) => setImmediate(resolve));
const standard = new Set(vm.runInNewContext('Object.getOwnPropertyNames(globalThis)'));
for (const name of request.isNode ? [] : Object.getOwnPropertyNames(globalThis)) if (!standard.has(name)) Reflect.deleteProperty(globalThis, name);
let printed = 0, script;
const controls = vm.runInThisContext(request.prelude)((line) => (printed++, send('line', line)));
function fail(thrown, isEarly) {
  // Bun reports a module that does not parse with a class of its own.
  const error = /^(Build|Resolve)Message$/.test(isEarly && thrown.name) ? 'SyntaxError' : controls.thrown(thrown);
  end({ kind: 'threw', phase: isEarly ? 'early' : 'late', error, detail: /Error$/.test(error) ? String(thrown.message) : undefined });
}
send('ready', '');
(async () => {
  try {
    const importModuleDynamically = vm.constants && vm.constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    if (request.url === undefined) script = new vm.Script(request.text, { filename: request.path, importModuleDynamically });
  } catch (thrown) {
    fail(thrown, true);
  }
  await jobsDone();
  try {
    for (const text of request.setup) vm.runInThisContext(text);
    if (script) script.runInThisContext();
    else {
      // A runtime does not tell a failure to link from one to evaluate.
      let isSettled = false;
      const isUnloaded = (thrown) => printed === 0 && /^(SyntaxError|BuildMessage)$/.test(Object(thrown).name);
      import(request.url).then(() => (isSettled = true), (thrown) => fail(thrown, isUnloaded(thrown)));
      while (!isSettled && !controls.hasTimer()) await jobsDone();
    }
    for (await jobsDone(); controls.hasTimer(); await jobsDone()) controls.fireTimer();
  } catch (thrown) {
    // Bun parses a script only when it runs it.
    fail(thrown, script !== undefined && request.isLazy && printed === 0 && Object(thrown).name === 'SyntaxError' && !parses());
  }
  // An import() that is under way keeps the process alive, and may set more timers.
  process.on('beforeExit', async () => {
    try {
      for (; controls.hasTimer(); await jobsDone()) controls.fireTimer();
    } catch (thrown) {
      fail(thrown, false);
    }
    end({ kind: 'completed' }, [...unhandled.values()].map(controls.thrown));
  });
})();
function parses() {
  try { Function(request.text); return true; } catch (error) { return false; }
}
`;
}

export class RuntimeEngine extends CommandEngine {
  override readonly traits: Traits;

  constructor(
    name: string,
    private readonly runtime: Runtime,
    options: EngineOptions,
  ) {
    super(`${quoted(runtime.path)} ${ARGUMENTS[runtime.kind]} {}`, options, name);
    this.version = runtime.version;
    this.traits = { recordsOf: runtime.kind === 'bun' ? [] : ['node'], hasOwnLoader: true };
  }

  protected override writeFiles(given: Program, write: WriteFile): string {
    const { goal, text, path } = loadable(given);
    const url = goal === 'module' ? pathToFileURL(path ?? write('program.mjs', text)).href : undefined;
    const [isNode, isLazy] = [hasHost(given, 'node'), this.runtime.kind === 'bun'];
    return write(
      'driver.mjs',
      driver({ prelude: PRELUDE, setup: setupScripts(given), text, path, url, isNode, isLazy }),
    );
  }
}
