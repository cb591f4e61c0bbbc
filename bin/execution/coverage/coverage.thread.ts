/** The thread in which programs run, one after another, while their steps are counted. */

import { type MessagePort, parentPort } from 'node:worker_threads';
import type { Program } from '../../../src/host/index.ts';
import { loadEngine } from '../../../src/host/load-engine.ts';
import type { Semantics } from '../../../src/spec/semantics.ts';
import type { CoverageTarget } from '../../../src/trace/index.ts';

export interface CountingAssignment {
  readonly program: Program;
  readonly semantics: Semantics;
  readonly target: CoverageTarget;
}

const port = parentPort as MessagePort;
const engine = loadEngine('traced');

port.on('message', ({ program, semantics, target }: CountingAssignment) => {
  port.postMessage(engine.withCounter(target, () => engine.run(program, { print: () => {}, semantics })));
});
port.postMessage('ready');
