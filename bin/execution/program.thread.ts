/** The thread in which the guest runs. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Outcome, Program, Stream } from '../../src/host/index.ts';
import { loadEngine } from '../../src/host/load-engine.ts';
import type { Wording } from '../../src/report/spec-source/wording.ts';
import type { Semantics } from '../../src/spec/semantics.ts';
import type { TraceFilter } from '../../src/trace/index.ts';
import { ChannelWriter } from '../../src/host/threads/channel.ts';
import { createEagerWriter } from './eager-writer.ts';
import type { Format } from './options.ts';

export interface Assignment {
  readonly program: Program;
  readonly semantics: Partial<Semantics>;
  readonly filter: TraceFilter | undefined;
  readonly wording?: Wording;
  readonly format: Format;
  readonly colors: Readonly<Record<Stream, boolean>>;
  readonly memory: SharedArrayBuffer;
}

export type WorkerMessage = 'page' | Outcome;

const port = parentPort as MessagePort;

function post(message: WorkerMessage): void {
  port.postMessage(message);
}

function perform({ program, semantics, filter, wording, format, colors, memory }: Assignment): Outcome {
  const channel = new ChannelWriter(memory, () => post('page'));
  const engine = loadEngine(filter === undefined ? 'plain' : 'traced');
  if (filter === undefined && format === 'text') {
    return engine.run(program, { print: (stream, text) => channel.write(stream, text), colors, semantics });
  }
  const writer = createEagerWriter(format, { color: colors.stdout, filter, wording, sources: engine }, (text) =>
    channel.write('stdout', text),
  );
  // Both streams of the program are in the events, which go to standard output.
  const outcome = engine.runWithEvents(program, {
    emit: writer.write,
    filter,
    semantics,
    colors: { stdout: colors.stdout, stderr: colors.stdout },
  });
  writer.flush();
  return outcome;
}

// A thread that is started ahead is told which engine to have ready.
if (workerData !== undefined) loadEngine(workerData);
port.once('message', (assignment: Assignment) => post(perform(assignment)));
