/** The options of the commands that run other engines. */

import type { Argv } from 'yargs';
import type { EngineChoice } from '../../conformance/engines/index.ts';
import { DEFAULT_TIMEOUT_SECONDS, EngineError } from '../../conformance/engines/engine.ts';
import { CommandError } from './exit-status.ts';
import { PROGRAM_OPTIONS } from './options.ts';
import { lastValueCounts } from './repeated-options.ts';
import { type SemanticsArguments, semanticsOf, semanticsOptions } from './semantics-options.ts';

export interface EngineArguments extends SemanticsArguments {
  engine: string[] | undefined;
  'engine-command': string[] | undefined;
  timeout: number;
  format: 'text' | 'json';
}

export const RIGHTS_WARNING = `Other engines are no sandbox: they run the program with your full rights.`;

export const REPORT_FORMAT = { ...PROGRAM_OPTIONS.format, describe: 'json is one object' };

function engineNames(given: string | string[]): string[] {
  const names = [given].flat().flatMap((list) => list.split(',').flatMap((name) => name.trim() || []));
  if (names.length === 0) throw new Error('--engine names no engine. `spec-eval engines` lists them.');
  return names;
}

export function engineOptions(yargs: Argv): Argv<EngineArguments> {
  return semanticsOptions(lastValueCounts(yargs))
    .parserConfiguration({ 'dot-notation': false, 'boolean-negation': false })
    .options({
      engine: {
        type: 'string',
        requiresArg: true,
        coerce: engineNames,
        defaultDescription: 'node',
        describe: 'Engines and transpilers, comma-separated. `spec-eval engines` lists them',
      },
      'engine-command': {
        type: 'string',
        requiresArg: true,
        coerce: (given: string | string[]) => [given].flat(),
        describe: "Any other shell, as in 'd8 {}', where {} stands for the file. Repeatable",
      },
      timeout: {
        ...PROGRAM_OPTIONS.timeout,
        default: DEFAULT_TIMEOUT_SECONDS,
        describe: 'Seconds allowed for each run of a program',
      },
      format: REPORT_FORMAT,
    });
}

export function engineChoiceOf(argv: EngineArguments): EngineChoice {
  return {
    engines: argv.engine,
    commands: argv['engine-command'],
    timeoutSeconds: argv.timeout,
    semantics: semanticsOf(argv),
  };
}

/** An engine that is missing or broken is for the user to mend. */
export function asCommandError(error: unknown): never {
  throw error instanceof EngineError ? new CommandError(error.message) : error;
}
