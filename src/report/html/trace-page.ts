/** The page that `--format html` writes. docs/trace.md describes it for users. */

import { readFileSync } from 'node:fs';
import type { Outcome, Program } from '../../host/outcome.ts';
import { departures, type Semantics } from '../../spec/semantics.ts';
import { hasOnlyRows, type TraceFilter } from '../../trace/index.ts';
import { failureReport } from '../failure.ts';
import type { Wording } from '../spec-source/wording.ts';
import { PageEncoder } from './encoder.ts';
import { viewerMarkup } from './markup.ts';
import { PAGE_VERSION, type PageData, type PageEnding } from './page-data.ts';
import { Recorder } from './recorder.ts';
import { MAX_PRINTED_TEXT } from './records.ts';
import { htmlPage } from './shell.ts';

export interface TracedRun {
  readonly program: Program;
  readonly filter: TraceFilter;
  readonly semantics: Semantics;
  readonly wording?: Wording;
}

/** The run was ended from outside, at a limit. */
export interface Stopped {
  readonly kind: 'stopped';
  readonly reason: string;
}

const MAX_HEADLINE = 400;

/** A bundle lies beside what the build made of `page/`, and the source does not. */
function builtFile(name: string): string {
  return readFileSync(
    new URL(`${import.meta.url.endsWith('.ts') ? '../../../dist' : '.'}/${name}`, import.meta.url),
    'utf8',
  );
}

const cut = (text: string, length: number): string => (text.length > length ? `${text.slice(0, length)}…` : text);

function headlineOf(outcome: Exclude<Outcome, { kind: 'completed' }>): string {
  if (outcome.kind === 'fault') return 'spec-eval failed. This is a bug in spec-eval, not in the program.';
  if (outcome.kind === 'syntax-error') return `SyntaxError: ${outcome.message}`;
  const { origin, error, shown } = outcome;
  const what = error === undefined ? shown : [error.name, error.message].filter(Boolean).join(': ');
  return `Uncaught ${origin === 'rejection' ? '(in promise) ' : ''}${what.replaceAll('\n', ' ')}`;
}

function endingOf(outcome: Outcome | Stopped): PageEnding {
  if (outcome.kind === 'completed') return { kind: 'completed', headline: 'The program ran to its end.' };
  if (outcome.kind === 'stopped') {
    return { kind: 'stopped', headline: outcome.reason[0].toUpperCase() + outcome.reason.slice(1) };
  }
  const report = cut(failureReport(outcome, false), MAX_PRINTED_TEXT);
  return { kind: 'failed', headline: cut(headlineOf(outcome), MAX_HEADLINE), report };
}

function filterText({ names, lines }: TraceFilter): string {
  const range = lines && ` --lines ${lines.first}-${Number.isFinite(lines.last) ? lines.last : ''}`;
  return `--trace ${names.join(',')}${range ?? ''}`;
}

export class TracePage {
  private readonly encoder: PageEncoder;
  private readonly recorder: Recorder;

  constructor(private readonly run: TracedRun) {
    this.encoder = new PageEncoder(run.program, run.wording);
    this.recorder = new Recorder(this.encoder);
  }

  /** Takes whole lines, as `createRecordWriter` writes them. */
  take(lines: string): void {
    this.recorder.take(lines);
  }

  /** The page, and a sentence on what it leaves out, if it does. */
  finish(outcome: Outcome | Stopped): { html: string; omission: string | undefined } {
    const { program, filter, semantics } = this.run;
    const omission = this.recorder.finish();
    const ending = endingOf(outcome);
    const { eventCount } = this.recorder;
    const html = htmlPage({
      title: `${program.name} · spec-eval trace`,
      body: viewerMarkup({
        name: program.name,
        filter: filterText(filter),
        departures: departures(semantics),
        eventCount,
        ending,
        omission,
      }),
      styles: builtFile('viewer.css'),
      script: builtFile('viewer.js'),
      data: {
        version: PAGE_VERSION,
        hasOutline: hasOnlyRows(filter),
        ending,
        lines: filter.lines && { first: filter.lines.first, last: filter.lines.last },
        ...this.encoder.trace(),
      } satisfies PageData,
    });
    return { html, omission };
  }
}
