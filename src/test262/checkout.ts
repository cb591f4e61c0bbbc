/** Finds the tests and the harness of a test262 checkout. */
import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** The run cannot start, for a reason that its user can mend. */
export class SetupError extends Error {}

export interface TestFile {
  /** Its path from the checkout's `test` folder, with forward slashes. */
  id: string;
  path: string;
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

function isDirectory(target: string): boolean {
  return statSync(target, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function exists(target: string): boolean {
  return statSync(target, { throwIfNoEntry: false }) !== undefined;
}

export function findHarness(checkout: string, harness?: string): string {
  const folder = path.resolve(harness ?? path.join(checkout, 'harness'));
  if (exists(path.join(folder, 'assert.js'))) return folder;
  const advice = harness === undefined ? '; name a harness folder with --harness' : '';
  throw new SetupError(`there is no assert.js in ${folder}${advice}`);
}

/** The tests at or under each path, or all of them, once each and sorted. */
export function findTests(checkout: string, paths: readonly string[]): TestFile[] {
  const root = path.resolve(checkout, 'test');
  if (!isDirectory(root)) throw new SetupError(`${checkout} is not a test262 checkout: it has no test folder`);
  const files = new Set<string>();
  for (const given of paths.length > 0 ? paths : ['.']) {
    const target = [root, checkout, '.'].map((base) => path.resolve(base, given)).find(exists);
    if (target === undefined)
      throw new SetupError(`cannot find ${given} in ${root}, ${checkout} or the current folder`);
    const found = isDirectory(target) ? filesUnder(target) : [target];
    const tests = found.filter((file) => file.endsWith('.js') && !path.basename(file).includes('_FIXTURE'));
    if (tests.length === 0) throw new SetupError(`there are no tests in ${target}`);
    for (const test of tests) files.add(test);
  }
  return [...files].sort().map((file) => ({ id: path.relative(root, file).replaceAll(path.sep, '/'), path: file }));
}

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const entryPath = path.join(folder, entry.name);
    return entry.isDirectory() ? filesUnder(entryPath) : entryPath;
  });
}

export function parseShard(text: string): Shard {
  const [index, count] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (index < 1 || index > count) throw new SetupError(`--shard takes i/n with 1 ≤ i ≤ n, such as 2/4, not ${text}`);
  return { index, count };
}

/** Deals the tests out in turn, so that a slow folder is spread over all the shards. */
export function selectShard(tests: readonly TestFile[], { index, count }: Shard): TestFile[] {
  return tests.filter((_test, position) => position % count === index - 1);
}
