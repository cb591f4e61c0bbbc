/** From the command line of `spec-eval coverage` to an exit status. */

import type { Program } from '../../../src/host/index.ts';
import type { CoverageFormat } from '../../../src/report/coverage/index.ts';
import { failureReport } from '../../../src/report/failure.ts';
import { escapeControls } from '../../../src/report/trace/terminal.ts';
import { protectInput, wantsColors } from '../destinations.ts';
import { programOf } from '../program-of.ts';
import { CommandError, EXIT } from '../exit-status.ts';
import type { ProgramArguments } from '../options.ts';
import { semanticsOf } from '../semantics-options.ts';
import type { SpecArguments } from '../spec-option.ts';
import { findPrograms } from './find-programs.ts';
import { CoverageRunner } from './runner.ts';
import { CoverageSession } from './session.ts';

export interface CoverProgramsArguments extends Omit<ProgramArguments, 'file' | 'format'>, SpecArguments {
  format: CoverageFormat;
  trace: string;
  lines: string | undefined;
}

/** Tells of a failure on standard error, and returns the program's exit status. */
async function cover(program: Program, runner: CoverageRunner): Promise<number> {
  try {
    const outcome = await runner.run(program);
    if (outcome.kind === 'completed') return EXIT.fine;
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
  const files = paths.length > 0 ? findPrograms(paths) : [undefined];
  const programs = files.map((file) => {
    const program = programOf({ ...argv, file });
    if (argv.out !== undefined) protectInput(argv.out, file === '-' ? 0 : program.path);
    return program;
  });
  const session = await CoverageSession.open(argv, semantics);
  const limits = { timeoutSeconds: argv.timeout ?? Infinity, maxMegabytes: argv['max-memory'] };
  const runner = new CoverageRunner(session, limits);
  let status: number = EXIT.fine;
  try {
    for (const program of programs) status = Math.max(status, await cover(program, runner));
  } finally {
    await runner.close();
  }
  process.exitCode = status;
  await session.report(programs.length);
}
