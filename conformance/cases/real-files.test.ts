/** Programs in the form of public bug reports. Each folder's `main.*` prints its `main.out`, with no flag. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { specEval } from '../../src/testing/command-line.ts';

const ROOT = join(import.meta.dirname, 'real-files');

test.for(readdirSync(ROOT))('%s', (name) => {
  const cwd = join(ROOT, name);
  const main = readdirSync(cwd).find((file) => /^main\.[cm]?[jt]s$/.test(file));
  const { status, stdout, stderr } = specEval(['run', main], { cwd });
  expect([stdout, stderr, status]).toEqual([readFileSync(join(cwd, 'main.out'), 'utf8'), '', 0]);
});
