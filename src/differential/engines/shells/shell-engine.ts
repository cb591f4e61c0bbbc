/** JavaScriptCore's and SpiderMonkey's shells. */

import { spawnSync } from 'node:child_process';
import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Program } from '../../../host/outcome.ts';
import type { Semantics } from '../../../spec/semantics.ts';
import { asProgram, type EngineOptions } from '../engine.ts';
import { isAsOnDisk, setupScripts } from '../hosts/setup.ts';
import type { Observation } from '../observation.ts';
import type { Traits } from '../traits.ts';
import { WarmEngine } from '../warm-engine.ts';
import { loadable } from './loadable.ts';
import { withScratchFolder } from './scratch-folder.ts';
import { type ShellName, shellServer } from './shell-server.ts';

/** The first of these programs that is on the PATH. */
export function findExecutable(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => folder !== '');
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function outputOf(file: string, ...args: string[]): string {
  return spawnSync(file, args, { encoding: 'utf8', timeout: 10_000, input: '' }).stdout ?? '';
}

/** jsc cannot tell its version, so that is asked of its Debian package. */
export function shellVersion(name: ShellName, executable: string): string {
  const owner = (): string => outputOf('dpkg-query', '--search', realpathSync(executable)).split(': ')[0];
  const report =
    name === 'jsc'
      ? outputOf('dpkg-query', '--showformat=${Version}', '--show', owner())
      : outputOf(executable, '--version');
  return /\d+(\.\d+)+/.exec(report)?.[0] ?? 'unknown';
}

export class ShellEngine extends WarmEngine {
  override traits: Traits = { hasOwnLoader: true };

  constructor(name: ShellName, executable: string, options: EngineOptions) {
    super(name, { file: executable, args: ['-e', shellServer(name)] }, options);
  }

  /** A shell loads modules only from files, and finds imports only from a file's place. */
  override run(given: Program | string, semantics?: Partial<Semantics>, timeoutSeconds?: number): Promise<Observation> {
    const [program, setup] = [loadable(asProgram(given)), setupScripts(asProgram(given))];
    if (program.goal === 'module' && program.path === undefined) {
      return withScratchFolder((write) =>
        this.ask({ program, semantics, setup, file: write('program.mjs', program.text) }, timeoutSeconds),
      );
    }
    const needsFile = program.goal === 'module' || (/\bimport\s*\(/.test(program.text) && isAsOnDisk(program));
    return this.ask({ program, semantics, setup, file: needsFile ? program.path : undefined }, timeoutSeconds);
  }
}
