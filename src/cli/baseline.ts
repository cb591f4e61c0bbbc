/** `--baseline` and `--update-baseline`. */

import { readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { Baseline } from '../differential/baseline/baseline.ts';
import { differencesOf } from '../differential/baseline/differences.ts';
import { BaselineError, baselineText, type Entry, parseBaseline } from '../differential/baseline/file.ts';
import { counted, type DiffReport } from '../differential/diff/index.ts';
import { systemReason } from '../host/input/read-source.ts';
import { escapeControls } from '../report/trace/terminal.ts';
import type { OutputFile } from '../runner/files/output-file.ts';
import { type SemanticsArguments, semanticsOf } from './arguments.ts';
import { outputOf } from './destinations.ts';
import { CommandError } from './exit-status.ts';

export interface BaselineArguments extends SemanticsArguments {
  baseline?: string | undefined;
  'update-baseline'?: boolean | undefined;
}

function readEntries(path: string, isUpdate: boolean): Entry[] {
  try {
    const text = readFileSync(path, 'utf8');
    return isUpdate && text.trim() === '' ? [] : parseBaseline(text);
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    if (isMissing && isUpdate) return [];
    if (isMissing) throw new CommandError(`there is no baseline ${path}. --update-baseline makes it.`);
    const reason = error instanceof BaselineError ? error.message : systemReason(error);
    throw new CommandError(`cannot use the baseline ${path}: ${reason}.`);
  }
}

function entryLine(label: string, { engine, file, test, cause, differences }: Entry): string {
  const subject = file ?? test ?? cause ?? 'an example';
  return escapeControls(`${label}: ${engine}, ${subject} (${differences[0]?.slice(0, 100)})`);
}

const MAX_LISTED = 20;

export class BaselineFile extends Baseline {
  private readonly output: OutputFile | undefined;

  constructor(
    private readonly path: string,
    argv: BaselineArguments,
  ) {
    const isUpdate = argv['update-baseline'] === true;
    const output = isUpdate ? outputOf('--baseline', path) : undefined;
    super(readEntries(path, isUpdate), semanticsOf(argv));
    this.output = output;
  }

  get isUpdate(): boolean {
    return this.output !== undefined;
  }

  /** Whether the command is to fail. */
  get hasNews(): boolean {
    return !this.isUpdate && this.report.new.length > 0;
  }

  checkFiles({ files }: DiffReport): void {
    for (const { file: name, reference, results } of files) {
      const file = /^\[\w+\]$/.test(name) ? name : relative(dirname(this.path), name).replaceAll(sep, '/');
      for (const { engine, verdict, observation, difference } of results) {
        if (difference !== undefined) this.check({ engine, file, differences: differencesOf(reference, observation) });
        else if (verdict === 'same' || verdict === 'implementation-defined')
          this.check({ engine, file, differences: [] });
      }
    }
  }

  /** Writes the file, if that was asked for, and says on standard error how the run stands to it. */
  conclude(): void {
    this.output?.replace(baselineText(this.updated()));
    const { accepted, new: added, fixed } = this.report;
    const listed = (label: string, entries: readonly Entry[]): string[] => [
      ...entries.slice(0, MAX_LISTED).map((entry) => entryLine(label, entry)),
      ...(entries.length > MAX_LISTED ? [`${label}: ${entries.length - MAX_LISTED} more`] : []),
    ];
    const advice = added.length + fixed.length > 0 ? ' --update-baseline records that.' : '';
    const summary = this.isUpdate
      ? `Updated ${this.path}: ${counted(added.length, 'divergence')} added, ${fixed.length} removed, ${accepted.length} kept.`
      : `${this.path}: ${counted(added.length, 'new divergence')}, ${fixed.length} fixed, ${accepted.length} accepted.${advice}`;
    process.stderr.write(
      `${[...listed('Fixed', fixed), ...(this.isUpdate ? [] : listed('New', added)), summary].join('\n')}\n`,
    );
  }
}

/** @param report The file that the command's report goes to. */
export function baselineOf(argv: BaselineArguments, report?: string): BaselineFile | undefined {
  const { baseline: path } = argv;
  if (path === undefined) {
    if (argv['update-baseline']) throw new CommandError('--update-baseline needs --baseline FILE.');
    return undefined;
  }
  if (path === '' || path === '-') throw new CommandError('--baseline takes the name of a file.');
  if (report !== undefined && resolve(report) === resolve(path))
    throw new CommandError(`the report would overwrite the baseline ${path}. Choose another name.`);
  return new BaselineFile(path, argv);
}
