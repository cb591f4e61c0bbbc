/** The programs on which the fast paths are watched. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { STANDARD_SEMANTICS } from '../../src/spec/semantics.ts';
import { findHarness, findTests, selectShard } from '../../src/test262/checkout.ts';
import { FileRunner } from '../../src/test262/run-file.ts';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import type { Sample } from './bypassed.ts';

const OWN_PROGRAM = 'tools/check-shortcuts/every-fast-path.js';
/** These wait, or loop over all of Unicode. */
const SLOW_TESTS = /Atomics|property-escapes|CharacterClassEscapes|codeURI|literals\/regexp\/S7|comments\/S7|tco/;
const SHARD = { index: 1, count: 16 };

export function* samples(test262: string): Iterable<Sample> {
  const program = {
    name: OWN_PROGRAM,
    text: readFileSync(join(PROJECT_ROOT, OWN_PROGRAM), 'utf8'),
    goal: 'script',
  } as const;
  yield {
    name: OWN_PROGRAM,
    runOn(engine) {
      const outcome = engine.run(program, { print: () => {} });
      if (outcome.kind !== 'completed') throw new Error(`${OWN_PROGRAM} failed: ${JSON.stringify(outcome)}`);
    },
  };
  const harness = findHarness(test262);
  for (const test of selectShard(findTests(test262, []), SHARD).filter(({ id }) => !SLOW_TESTS.test(id))) {
    yield {
      name: test.id,
      runOn: (engine) => new FileRunner(engine.runTest262Scenario, harness, STANDARD_SEMANTICS).run(test),
    };
  }
}
