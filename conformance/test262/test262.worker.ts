import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import type * as Engine from '../../src/host/engine.ts';
import type { Semantics } from '../../src/spec/semantics.ts';
import type { CoverageTarget } from '../../src/trace/index.ts';
import type { TestFile } from './checkout.ts';
import { FileRunner } from './run-file.ts';

export interface WorkerSettings {
  harness: string;
  traced: boolean;
  semantics: Semantics;
  /** It takes the traced engine. */
  coverage?: CoverageTarget;
}

const { harness, traced, semantics, coverage } = workerData as WorkerSettings;
const bundle = new URL(`./engine-${traced || coverage ? 'traced' : 'plain'}.js`, import.meta.url);
const engine = (await import(bundle.href)) as typeof Engine;
const runner = new FileRunner(engine.runTest262Scenario, harness, semantics);

workerpool.worker({
  run: (test: TestFile) => (coverage ? engine.withCounter(coverage, () => runner.run(test)) : runner.run(test)),
});
