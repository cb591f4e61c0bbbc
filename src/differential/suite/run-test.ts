/** One test262 file on another engine, in each mode that it asks for. */

import { readFileSync } from 'node:fs';
import type { TestFile } from '../../test262/checkout.ts';
import { type Metadata, readMetadata } from '../../test262/metadata.ts';
import { modesOf } from '../../test262/run-file.ts';
import { outOfScopeFeature } from '../../test262/scope.ts';
import { ASYNC_COMPLETE, isAsyncReport } from '../../test262/verdict.ts';
import { judgeHosted, type Oracle, runAfter } from '../diff/index.ts';
import {
  type Difference,
  type Engine,
  firstDifference,
  type HostedProgram,
  type Observation,
} from '../engines/index.ts';

export interface FailedRun {
  readonly mode: string;
  readonly program: HostedProgram;
  readonly expected: Observation;
  readonly actual: Observation;
  readonly difference: Difference;
  /** The syntax that the engine lacks, if that is why. */
  readonly lacks?: string;
}

export type Result =
  | { readonly status: 'pass' }
  | { readonly status: 'skip'; readonly reason: string }
  | { readonly status: 'failure'; readonly runs: readonly FailedRun[] };

function passes({ negative, flags }: Metadata, { lines, ending }: Observation): boolean {
  if (negative !== undefined) {
    const phase = negative.phase === 'runtime' ? 'late' : 'early';
    return ending.kind === 'threw' && ending.phase === phase && (ending.error?.includes(negative.type) ?? true);
  }
  const reports = lines.filter(isAsyncReport);
  const isDone = reports.length > 0 && reports.every((line) => line === ASYNC_COMPLETE);
  return ending.kind === 'completed' && (isDone || !flags.includes('async'));
}

export async function runTest(oracle: Oracle, engine: Engine, test: TestFile, harness: string): Promise<Result> {
  let source: string, metadata: Metadata;
  try {
    source = readFileSync(test.path, 'utf8');
    metadata = readMetadata(source);
  } catch {
    return { status: 'skip', reason: 'the file or its front matter cannot be read' };
  }
  const feature = outOfScopeFeature(test.id, metadata.features, oracle.semantics);
  if (feature !== undefined) return { status: 'skip', reason: `the reference lacks ${feature}` };
  const runs: FailedRun[] = [];
  let reason: string | undefined;
  for (const mode of modesOf(metadata)) {
    // The host makes an onlyStrict test strict. The directive shares the first line, so that places are the file's.
    const isEdited = mode === 'strict' && !metadata.flags.includes('onlyStrict');
    const text = isEdited ? `'use strict';${/^\s*\/\*---/.test(source) ? '\n' : ''}${source}` : source;
    const goal = mode === 'module' ? mode : 'script';
    const settings = { host: 'test262', harness } as const;
    const program: HostedProgram = { name: test.id, path: test.path, text, goal, isEdited, settings };
    const expected = await oracle.reference.run(program, oracle.semantics);
    const actual = await runAfter(oracle, engine, program, expected);
    if (passes(metadata, actual)) continue;
    if (!passes(metadata, expected)) {
      reason = 'the reference does not pass it either';
      continue;
    }
    const { observation, difference } = await judgeHosted(oracle, engine, program, expected, actual);
    const lacks = observation.ending.kind === 'unsupported' ? observation.ending.detail : undefined;
    const isRefused = actual.ending.kind === 'threw' && actual.ending.phase === 'early';
    const failure = difference ?? (isRefused ? firstDifference(expected, actual) : undefined);
    if (failure !== undefined) runs.push({ mode, program, expected, actual, difference: failure, lacks });
    else reason = lacks ? `the engine lacks ${lacks}` : 'it rests on something that the engine need not keep';
  }
  if (runs.length > 0) return { status: 'failure', runs };
  return reason === undefined ? { status: 'pass' } : { status: 'skip', reason };
}
