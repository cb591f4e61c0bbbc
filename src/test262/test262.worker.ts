import { workerData } from 'node:worker_threads';
import workerpool from 'workerpool';
import { loadEngine } from '../runner/load-engine.ts';
import type { Semantics } from '../spec/semantics.ts';
import { type CoverageTarget, DEFAULT_TRACE_GROUP } from '../trace/index.ts';
import type { TestFile } from './checkout.ts';
import { FileRunner, type TestResult } from './run-file.ts';

export interface WorkerSettings {
  harness: string;
  /** Whether to make a trace of each test, and discard it. */
  traced: boolean;
  fastPaths: boolean;
  semantics: Semantics;
  /** It takes the traced engine. */
  coverage?: CoverageTarget;
}

const { harness, traced, fastPaths, semantics, coverage } = workerData as WorkerSettings;
const engine = loadEngine(traced || coverage || !fastPaths ? 'traced' : 'plain');
const runner = new FileRunner(engine.runTest262Scenario, harness, semantics);

function run(test: TestFile): TestResult {
  const action = (): TestResult => runner.run(test);
  if (coverage) return engine.withCounter(coverage, action);
  return traced ? engine.withTracer({ names: [DEFAULT_TRACE_GROUP] }, () => {}, action) : action();
}

workerpool.worker({ run });
