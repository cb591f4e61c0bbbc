/** From the command line of `spec-eval coverage` to an exit status. */

import type { Program, RunSettings } from '../../host/outcome.ts';
import type { CoverageFormat } from '../../report/coverage/index.ts';
import { failureReport } from '../../report/failure.ts';
import { escapeControls } from '../../report/trace/terminal.ts';
import type { Limits } from '../../runner/threads/limits.ts';
import { wantsColors } from '../destinations.ts';
import { programOf } from '../program-of.ts';
import { CommandError, EXIT } from '../exit-status.ts';
import { limitsOf, type ProgramArguments, semanticsOf, settingsOf } from '../arguments.ts';
import type { SpecArguments } from '../wording.ts';
import { findPrograms } from './find-programs.ts';
import { CoverageSession } from './session.ts';

export interface CoverProgramsArguments extends Omit<ProgramArguments, 'file' | 'format'>, SpecArguments {
  format: CoverageFormat;
  trace: string;
  lines: string | undefined;
}

/** Tells of a failure on standard error, and returns the program's exit status. */
async function cover(
  program: Program,
  session: CoverageSession,
  limits: Limits,
  settings: RunSettings,
): Promise<number> {
  try {
    const outcome = await session.count(program, limits, settings);
    if (outcome.kind === 'completed') return outcome.exitCode === undefined ? EXIT.fine : EXIT.failure;
    const name = outcome.kind === 'fault' || outcome.excerpt?.file !== program.name ? `In ${program.name}:` : '';
    process.stderr.write((name && `${escapeControls(name)}\n`) + failureReport(outcome, wantsColors('stderr')));
    return outcome.kind === 'fault' ? EXIT.fault : EXIT.failure;
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    process.stderr.write(`spec-eval: ${escapeControls(program.name)}: ${error.message}\n`);
    return error.status;
  }
}

export async function coverPrograms(paths: readonly string[], argv: CoverProgramsArguments): Promise<void> {
  const semantics = semanticsOf(argv);
  const settings = settingsOf(argv);
  const files = paths.length > 0 ? findPrograms(paths) : [undefined];
  const programs = files.map((file) => programOf({ ...argv, file }));
  const session = await CoverageSession.open({ ...argv, outFlag: '--out' }, semantics);
  let status: number = EXIT.fine;
  for (const program of programs) status = Math.max(status, await cover(program, session, limitsOf(argv), settings));
  process.exitCode = status;
  await session.report(programs.length);
}
