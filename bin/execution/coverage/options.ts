/** `--coverage`, for the commands that run programs for another purpose. */

import type { Argv } from 'yargs';
import type { CoverageFormat } from '../../../src/report/coverage/index.ts';
import type { Semantics } from '../../../src/spec/semantics.ts';
import { DEFAULT_TRACE_GROUP } from '../../../src/trace/filter.ts';
import { CommandError } from '../exit-status.ts';
import { type SpecArguments, specOption } from '../spec-option.ts';
import type { CoverageSession } from './session.ts';

export const COVERAGE_FORMATS = ['text', 'json', 'html'] as const;

export interface CoverageArguments extends SpecArguments {
  coverage: boolean | undefined;
  'coverage-format': CoverageFormat | undefined;
  'coverage-out': string | undefined;
  trace: string | undefined;
}

const last = <Value>(given: Value | Value[]): Value => (Array.isArray(given) ? (given.at(-1) as Value) : given);

export function coverageOptions<Others>(yargs: Argv<Others>): Argv<Others & CoverageArguments> {
  const valued = { type: 'string', requiresArg: true, coerce: last<string> } as const;
  return specOption(yargs)
    .options({
      coverage: { type: 'boolean', describe: 'List the steps of the specification that are reached and missed' },
      'coverage-format': { ...valued, choices: COVERAGE_FORMATS, defaultDescription: 'text', describe: 'Of that list' },
      'coverage-out': { ...valued, describe: 'Write it to this file instead of standard output' },
      trace: { ...valued, defaultDescription: DEFAULT_TRACE_GROUP, describe: 'Its groups or operations' },
    })
    .group(['coverage', 'coverage-format', 'coverage-out', 'trace'], 'Coverage:') as Argv<Others & CoverageArguments>;
}

/** Undefined without `--coverage`. `isOutputTaken` says that the command writes data to standard output. */
export async function coverageOf(
  argv: CoverageArguments,
  semantics: Semantics,
  isOutputTaken = false,
): Promise<CoverageSession | undefined> {
  const { coverage, 'coverage-format': format = 'text', 'coverage-out': out, trace, spec } = argv;
  if (!coverage) {
    const stray = (['coverage-format', 'coverage-out', 'trace'] as const).find((name) => argv[name]);
    if (stray !== undefined) throw new CommandError(`--${stray} has no effect here without --coverage.`);
    return undefined;
  }
  if (isOutputTaken && (out ?? '-') === '-') {
    throw new CommandError('standard output cannot hold the coverage too. Name a file with --coverage-out.');
  }
  const { CoverageSession } = await import('./session.ts');
  return CoverageSession.open({ format, out, trace, spec }, semantics);
}
