/** From the command line of `spec-eval diff` to an exit status. */

import { diff, type DiffReport, diffText } from '../differential/diff/index.ts';
import { paletteFor } from '../report/trace/terminal.ts';
import type { ProgramArguments } from './arguments.ts';
import { printResult, protectInput, wantsColors } from './destinations.ts';
import { asCommandError, type EngineArguments, engineChoiceOf } from './engines.ts';
import { programOf } from './program-of.ts';
import { EXIT } from './exit-status.ts';
import { type SpecArguments, wordingOf } from './wording.ts';

export interface DiffArguments
  extends EngineArguments, SpecArguments, Pick<ProgramArguments, 'eval' | 'script' | 'module' | 'out'> {}

function statusOf({ files }: DiffReport): number {
  if (files.some(({ results }) => results.some(({ difference }) => difference !== undefined))) return EXIT.failure;
  const endings = files.map(({ reference }) => reference.ending);
  if (endings.some((ending) => ending.kind === 'crash' && !/out of memory/i.test(ending.detail))) return EXIT.fault;
  return endings.some(({ kind }) => kind === 'crash' || kind === 'timeout') ? EXIT.limit : EXIT.fine;
}

export async function executeDiff(files: readonly string[], argv: DiffArguments): Promise<void> {
  const out = argv.out === '-' ? undefined : argv.out;
  const programs = (files.length > 0 ? files : [undefined]).map((file) => programOf({ ...argv, file }));
  if (out !== undefined)
    for (const [index, { path }] of programs.entries()) protectInput(out, files[index] === '-' ? 0 : path);
  const report = await diff(programs, engineChoiceOf(argv)).catch(asCommandError);
  process.exitCode = statusOf(report);
  if (argv.format === 'json') return printResult(`${JSON.stringify(report, undefined, 2)}\n`, out);
  const cited = report.files.flatMap(({ results }) => results.flatMap(({ difference }) => difference?.steps ?? []));
  const wording = await wordingOf(argv, ({ clause }) => cited.some((step) => step.clause === clause));
  await printResult(diffText(report, { paint: paletteFor(out === undefined && wantsColors('stdout')), wording }), out);
}
