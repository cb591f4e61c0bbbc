/** The options of the commands that run one program. */

import type { Argv, Options } from 'yargs';
import type { ProgramArguments } from '../../src/cli/arguments.ts';
import type { Format } from '../../src/runner/task.ts';
import { DEFAULT_MAX_MEGABYTES } from '../../src/runner/threads/threads.ts';
import { HOST_OPTIONS } from './host.ts';
import { lastValueCounts } from './repeated.ts';
import { semanticsOptions } from './semantics.ts';

function positiveNumber(flag: string, unit: string): (given: string | number) => number {
  return (given) => {
    if (!(Number(given) > 0)) throw new Error(`${flag} takes a number of ${unit} above 0, not '${given}'.`);
    return Number(given);
  };
}

export const PROGRAM_OPTIONS = {
  eval: { alias: 'e', type: 'string', requiresArg: true, describe: 'Run this code instead of a file' },
  script: { type: 'boolean', describe: 'Run it as a global script' },
  module: { type: 'boolean', describe: 'Run it as a module (default: decided as Node does)' },
  tsconfig: { type: 'string', requiresArg: true, describe: 'The settings of TypeScript files (default: the nearest)' },
  ...HOST_OPTIONS,
  format: {
    choices: ['text', 'json'] as const,
    default: 'text' as const,
    requiresArg: true,
    describe: 'json is one event a line',
  },
  out: {
    alias: 'o',
    type: 'string',
    requiresArg: true,
    describe: 'Write to this file instead of standard output',
  },
  timeout: {
    string: true,
    requiresArg: true,
    coerce: positiveNumber('--timeout', 'seconds'),
    describe: 'Stop after this many seconds',
  },
  'max-memory': {
    string: true,
    requiresArg: true,
    default: DEFAULT_MAX_MEGABYTES,
    coerce: positiveNumber('--max-memory', 'megabytes'),
    describe: 'Stop at this many megabytes',
  },
} satisfies Record<string, Options>;

export const FILTER_OPTIONS = {
  trace: {
    type: 'string',
    requiresArg: true,
    defaultDescription: 'auto for text, else classes',
    describe:
      'auto, classes, decorators, private, fields, calls, coercion, jobs, this, bindings, properties, iterators, using, modules, realm, all, or operation names, comma-separated',
  },
  lines: { type: 'string', requiresArg: true, describe: 'Trace only what these source lines do, written A-B' },
  files: { type: 'string', requiresArg: true, describe: 'Trace only the code of files that match this glob' },
} satisfies Record<string, Options>;

export const FORMAT_WITH_HTML = {
  ...PROGRAM_OPTIONS.format,
  choices: ['text', 'json', 'html'] as readonly Format[],
  describe: 'json is one event a line; html is a page to step through',
};

export function programOptions<Offered extends Format = 'text' | 'json'>(
  yargs: Argv,
  format?: Options & { choices: readonly Offered[] },
): Argv<ProgramArguments<Offered>> {
  return (
    semanticsOptions(lastValueCounts(yargs))
      .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false })
      .positional('file', { type: 'string', describe: 'The program, or - for standard input' })
      // Without this, yargs takes a lone - for a flag.
      .nargs('file', 1)
      .options({ ...PROGRAM_OPTIONS, format: format ?? PROGRAM_OPTIONS.format })
      .conflicts('script', 'module') as Argv<ProgramArguments<Offered>>
  );
}
