/** One measurement of coverage, from its options to its report. */

import type { Outcome, Program, RunSettings } from '../../host/outcome.ts';
import { type CoverageFormat, coverageReport, formatCoverage } from '../../report/coverage/index.ts';
import type { Wording } from '../../report/spec-source/wording.ts';
import { loadCatalogue } from '../../report/trace/load-catalogue.ts';
import type { OutputFile } from '../../runner/files/output-file.ts';
import type { Limits } from '../../runner/threads/limits.ts';
import type { Semantics } from '../../spec/semantics.ts';
import { type CoverageTarget, createStepCounts, isSelected } from '../../trace/index.ts';
import { outputOf, printResult, wantsColors } from '../destinations.ts';
import { filterOf } from '../execute.ts';
import { CommandError } from '../exit-status.ts';
import { performTask } from '../guest.ts';
import { type SpecArguments, wordingOf } from '../wording.ts';

export interface SessionOptions extends SpecArguments {
  readonly format: CoverageFormat;
  readonly out: string | undefined;
  /** The option that gives `out`. */
  readonly outFlag: string;
  readonly trace: string | undefined;
  readonly lines?: string;
}

export class CoverageSession {
  private constructor(
    readonly target: CoverageTarget,
    readonly semantics: Semantics,
    private readonly format: CoverageFormat,
    private readonly out: OutputFile | undefined,
    private readonly wording: Wording | undefined,
  ) {}

  /** Throws a CommandError if the options are wrong. */
  static async open(options: SessionOptions, semantics: Semantics): Promise<CoverageSession> {
    const { format, trace, lines } = options;
    const filter = await filterOf({ trace, lines });
    const { algorithms } = loadCatalogue();
    if (!algorithms.some((each) => each.markers.length > 0 && isSelected(each, filter))) {
      throw new CommandError(`${filter.names.join(',')} has no steps to count.`);
    }
    const wording = format === 'json' ? undefined : await wordingOf(options, (each) => isSelected(each, filter));
    const out = outputOf(options.outFlag, options.out);
    const counts = createStepCounts(algorithms.flatMap(({ markers }) => markers).length);
    return new CoverageSession({ filter, counts }, semantics, format, out, wording);
  }

  /** Whether the report must be alone on standard output. */
  get needsOutput(): boolean {
    return this.out === undefined && this.format !== 'text';
  }

  /** Runs a program, and counts its steps. It rejects with a CommandError at a limit, and the steps until then count. */
  count(program: Program, limits: Limits, settings: RunSettings = { semantics: this.semantics }): Promise<Outcome> {
    const { filter, counts } = this.target;
    const target = { counts, filter: { ...filter, lines: filter.lines && { ...filter.lines, file: program.name } } };
    return performTask({ kind: 'count', program, settings, target }, limits);
  }

  async report(programs: number): Promise<void> {
    const { target, semantics, format, out, wording } = this;
    const report = coverageReport(loadCatalogue().algorithms, target.counts, {
      filter: target.filter,
      semantics,
      programs,
    });
    await printResult(
      formatCoverage(report, format, { color: out === undefined && wantsColors('stdout'), wording }),
      out,
    );
  }
}
