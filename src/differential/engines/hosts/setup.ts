/** The scripts that give a program its host on another engine. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { entryUrl } from '../adapters/adapter.ts';
import { resolveRequire } from '../adapters/module-files.ts';
import { asciiJson } from '../wire.ts';
import { addFile, type FileTable } from './file-table.ts';
import { hasHost, type HostedProgram, type Hosting } from './hosting.ts';
import { HOST_GLOBAL, PORTABLE_HOST } from './portable-host.ts';

interface Setup extends Pick<Hosting, 'hosts' | 'format'> {
  readonly env: Readonly<Record<string, string>>;
  readonly path: string;
  /** The program's URL, if the table has its files. */
  readonly entry?: string;
  readonly files: FileTable;
  /** The URL of each part of the host that is written in JavaScript. */
  readonly hostCode: Readonly<Record<string, string>>;
}

const NODE_CODE = {
  assert: 'assert/',
  standIns: '#src/host/node/assert-helpers.guest.cjs',
  events: 'events/',
  eventTargets: '#src/host/node/web/events.guest.cjs',
  process: '#src/host/node/process.guest.cjs',
  util: '#src/host/node/util.guest.cjs',
  structuredClone: '#src/host/node/web/structured-clone.guest.cjs',
};
const TEST262_CODE = { assertions: '#src/test262/host/assertions.guest.cjs' };

const knownCode = new Map<string, Pick<Setup, 'files' | 'hostCode'>>();

function codeOf(specifiers: Readonly<Record<string, string>>): Pick<Setup, 'files' | 'hostCode'> {
  const key = Object.keys(specifiers).join();
  if (!knownCode.has(key)) {
    const urls = Object.entries(specifiers).map(([name, each]) => [name, resolveRequire(each, import.meta.url)]);
    const files: FileTable = {};
    for (const [, url] of urls) addFile(files, url);
    knownCode.set(key, { files, hostCode: Object.fromEntries(urls) });
  }
  return knownCode.get(key) as Pick<Setup, 'files' | 'hostCode'>;
}

/** What to run after the prelude and before the program. On Node, the adapter loads the program's own files. */
export function setupScripts(program: HostedProgram, isOnNode = false): string[] {
  if (program.hosting === undefined) return [];
  const { hosts, format, harness: { folder, names = [] } = {} } = program.hosting;
  const hasNode = hasHost(program, 'node');
  const hasOwnAssertions = names.length > 0 && folder === undefined;
  const code = codeOf({ ...(hasNode && NODE_CODE), ...(hasOwnAssertions && TEST262_CODE) });
  const [url, files] = [entryUrl(program), { ...code.files }];
  const entry = hasNode && !isOnNode ? url : undefined;
  if (entry !== undefined)
    addFile(files, entry, { text: program.text, format: format === 'module' ? format : 'commonjs' });
  const setup: Setup = {
    ...code,
    hosts,
    format,
    env: program.settings?.env ?? {},
    path: fileURLToPath(url),
    entry,
    files,
  };
  const harness = folder === undefined ? [] : names.map((name) => readFileSync(join(folder, name), 'utf8'));
  return [`${PORTABLE_HOST}(${asciiJson(setup)});`, ...harness];
}

/** The program, for an engine that knows only scripts and modules. */
export function withoutCommonJS(program: HostedProgram): HostedProgram {
  if (program.hosting?.format !== 'commonjs') return program;
  const body = program.text.replace(/^#!/, '//');
  return {
    ...program,
    text: `${HOST_GLOBAL}.runMain(function (exports, require, module, __filename, __dirname) {${body}\n});`,
  };
}

/** Whether an engine that reads the program's file would get its text. */
export function isAsOnDisk({ hosting, isEdited }: HostedProgram): boolean {
  return !isEdited && hosting?.format !== 'commonjs' && !hosting?.test?.isStrict;
}
