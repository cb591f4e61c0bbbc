import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

export interface Finished {
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
}

/** A user's environment: what `npm run` adds would let the checkout's packages and settings show through. */
const ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).flatMap(([name, value = '']) => {
    if (/^(npm_(package|lifecycle|config_local_prefix)|NODE_(PATH|ENV)$|FORCE_COLOR$|SPEC_EVAL_)/.test(name)) return [];
    if (name.toUpperCase() !== 'PATH') return [[name, value]];
    const folders = value.split(delimiter).filter((folder) => !/node_modules[\\/]\.bin$/.test(folder));
    return [[name, folders.join(delimiter)]];
  }),
);

/** A folder in which a user runs things. */
export class Project {
  constructor(readonly folder: string) {}

  write(files: Readonly<Record<string, string>>): this {
    for (const [name, text] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    }
    return this;
  }

  execute(file: string, args: readonly string[], input = ''): Promise<Finished> {
    return new Promise((resolve) => {
      const options = { cwd: this.folder, env: ENVIRONMENT, maxBuffer: 2 ** 28 };
      const child = execFile(file, args, options, (error, stdout, stderr) =>
        resolve({ status: error === null ? 0 : (error.code ?? String(error.signal)), stdout, stderr }),
      );
      child.stdin?.on('error', () => {}).end(input);
    });
  }

  /** Runs npm's own script, since on Windows its command needs a shell. Returns the output, or throws. */
  async npm(...args: string[]): Promise<string> {
    const script = process.env.npm_execpath;
    if (script === undefined) throw new Error('Run this with npm run test:install.');
    const { status, stdout, stderr } = await this.execute(process.execPath, [script, ...args]);
    if (status !== 0) throw new Error(`npm ${args.join(' ')} ended with ${status}:\n${stdout}${stderr}`);
    return stdout;
  }

  async install(what: string): Promise<void> {
    this.write({ 'package.json': '{ "private": true }' });
    await this.npm('install', '--no-audit', '--no-fund', '--prefer-offline', what);
  }
}
