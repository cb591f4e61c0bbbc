/** The thread in which the guest runs. */

import { type MessagePort, parentPort } from 'node:worker_threads';
import type * as Engine from '../../src/host/engine.ts';
import type { Outcome, Program, Stream } from '../../src/host/index.ts';
import { ChannelWriter } from './channel.ts';

export interface TraceRequest {
  readonly trace: string;
  readonly lines: string | undefined;
}

export interface Assignment {
  readonly program: Program;
  readonly trace: TraceRequest | undefined;
  readonly format: 'text' | 'json';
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

port.once('message', async ({ program, colors, memory }: Assignment) => {
  const channel = new ChannelWriter(memory, () => post('reset'));
  const { run } = await loadEngine('plain');
  post(run(program, { print: (stream, text) => channel.write(stream, text), colors }));
});
