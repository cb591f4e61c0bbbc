/** What the commands that run other engines share. */

import type { EngineChoice } from '../differential/engines/index.ts';
import { EngineError } from '../differential/engines/engine.ts';
import { type SemanticsArguments, semanticsOf } from './arguments.ts';
import { CommandError } from './exit-status.ts';

export interface EngineArguments extends SemanticsArguments {
  engine: string[] | undefined;
  'engine-command': string[] | undefined;
  transform: string[] | undefined;
  timeout: number;
  format: 'text' | 'json';
}

export function engineChoiceOf(argv: EngineArguments): EngineChoice {
  return {
    engines: argv.engine,
    commands: argv['engine-command'],
    transforms: argv.transform,
    timeoutSeconds: argv.timeout,
    semantics: semanticsOf(argv),
    fastPaths: !argv['no-fast-paths'],
  };
}

/** An engine that is missing or broken is for the user to mend. */
export function asCommandError(error: unknown): never {
  throw error instanceof EngineError ? new CommandError(error.message) : error;
}
