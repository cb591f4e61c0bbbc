import type { Argv } from 'yargs';
import type { CoverageArguments } from '../../src/cli/coverage/options.ts';
import { DEFAULT_TRACE_GROUP } from '../../src/trace/filter.ts';
import { specOption } from './spec.ts';

export const COVERAGE_FORMATS = ['text', 'json', 'html'] as const;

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
