/** The thread in which guests run, one after another. It first says that it is ready. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { sleep } from '../../host/loop/sleep.ts';
import { loadEngine } from '../load-engine.ts';
import { perform } from '../perform.ts';
import { ChannelWriter } from './channel.ts';
import type { Assignment, OutputRead } from './supervise.ts';

const port = parentPort as MessagePort;
const engine = loadEngine(workerData);

port.on('message', ({ task, memory, outputFiles }: Assignment) => {
  engine.watchReads((file) => {
    if (!outputFiles.includes(file)) return;
    port.postMessage({ readsOutput: file } satisfies OutputRead);
    // Until the supervisor ends this thread.
    sleep(Infinity);
  });
  const channel = new ChannelWriter(memory, () => port.postMessage('page'));
  port.postMessage(perform(task, engine, (stream, text) => channel.write(stream, text)));
});
port.postMessage('ready');
