import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { closest } from 'fastest-levenshtein';
import manifest from '#package.json' with { type: 'json' };
import { CATALOGUE, type Entry, type HostedEntry } from './catalogue.ts';
import { type Engine, EngineError, type EngineOptions } from './engine.ts';
import type { Command } from './engine-process.ts';
import type { ServerSettings } from './engine-server.worker.ts';
import { findPeer } from './peers.ts';
import { supportedVersions } from './probe.ts';
import { ReferenceEngine } from './reference-engine.ts';
import { identifyRuntime, RuntimeEngine } from './shells/runtime-engine.ts';
import { findExecutable, ShellEngine, shellVersion } from './shells/shell-engine.ts';
import { WarmEngine } from './warm-engine.ts';

export interface EngineStatus {
  readonly name: string;
  readonly kind: HostedEntry['kind'];
  /** Present if the engine is installed. */
  readonly version?: string;
  readonly location?: string;
  /** If it is not, the command that installs it. */
  readonly install?: string;
}

/** A bundle lies beside the server, and the source does not. */
const SERVER = `${import.meta.url.endsWith('.ts') ? '../../../dist' : '.'}/engine-server.worker.js`;
const DEFAULT_STACK_MEGABYTES = 4;

function entryNamed(name: string): Entry {
  const entry = CATALOGUE.find((each) => each.name === name);
  if (entry !== undefined) return entry;
  const names = CATALOGUE.map((each) => each.name);
  throw new EngineError(
    `there is no engine named '${name}'. The nearest is ${closest(name, names)}. The engines are ${names.join(', ')}. Another Node, Bun or Deno is named by its path.`,
  );
}

/** Throws an EngineError for a name that is no engine's. */
export function engineStatus(name: string, project = process.cwd()): EngineStatus {
  const entry = entryNamed(name);
  if (entry.kind === 'shell') {
    const location = findExecutable(entry.executables);
    if (location === undefined) return { name, kind: 'engine', install: `apt-get install ${entry.debianPackage}` };
    return { name, kind: 'engine', version: shellVersion(entry.name, location), location };
  }
  const { kind, packages } = entry;
  if (kind === 'reference') return { name, kind, version: manifest.version };
  if (packages.length === 0) return { name, kind, version: process.versions.node, location: process.execPath };
  const peers = packages.map((each) => findPeer(each, project));
  const missing = packages.filter((_, index) => peers[index] === undefined);
  if (missing.length > 0) return { name, kind, install: `npm install --save-dev ${missing.join(' ')}` };
  return { name, kind, version: peers[0]?.version, location: peers[0]?.folder };
}

export function listEngines(project?: string): EngineStatus[] {
  return CATALOGUE.map(({ name }) => engineStatus(name, project));
}

function serverCommand(
  {
    adapter,
    lowers = false,
    stackMegabytes = DEFAULT_STACK_MEGABYTES,
    file,
    fastPaths,
  }: Partial<ServerSettings> & Pick<ServerSettings, 'adapter'>,
  project: string,
  node = process.execPath,
): Command {
  const settings: ServerSettings = { adapter, project, lowers, stackMegabytes, file, fastPaths };
  const server = fileURLToPath(new URL(SERVER, import.meta.url));
  return { file: node, args: ['--experimental-vm-modules', '--no-warnings', server, JSON.stringify(settings)] };
}

/** A Node that can run spec-eval is driven as `node` is. */
async function openRuntime(name: string, options: EngineOptions): Promise<Engine> {
  const { project = process.cwd() } = options;
  const runtime = identifyRuntime(resolve(project, name));
  const [major, minor] = runtime.version.split('.').map(Number);
  const runsServer =
    runtime.kind === 'node' && (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19));
  if (!runsServer) return new RuntimeEngine(name, runtime, options);
  const engine = new WarmEngine(name, serverCommand({ adapter: 'node' }, project, runtime.path), options);
  return Object.assign(engine, { version: runtime.version, traits: { recordsOf: ['node'] } }).start();
}

/** Like `openEngine`, but a name with a slash in it is the path of a Node, Bun or Deno. */
export function openEngineOrRuntime(name: string, options: EngineOptions = {}): Promise<Engine> {
  return /[/\\]/.test(name) ? openRuntime(name, options) : openEngine(name, options);
}

/** Starts an engine. Rejects with an EngineError if it is unknown, not installed or broken. */
export async function openEngine(name: string, options: EngineOptions = {}): Promise<WarmEngine> {
  const { project = process.cwd() } = options;
  const { version, location, install } = engineStatus(name, project);
  if (version === undefined) throw new EngineError(`${name} is not installed. To get it: ${install}`);
  const entry = entryNamed(name);
  const engine =
    entry.kind === 'shell'
      ? new ShellEngine(entry.name, location as string, options)
      : new WarmEngine(name, serverCommand(entry, project), options);
  engine.version = version;
  engine.advice = supportedVersions(name) && `.${supportedVersions(name)}`;
  if (entry.kind !== 'shell') engine.traits = entry.traits ?? {};
  return engine.start();
}

/** Starts the transpiler that is the default export of a module. Rejects with an EngineError. */
export async function openTransform(file: string, options: EngineOptions = {}): Promise<WarmEngine> {
  const { project = process.cwd() } = options;
  const path = resolve(project, file);
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) throw new EngineError(`there is no transform at ${file}.`);
  return new WarmEngine(file, serverCommand({ adapter: 'transform', file: path }, project), options).start();
}

export function openReference(options: EngineOptions = {}): Promise<ReferenceEngine> {
  const entry = entryNamed('reference') as HostedEntry;
  const engine = new ReferenceEngine(
    'reference',
    serverCommand({ ...entry, fastPaths: options.fastPaths }, '.'),
    options,
  );
  engine.version = manifest.version;
  return engine.start();
}
