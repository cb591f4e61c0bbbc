/** The engines that are compared, each as the command line that a user would type. */
import { fileURLToPath } from 'node:url';

export interface Engine {
  readonly name: string;
  readonly hasDecorators: boolean;
  /** Whether it makes no claim to conform, so that a wrong result is noted and fails nothing. */
  readonly mayBeWrong?: boolean;
  /** The arguments of `node` that run a script. */
  command(file: string): string[];
  /** The file that gets what the script prints, if not standard output. */
  outputOf?(file: string): string;
}

const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const hostScript = (name: string): string => pathOf(`./hosts/${name}`);

export const LAUNCHER = pathOf('../bin/spec-eval.js');

export const SPEC_EVAL: Engine = {
  name: 'spec-eval',
  hasDecorators: true,
  command: (file) => [LAUNCHER, 'run', '--script', file],
};

export const TRACED: Engine = {
  name: 'traced',
  hasDecorators: true,
  command: (file) => [LAUNCHER, '--script', file, '--out', `${file}.trace`],
  outputOf: (file) => `${file}.trace`,
};

export const ENGINE262: Engine = {
  name: 'engine262',
  hasDecorators: true,
  command: (file) => [
    pathOf('../node_modules/@engine262/engine262/lib/node/bin.mjs'),
    '--no-inspect',
    '--features=decorators',
    file,
  ],
};

export const ENGINES: readonly Engine[] = [
  SPEC_EVAL,
  ENGINE262,
  { name: 'sval', hasDecorators: false, mayBeWrong: true, command: (file) => [hostScript('sval.js'), file] },
  { name: 'jitless', hasDecorators: false, command: (file) => ['--jitless', hostScript('node.js'), file] },
];
