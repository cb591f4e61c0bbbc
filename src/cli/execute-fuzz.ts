/** From the command line of `spec-eval fuzz` to an exit status. */

import { randomInt } from 'node:crypto';
import cliProgress from 'cli-progress';
import {
  type Campaign,
  campaignText,
  findingText,
  fuzz,
  type FuzzReport,
  type ProgramKind,
  SaveError,
} from '../differential/fuzz/index.ts';
import { paletteFor } from '../report/trace/terminal.ts';
import { cannotWrite, prepareFolder } from '../runner/files/output-file.ts';
import { type BaselineArguments, type BaselineFile, baselineOf } from './baseline.ts';
import { GeneratedCoverage } from './coverage/generated.ts';
import { type CoverageArguments, coverageOf } from './coverage/options.ts';
import { printResult, wantsColors } from './destinations.ts';
import { asCommandError, type EngineArguments, engineChoiceOf } from './engines.ts';
import { CommandError, EXIT } from './exit-status.ts';
import { semanticsOf } from './arguments.ts';
import { wordingOf } from './wording.ts';

export interface FuzzArguments extends EngineArguments, BaselineArguments, CoverageArguments {
  runs: number;
  seed: number | undefined;
  programs: ProgramKind | undefined;
  'max-findings': number;
  'include-known': boolean | undefined;
  out: string | undefined;
}

/** How often a log, as opposed to a terminal, is told of progress, in milliseconds. */
const LOG_INTERVAL = 10_000;

/** A bar on standard error, which gives way while something else is printed. */
class Progress {
  private bar: cliProgress.SingleBar | undefined = undefined;
  private lastLogged = Date.now();

  constructor(
    private readonly runs: number,
    private readonly seed: number,
  ) {}

  show({ engine, tally, findings }: Campaign): void {
    const status = `${tally.runs}/${this.runs} programs on ${engine.name} from seed ${this.seed}, ${findings.length} found`;
    if (process.stderr.isTTY) {
      if (this.bar === undefined) {
        this.bar = new cliProgress.SingleBar({
          format: '{bar} {status}',
          clearOnComplete: true,
          linewrap: true,
          barsize: 20,
        });
        this.bar.start(this.runs, tally.runs, { status });
      }
      this.bar.update(tally.runs, { status });
    } else if (Date.now() - this.lastLogged >= LOG_INTERVAL) {
      this.lastLogged = Date.now();
      process.stderr.write(`${status}\n`);
    }
  }

  hide(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}

function statusOf({ campaigns }: FuzzReport, baseline: BaselineFile | undefined): number {
  if (baseline?.hasNews ?? campaigns.some(({ findings }) => findings.length > 0)) return EXIT.failure;
  const idle = campaigns.find(({ tally }) => tally.unsupported + tally.unknown === tally.runs);
  if (idle === undefined) return EXIT.fine;
  if (idle.tally.unknown > 0)
    throw new CommandError('the reference ran no program in time. --timeout sets that limit.', EXIT.limit);
  throw new CommandError(`${idle.engine.name} lacks the syntax of every program, so nothing was compared.`);
}

export async function executeFuzz(argv: FuzzArguments): Promise<void> {
  const { runs, seed = randomInt(2 ** 31), out, format } = argv;
  const choice = engineChoiceOf(argv);
  const baseline = baselineOf(argv);
  const wording = format === 'text' ? await wordingOf({ spec: argv.spec }, () => true) : undefined;
  const style = { paint: paletteFor(wantsColors('stdout')), wording };
  if (out !== undefined) prepareFolder('--out', out);
  const session = await coverageOf(argv, semanticsOf(argv), format === 'json');
  const coverage = session && new GeneratedCoverage(session, argv.timeout);
  const print = async (text: string): Promise<unknown> =>
    session?.needsOutput ? process.stderr.write(text) : printResult(text);
  const progress = new Progress(runs, seed);
  const report = await fuzz({
    ...choice,
    runs,
    seed,
    out,
    programs: argv.programs ?? (argv.decorators ? 'decorated' : undefined),
    baseline,
    // An update that stopped early would leave out what the next run finds.
    maxFindings: baseline?.isUpdate ? Infinity : argv['max-findings'],
    includesKnown: argv['include-known'],
    async onProgress(campaign, program) {
      progress.show(campaign);
      await coverage?.add(program);
    },
    async onFinding(campaign, finding) {
      progress.hide();
      if (format === 'text') await print(findingText(campaign, finding, style));
    },
  })
    .catch((error) =>
      error instanceof SaveError ? Promise.reject(cannotWrite(error.path, error.cause)) : asCommandError(error),
    )
    .finally(() => progress.hide());
  const summaries = report.campaigns.map((campaign) => campaignText(campaign, seed, runs));
  await print(
    format === 'json'
      ? `${JSON.stringify({ ...report, baseline: baseline?.report }, undefined, 2)}\n`
      : summaries.join('\n'),
  );
  await coverage?.report();
  process.exitCode = statusOf(report, baseline);
  baseline?.conclude();
}
