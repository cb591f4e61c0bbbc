/** The thread in which both runs of a comparison take place. It answers with the exit status. */

import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Program } from '../../src/host/index.ts';
import { loadEngine } from '../../src/host/load-engine.ts';
import { ComparisonReport } from '../../src/report/comparison.ts';
import { failureReport } from '../../src/report/failure.ts';
import { type Semantics, shortestSettings } from '../../src/spec/semantics.ts';
import { ChannelWriter } from '../../src/host/threads/channel.ts';
import { EXIT, statusOf } from './exit-status.ts';

export interface ComparisonAssignment {
  readonly program: Program;
  readonly semantics: Semantics;
  readonly format: 'text' | 'json';
  readonly color: boolean;
  readonly memory: SharedArrayBuffer;
}

const port = parentPort as MessagePort;

function perform({ program, semantics, format, color, memory }: ComparisonAssignment): number {
  const channel = new ChannelWriter(memory, () => port.postMessage('page'));
  const write = (text: string): void => channel.write('stdout', text);
  // As text, the outputs are written as they come, so they are whole, and a limit loses none of them.
  const report = format === 'text' ? new ComparisonReport(shortestSettings(semantics), color) : undefined;
  let parsingStatus: number = EXIT.fine;
  const comparison = loadEngine('traced').compare(program, {
    semantics,
    onStart: report && ((side) => write(report.heading(side))),
    onPrint: report && ((stream, text) => write(report.output(stream, text))),
    onEnd(outcome) {
      if (outcome.kind === 'syntax-error') parsingStatus = statusOf(outcome);
      if (report && outcome.kind !== 'completed') write(report.output('failed', failureReport(outcome, false)));
    },
  });
  write(report?.findings(comparison) ?? `${JSON.stringify(comparison)}\n`);
  return parsingStatus || (comparison.differs ? EXIT.failure : EXIT.fine);
}

port.once('message', (assignment: ComparisonAssignment) => port.postMessage(perform(assignment)));
