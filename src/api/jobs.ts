/** From the library's arguments to the runner's jobs, and from its results to the library's. */

import { SourceTooLarge } from '../host/input/read-source.ts';
import type { Outcome } from '../host/outcome.ts';
import { internalFault } from '../runner/processes/pool.ts';
import type { Job } from '../runner/processes/protocol.ts';
import type { Task } from '../runner/task.ts';
import { givenSemanticsOf, hostSettingsOf, limitsOf, programOf } from './arguments.ts';
import type * as Api from './types.ts';

/** Checks the program and the options that all jobs have. A program that is too large gets no job. */
export function jobOf<Given extends Task>(
  details: Omit<Given, 'program' | 'settings'>,
  given: Api.Program,
  options: Api.RunOptions,
): Job<Given> | Api.Limit {
  const [settings, limits] = [
    { semantics: givenSemanticsOf(options.semantics), ...hostSettingsOf(options) },
    limitsOf(options),
  ];
  try {
    return {
      task: { ...details, program: programOf(given, options.tsconfig), settings } as Given,
      limits,
      folder: process.cwd(),
    };
  } catch (error) {
    if (error instanceof SourceTooLarge) return { kind: 'limit', limit: 'source', message: error.message };
    throw error;
  }
}

export function publicOutcome(outcome: Outcome | Api.Limit): Api.Outcome {
  if (outcome.kind === 'completed' || outcome.kind === 'limit') return outcome;
  if (outcome.kind === 'fault') throw internalFault(outcome.detail);
  if (outcome.kind === 'syntax-error') {
    const { kind, message, rule, isLimit } = outcome;
    const { file, line, column } = outcome.excerpt;
    return isLimit
      ? { kind: 'limit', limit: 'source', message }
      : { kind, message, loc: { file, line, column }, ...(rule && { rule }) };
  }
  const { kind, origin, shown, error, excerpt, rule } = outcome;
  const loc = excerpt === undefined ? null : { file: excerpt.file, line: excerpt.line, column: excerpt.column };
  return { kind, origin, value: shown, ...(error && { error }), loc, ...(rule && { rule }) };
}
