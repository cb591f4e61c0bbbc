/** The options that several commands share, as yargs hands them over, and what they amount to. */

import type { RunSettings } from '../host/outcome.ts';
import type { Format } from '../runner/task.ts';
import type { Limits } from '../runner/threads/limits.ts';
import { resolveSemantics, SemanticsError } from '../extensions/settings.ts';
import type { Dialect, Semantics } from '../spec/semantics.ts';
import { CommandError } from './exit-status.ts';
import { type HostArguments, hostSettingsOf } from './host-arguments.ts';

export interface SemanticsArguments {
  /** Only the switches that were given. */
  semantics: Partial<Semantics> | undefined;
  decorators: Dialect | undefined;
  private?: string;
  'no-fast-paths': boolean | undefined;
}

export interface ProgramArguments<Offered extends Format = 'text' | 'json'> extends SemanticsArguments, HostArguments {
  file: string | undefined;
  eval: string | undefined;
  /** Only `run` has it. */
  print?: string;
  script: boolean | undefined;
  module: boolean | undefined;
  tsconfig?: string;
  format: Offered;
  out: string | undefined;
  timeout: number | undefined;
  'max-memory': number;
}

/** The whole record that `--semantics`, `--decorators` and `--private` ask for. */
export function semanticsOf(argv: SemanticsArguments): Semantics {
  return resolveSemantics(givenSemanticsOf(argv));
}

/** Only what they set. */
export function givenSemanticsOf({ semantics, decorators, private: design }: SemanticsArguments): Partial<Semantics> {
  const inSwitches = semantics?.decorators;
  if (decorators !== undefined && inSwitches !== undefined && decorators !== inSwitches) {
    throw new CommandError(`there are two dialects, ${inSwitches} and ${decorators}. Give one of them.`);
  }
  if (design !== undefined && semantics?.private !== undefined && design !== semantics.private) {
    throw new CommandError(
      `there are two designs of private state, ${semantics.private} and ${design}. Give one of them.`,
    );
  }
  return requirePossible({ ...semantics, ...(decorators && { decorators }), ...(design && { private: design }) });
}

/** Refuses settings that cannot hold together. */
export function requirePossible(given: Partial<Semantics>): Partial<Semantics> {
  try {
    resolveSemantics(given);
    return given;
  } catch (error) {
    throw error instanceof SemanticsError ? new CommandError(error.message) : error;
  }
}

export function settingsOf(argv: SemanticsArguments & HostArguments): RunSettings {
  return { semantics: givenSemanticsOf(argv), ...hostSettingsOf(argv) };
}

export function limitsOf(argv: Pick<ProgramArguments, 'timeout' | 'max-memory'>): Limits {
  return { timeoutSeconds: argv.timeout ?? Infinity, maxMegabytes: argv['max-memory'] };
}
