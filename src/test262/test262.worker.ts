import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import { loadEngine } from '../runner/load-engine.ts';
import type { Semantics } from '../spec/semantics.ts';
import type { CoverageTarget } from '../trace/index.ts';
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
const engine = loadEngine(traced || coverage ? 'traced' : 'plain');
const runner = new FileRunner(engine.runTest262Scenario, harness, semantics);

workerpool.worker({
  run: (test: TestFile) => (coverage ? engine.withCounter(coverage, () => runner.run(test)) : runner.run(test)),
});
