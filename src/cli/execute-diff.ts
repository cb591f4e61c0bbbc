/** From the command line of `spec-eval diff` to an exit status. */

import { diff, type DiffReport, diffText } from '../differential/diff/index.ts';
import type { Program } from '../host/outcome.ts';
import { paletteFor } from '../report/trace/terminal.ts';
import type { OutputFile } from '../runner/files/output-file.ts';
import { DEFAULT_MAX_MEGABYTES } from '../runner/threads/threads.ts';
import { givenSemanticsOf, type ProgramArguments, settingsOf } from './arguments.ts';
import { type BaselineArguments, type BaselineFile, baselineOf } from './baseline.ts';
import { outputOf, printResult, wantsColors } from './destinations.ts';
import { asCommandError, type EngineArguments, engineChoiceOf } from './engines.ts';
import { programOf } from './program-of.ts';
import { CommandError, EXIT } from './exit-status.ts';
import { performTask } from './guest.ts';
import { type HostArguments, hostSettingsOf } from './host-arguments.ts';
import { type SpecArguments, wordingOf } from './wording.ts';

export interface DiffArguments
  extends
    EngineArguments,
    BaselineArguments,
    SpecArguments,
    HostArguments,
    Pick<ProgramArguments, 'eval' | 'script' | 'module' | 'out' | 'tsconfig'> {}

function statusOf({ files }: DiffReport, baseline: BaselineFile | undefined): number {
  const differs = files.some(({ results }) => results.some(({ difference }) => difference !== undefined));
  if (baseline?.hasNews ?? differs) return EXIT.failure;
  const endings = files.map(({ reference }) => reference.ending);
  if (endings.some((ending) => ending.kind === 'crash' && !/out of memory/i.test(ending.detail))) return EXIT.fault;
  if (files.some(({ reference }) => reference.missing !== undefined)) return EXIT.limit;
  return endings.some(({ kind }) => kind === 'crash' || kind === 'timeout') ? EXIT.limit : EXIT.fine;
}

/** The engines run in processes of their own. A run here first shows whether a program imports the output file. */
export async function checkImports(programs: readonly Program[], argv: DiffArguments): Promise<void> {
  const limits = { timeoutSeconds: argv.timeout, maxMegabytes: DEFAULT_MAX_MEGABYTES };
  for (const program of programs) {
    await performTask({ kind: 'run', program, settings: settingsOf(argv), format: 'text' }, limits).catch((error) => {
      if (!(error instanceof CommandError)) throw error;
    });
  }
}

export async function executeDiff(files: readonly string[], argv: DiffArguments): Promise<void> {
  const settings = hostSettingsOf(argv);
  const programs = (files.length > 0 ? files : [undefined]).map((file) => ({
    ...programOf({ ...argv, file }),
    settings,
  }));
  const baseline = baselineOf(argv, argv.out);
  const out = outputOf('--out', argv.out);
  if (out?.identity !== undefined) await checkImports(programs, argv);
  const report = await diff(programs, { ...engineChoiceOf(argv), semantics: givenSemanticsOf(argv) }).catch(
    asCommandError,
  );
  baseline?.checkFiles(report);
  process.exitCode = statusOf(report, baseline);
  if (argv.format === 'json')
    await printResult(`${JSON.stringify({ ...report, baseline: baseline?.report }, undefined, 2)}\n`, out);
  else await printText(report, argv, out);
  baseline?.conclude();
}

async function printText(report: DiffReport, argv: DiffArguments, out: OutputFile | undefined): Promise<void> {
  const cited = report.files.flatMap(({ results }) => results.flatMap(({ difference }) => difference?.steps ?? []));
  const wording = await wordingOf(argv, ({ clause }) => cited.some((step) => step.clause === clause));
  await printResult(diffText(report, { paint: paletteFor(out === undefined && wantsColors('stdout')), wording }), out);
}
