/** `--coverage`, for the commands that run programs for another purpose. */

import type { CoverageFormat } from '../../report/coverage/index.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { CommandError } from '../exit-status.ts';
import type { SpecArguments } from '../wording.ts';
import type { CoverageSession } from './session.ts';

export interface CoverageArguments extends SpecArguments {
  coverage: boolean | undefined;
  'coverage-format': CoverageFormat | undefined;
  'coverage-out': string | undefined;
  trace: string | undefined;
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
  return CoverageSession.open({ format, out, outFlag: '--coverage-out', trace, spec }, semantics);
}
