/** The thread in which both runs of a comparison take place. It answers whether the program ran, and ran alike. */

import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Comparison } from '../../src/host/compare/comparison.ts';
import type * as Engine from '../../src/host/engine.ts';
import type { Program } from '../../src/host/index.ts';
import { ComparisonReport } from '../../src/report/comparison.ts';
import { failureReport } from '../../src/report/failure.ts';
import { departures, type Semantics } from '../../src/spec/semantics.ts';
import { ChannelWriter } from './channel.ts';

export interface ComparisonAssignment {
  readonly program: Program;
  readonly semantics: Semantics;
  readonly format: 'text' | 'json';
  readonly color: boolean;
  readonly memory: SharedArrayBuffer;
}

const port = parentPort as MessagePort;

async function perform({ program, semantics, format, color, memory }: ComparisonAssignment): Promise<Comparison> {
  const channel = new ChannelWriter(memory, () => port.postMessage('reset'));
  const write = (text: string): void => channel.write('stdout', text);
  const engine: typeof Engine = await import(new URL('./engine-traced.js', import.meta.url).href);
  if (format === 'json') {
    const comparison = engine.compare(program, { semantics });
    write(`${JSON.stringify(comparison)}\n`);
    return comparison;
  }
  // The outputs are written as they come, so they are whole, and a limit loses none of them.
  const report = new ComparisonReport(departures(semantics), color);
  const comparison = engine.compare(program, {
    semantics,
    onStart: (side) => write(report.heading(side)),
    onPrint: (stream, text) => write(report.output(stream, text)),
    onEnd(outcome) {
      if (outcome.kind !== 'completed') write(report.output('failed', failureReport(outcome, false)));
    },
  });
  write(report.findings(comparison));
  return comparison;
}

port.once('message', async (assignment: ComparisonAssignment) => {
  const { differs, runs } = await perform(assignment);
  port.postMessage(!differs && runs.standard.ending.kind !== 'syntax-error');
});
