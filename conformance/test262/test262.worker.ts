import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import type * as Engine from '../../src/host/engine.ts';
import type { Semantics } from '../../src/spec/semantics.ts';
import type { TestFile } from './checkout.ts';
import { FileRunner } from './run-file.ts';

export interface WorkerSettings {
  harness: string;
  traced: boolean;
  semantics: Semantics;
}

const { harness, traced, semantics } = workerData as WorkerSettings;
const bundle = new URL(`./engine-${traced ? 'traced' : 'plain'}.js`, import.meta.url);
const engine = (await import(bundle.href)) as typeof Engine;
const runner = new FileRunner(engine.runTest262Scenario, harness, semantics);

workerpool.worker({ run: (test: TestFile) => runner.run(test) });
