/** The thread in which the guest runs. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type * as Engine from '../../src/host/engine.ts';
import type { Outcome, Program, Stream } from '../../src/host/index.ts';
import type { Wording } from '../../src/report/spec-source/wording.ts';
import type { Semantics } from '../../src/spec/semantics.ts';
import type { TraceFilter } from '../../src/trace/index.ts';
import { ChannelWriter } from '../../src/host/threads/channel.ts';
import type { Format } from './options.ts';

export interface Assignment {
  readonly program: Program;
  readonly semantics: Semantics;
  readonly filter: TraceFilter | undefined;
  readonly wording?: Wording;
  readonly format: Format;
  readonly colors: Readonly<Record<Stream, boolean>>;
  readonly memory: SharedArrayBuffer;
}

export type WorkerMessage = 'reset' | Outcome;

const port = parentPort as MessagePort;

function post(message: WorkerMessage): void {
  port.postMessage(message);
}

function loadEngine(variant: 'plain' | 'traced'): Promise<typeof Engine> {
  return import(new URL(`./engine-${variant}.js`, import.meta.url).href);
}

async function perform({ program, semantics, filter, wording, format, colors, memory }: Assignment): Promise<Outcome> {
  const channel = new ChannelWriter(memory, () => post('reset'));
  const engine = await loadEngine(filter === undefined ? 'plain' : 'traced');
  if (filter === undefined && format === 'text') {
    return engine.run(program, { print: (stream, text) => channel.write(stream, text), colors, semantics });
  }
  const { createEagerWriter } = await import('./eager-writer.ts');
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

// A thread that is started ahead is told which engine to have ready. A failure shows when it is loaded again.
if (workerData !== undefined) loadEngine(workerData).catch(() => {});
port.once('message', async (assignment: Assignment) => post(await perform(assignment)));
