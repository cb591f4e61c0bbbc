/** The options of the commands that run other engines. */

import type { Argv, Options } from 'yargs';
import type { EngineArguments } from '../../src/cli/engines.ts';
import { DEFAULT_TIMEOUT_SECONDS } from '../../src/differential/engines/engine.ts';
import { PROGRAM_OPTIONS } from './program.ts';
import { lastValueCounts } from './repeated.ts';
import { semanticsOptions } from './semantics.ts';

export const RIGHTS_WARNING = `Other engines are no sandbox: they run the program with your full rights.`;

export const REPORT_FORMAT = { ...PROGRAM_OPTIONS.format, describe: 'json is one object' };

function engineNames(given: string | string[]): string[] {
  const names = [given].flat().flatMap((list) => list.split(',').flatMap((name) => name.trim() || []));
  if (names.length === 0) throw new Error('--engine names no engine. `spec-eval engines` lists them.');
  return names;
}

export const ENGINE_CHOICE = {
  engine: {
    type: 'string',
    requiresArg: true,
    coerce: engineNames,
    defaultDescription: 'node',
    describe:
      'Engines and transpilers, comma-separated: a name from `spec-eval engines`, or the path of a Node, Bun or Deno',
  },
  'engine-command': {
    type: 'string',
    requiresArg: true,
    coerce: (given: string | string[]) => [given].flat(),
    describe: "Any other shell, as in 'd8 {}', where {} stands for the file. Repeatable",
  },
  transform: {
    type: 'string',
    requiresArg: true,
    coerce: (given: string | string[]) => [given].flat(),
    describe: 'Your own transpiler: a module whose default export rewrites source text. Repeatable',
  },
} satisfies Record<string, Options>;

export const BASELINE_OPTIONS = {
  baseline: { type: 'string', requiresArg: true, describe: 'A file of accepted divergences. Only others are failures' },
  'update-baseline': { type: 'boolean', describe: 'Add the new divergences to that file, and remove the fixed ones' },
} satisfies Record<string, Options>;

export function engineOptions(yargs: Argv): Argv<EngineArguments> {
  return semanticsOptions(lastValueCounts(yargs))
    .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false })
    .options({
      ...ENGINE_CHOICE,
      timeout: {
        ...PROGRAM_OPTIONS.timeout,
        default: DEFAULT_TIMEOUT_SECONDS,
        describe: 'Seconds allowed for each run of a program',
      },
      format: REPORT_FORMAT,
    });
}
