/** Finds the algorithms that fast paths bypass, by counting the steps of each program with them and without. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Engine } from '../../src/runner/load-engine.ts';
import { type Algorithm, createStepCounts } from '../../src/trace/index.ts';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { buildEngine } from '../build/build.ts';

export interface Sample {
  readonly name: string;
  runOn(engine: Engine): void;
}

const importEngine = (name: string): Promise<Engine> =>
  import(pathToFileURL(join(PROJECT_ROOT, `dist/${name}.js`)).href);

/** The traced engine, but with its fast paths on. */
async function engineWithBoth(): Promise<Engine> {
  const name = 'engine-shortcuts';
  try {
    await buildEngine(PROJECT_ROOT, 'traced', ['fast-paths'], name);
    return await importEngine(name);
  } finally {
    for (const extension of ['js', 'cjs', 'cache'])
      rmSync(join(PROJECT_ROOT, `dist/${name}.${extension}`), { force: true });
  }
}

/** Each algorithm that is bypassed, with the first sample that shows it. */
export async function findBypassed(
  algorithms: readonly Algorithm[],
  samples: Iterable<Sample>,
): Promise<Map<Algorithm, string>> {
  const [slow, fast] = [await importEngine('engine-traced'), await engineWithBoth()];
  const owners = algorithms.flatMap((algorithm) => algorithm.markers.map(() => algorithm));
  const counts = createStepCounts(owners.length);
  const count = (engine: Engine, sample: Sample): Float64Array => {
    counts.reached.fill(0);
    engine.withCounter({ filter: { names: ['all'] }, counts }, () => sample.runOn(engine));
    return counts.reached.slice();
  };
  const bypassed = new Map<Algorithm, string>();
  for (const sample of samples) {
    const [all, taken] = [count(slow, sample), count(fast, sample)];
    const found = owners.filter((owner, marker) => taken[marker] < all[marker] && !bypassed.has(owner));
    // A program that reads the clock or random numbers proves nothing.
    if (found.length === 0 || count(slow, sample).some((again, marker) => again !== all[marker])) continue;
    for (const algorithm of found) bypassed.set(algorithm, sample.name);
  }
  return bypassed;
}
