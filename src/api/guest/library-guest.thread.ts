/** The thread in which the library's guests run, one after another. It first says that it is ready. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import type { Side } from '../../host/compare/comparison.ts';
import { loadEngine } from '../../host/load-engine.ts';
import type { Outcome } from '../../host/outcome.ts';
import { ChannelWriter } from '../../host/threads/channel.ts';
import type * as Api from '../types.ts';
import { type Result, STREAM_OF_SIDE, type Task } from './protocol.ts';

const port = parentPort as MessagePort;
const engine = loadEngine(workerData);

/** A fault is thrown, which ends the thread. */
function publicOutcome(outcome: Outcome): Api.Outcome {
  if (outcome.kind === 'completed') return outcome;
  if (outcome.kind === 'fault') throw Object.assign(new Error('the engine failed'), { stack: outcome.detail });
  if (outcome.kind === 'syntax-error') {
    const { kind, message, isLimit } = outcome;
    const { file, line, column } = outcome.excerpt;
    return isLimit ? { kind: 'limit', limit: 'source', message } : { kind, message, loc: { file, line, column } };
  }
  const { kind, origin, shown, error, excerpt } = outcome;
  const loc = excerpt === undefined ? null : { file: excerpt.file, line: excerpt.line, column: excerpt.column };
  return { kind, origin, value: shown, ...(error && { error }), loc };
}

function perform({ kind, program, semantics, filter }: Task, channel: ChannelWriter): Result {
  if (kind === 'run') {
    return publicOutcome(engine.run(program, { semantics, print: (stream, text) => channel.write(stream, text) }));
  }
  if (kind === 'trace') {
    const emit = (event: Api.TraceEvent): void => channel.write('stdout', `${JSON.stringify(event)}\n`);
    return publicOutcome(engine.runWithEvents(program, { semantics, filter, emit }));
  }
  let running: Side = 'standard';
  let refusal: Api.Limit | undefined;
  const comparison = engine.compare(program, {
    semantics,
    onStart: (side) => (running = side),
    onPrint: (_stream, text) => channel.write(STREAM_OF_SIDE[running], text),
    onEnd(outcome) {
      const ending = publicOutcome(outcome);
      if (ending.kind === 'limit') refusal = ending;
    },
  });
  return refusal ?? { kind: 'compared', ...comparison };
}

port.on('message', (task: Task & { memory: SharedArrayBuffer }) =>
  port.postMessage(perform(task, new ChannelWriter(task.memory, () => port.postMessage('page')))),
);
port.postMessage('ready');
