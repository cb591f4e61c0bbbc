/** Runs test262 on other engines, and groups the failures by cause. */

import { resolveSemantics } from '../../extensions/settings.ts';
import { algorithmTitle } from '../../report/trace/phrases.ts';
import type { Semantics } from '../../spec/semantics.ts';
import type { TestFile } from '../../test262/checkout.ts';
import { SPEC_REVISIONS } from '../../trace/index.ts';
import type { Baseline } from '../baseline/baseline.ts';
import { differencesOf } from '../baseline/differences.ts';
import { type Diagnosis, diagnose, type Oracle } from '../diff/index.ts';
import { type Difference, type Engine, type EngineChoice, type Observation, withEngines } from '../engines/index.ts';
import { causeOf } from '../fuzz/symptom.ts';
import { type FailedRun, runTest } from './run-test.ts';

export interface FailureGroup {
  readonly cause: string;
  readonly tests: string[];
  readonly example: {
    readonly test: string;
    readonly mode: string;
    readonly reference: Observation;
    readonly observation: Observation;
    readonly difference: Difference & Diagnosis;
  };
}

export interface EngineSummary {
  readonly engine: { readonly name: string; readonly version: string };
  /** In files. Those that fail as the baseline says are `accepted`, and not `failed`. */
  readonly total: { passed: number; failed: number; accepted: number; skipped: number };
  readonly skippedByReason: Record<string, number>;
  /** The largest first. */
  readonly groups: FailureGroup[];
}

/** Plain data: a later version may add fields, and changes none. */
export interface SuiteReport {
  readonly version: 1;
  readonly revisions: typeof SPEC_REVISIONS;
  readonly semantics: Semantics;
  readonly engines: readonly EngineSummary[];
}

export interface SuiteOptions extends EngineChoice {
  readonly harness: string;
  /** Each has a reference and engines of its own. */
  readonly workers: number;
  readonly baseline?: Baseline;
  onProgress?(done: number, failed: number): void;
}

/** The cause, where the failure tells it without a trace. A failed assertion's message is the test's, and tells none. */
function evidentCause({ lacks, expected, actual, difference }: FailedRun): string | undefined {
  if (lacks !== undefined) return `lacks ${lacks}`;
  const { ending } = actual;
  const isOwnError = ending.kind === 'threw' && /^(Type|Reference|Syntax|Range)Error$/.test(ending.error ?? '');
  const isInvalid = expected.ending.kind === 'threw' && expected.ending.phase === 'early';
  return isOwnError || isInvalid || ending.kind === 'crash' ? causeOf({ ...difference, steps: [] }, actual) : undefined;
}

async function addFailure(oracle: Oracle, engine: Engine, groups: FailureGroup[], run: FailedRun): Promise<void> {
  const { mode, program, expected, actual } = run;
  const join = (cause?: string): unknown => groups.find((group) => group.cause === cause)?.tests.push(program.name);
  const evident = evidentCause(run);
  if (join(evident)) return;
  const difference = {
    ...run.difference,
    ...(await diagnose(oracle, program, expected, actual, run.difference, { engine, isQuick: true })),
  };
  const [step] = difference.steps;
  const place = step ? `at ${algorithmTitle(step)}` : `in ${program.name.replace(/\/[^/]*$/, '')}`;
  const traced = difference.explainedBy
    ? causeOf(difference, actual)
    : `${actual.ending.kind === 'timeout' ? 'hangs' : 'fails'} ${place}`;
  const cause = evident ?? traced;
  const example = { test: program.name, mode, reference: expected, observation: actual, difference };
  if (!join(cause)) groups.push({ cause, tests: [program.name], example });
}

/** Rejects with an EngineError. */
export async function runSuiteOn(tests: readonly TestFile[], options: SuiteOptions): Promise<SuiteReport> {
  const { harness, workers, baseline, onProgress, ...choice } = options;
  const semantics = resolveSemantics(choice.semantics);
  const summaries: EngineSummary[] = [];
  let [next, done, failed] = [0, 0, 0];

  async function record(oracle: Oracle, engine: Engine, test: TestFile, summary: EngineSummary): Promise<void> {
    const { total, skippedByReason, groups } = summary;
    const result = await runTest(oracle, engine, test, harness);
    if (result.status === 'skip') {
      total.skipped++;
      skippedByReason[result.reason] = (skippedByReason[result.reason] ?? 0) + 1;
      return;
    }
    const runs = result.status === 'pass' ? [] : result.runs;
    const differences = runs.flatMap((run) =>
      differencesOf(run.expected, run.actual).map((each) => `${run.mode}: ${each}`),
    );
    const isAccepted = baseline?.check({ engine: engine.name, test: test.id, differences });
    if (runs.length === 0) total.passed++;
    else if (isAccepted) total.accepted++;
    else {
      total.failed++;
      failed++;
      await addFailure(oracle, engine, groups, runs[0]);
    }
  }

  const work = (): Promise<void> =>
    withEngines(choice, async (reference, engines) => {
      for (const [index, { name, version }] of engines.entries()) {
        const total = { passed: 0, failed: 0, accepted: 0, skipped: 0 };
        summaries[index] ??= { engine: { name, version }, total, skippedByReason: {}, groups: [] };
      }
      while (next < tests.length) {
        const test = tests[next++];
        for (const [index, engine] of engines.entries())
          await record({ reference, semantics }, engine, test, summaries[index]);
        onProgress?.(++done, failed);
      }
    });
  const count = Math.max(1, Math.min(workers, tests.length));
  // If one worker fails, the others take no further test.
  await Promise.all(Array.from({ length: count }, work)).finally(() => (next = tests.length));
  for (const { groups } of summaries) {
    for (const group of groups) group.tests.sort();
    groups.sort((first, second) => second.tests.length - first.tests.length || (first.cause < second.cause ? -1 : 1));
  }
  return { version: 1, revisions: SPEC_REVISIONS, semantics, engines: summaries };
}
