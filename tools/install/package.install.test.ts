/** Installs the package as a user would, outside the checkout, and tries all of it. It needs git and a package registry. */
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { BUNDLED_PACKAGES } from '../build/entries.ts';
import { FILES } from './files.ts';
import { loadedPackages } from './loaded-packages.ts';
import { Project } from './project.ts';

const root = mkdtempSync(join(tmpdir(), 'spec-eval-install-'));
const [packed, cloned] = ['from a tarball é', 'from git'].map((name) => new Project(join(root, name)));
const installed = (project, ...path) => join(project.folder, 'node_modules', ...path);

// The package is built on this Node. Releases of one major version accept each other's bytecode, and then crash.
const SIBLING = process.versions.node === '20.19.6' ? '20.20.2' : '20.19.6';
const [SUPPORTED, REFUSED] = [
  [SIBLING, '22.12.0', 'latest'],
  ['21.7.3', '22.11.0'],
];
const nodeProject = (version) => new Project(join(root, `node ${version}`));
const nodeOf = (version) =>
  installed(nodeProject(version), 'node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
const launcherOf = (project) => installed(project, 'spec-eval', manifest.bin['spec-eval']);

afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));

beforeAll(async () => {
  const fromTarball = async () => {
    await new Project(PROJECT_ROOT).npm('pack', '--pack-destination', root);
    await packed.install(join(root, `${manifest.name}-${manifest.version}.tgz`));
  };
  const fromGit = async () => {
    const { stdout } = await new Project(PROJECT_ROOT).execute('git', ['rev-parse', 'HEAD']);
    await cloned.install(`git+${pathToFileURL(PROJECT_ROOT).href.replace(/\/$/, '')}#${stdout.trim()}`);
  };
  const otherNodes = async () => {
    for (const version of [...SUPPORTED, ...REFUSED]) await nodeProject(version).install(`node@${version}`);
  };
  const results = await Promise.allSettled([fromTarball(), fromGit(), otherNodes()]);
  expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual([]);
  for (const project of [packed, cloned]) project.write(FILES);
});

describe.for([
  ['a tarball', packed],
  ['a git URL', cloned],
])('the package from %s', ([, project]) => {
  test('has its command', async () => {
    expect((await project.npm('exec', '--no', '--', 'spec-eval', '--version')).trim()).toBe(manifest.version);
  });

  test('brings no transpiler, peer engine or bundled package, and no cache of the build', () => {
    const unwanted = [...Object.keys(manifest.peerDependencies), ...BUNDLED_PACKAGES, 'spec-eval/dist/.cache'];
    expect(unwanted.filter((name) => existsSync(installed(project, name)))).toEqual([]);
  });

  test('depends on exactly the packages that it loads', () => {
    const dist = installed(project, 'spec-eval', 'dist');
    expect(loadedPackages(dist)).toEqual(Object.keys(manifest.dependencies));
  });

  test("has types that check strictly without Node's", async () => {
    const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
    expect(await project.execute(process.execPath, [tsc])).toMatchObject({ stdout: '', status: 0 });
  });
});

describe.for([
  ['a tarball', packed, process.execPath],
  ['a git URL', cloned, process.execPath],
  ...SUPPORTED.map((version) => [`a tarball, on Node ${version}`, packed, nodeOf(version)]),
])('installed from %s', ([, project, node]) => {
  const specEval = (line, input) => project.execute(node, [launcherOf(project), ...line.split(' ')], input);

  test.concurrent.for([
    ['--help', 0, /spec-eval explain/],
    ['fields.js', 0, /DefineField 6\.b/],
    ['fields.js --format json', 0, /^\{"event":"start","version":1,[^]*"op":"DefineField"/],
    ['fields.js --format html', 0, /^<!doctype html>[^]*<script/i],
    ['brand.js', 1, /PrivateGet 2, §/, /Thrown by PrivateGet step 2/],
    ['brand.js --spec spec.html', 1, /PrivateGet 2, §/, /warning: .*spec\.html/],
    ['run main.mjs', 0, /^true Map\(1\) \{ 1 => 2 \}\n$/],
    ['run node.cjs', 0, /^hosted$/],
    ['run -e assert.sameValue(1,2)', 1, /^$/, /expected 2, but got 1/],
    ['run host-independent.js', 0, /^0\.00001 true 1 true\n$/],
    ['run -e for(;;); --timeout 0.2', 3, /^$/, /--timeout sets that limit/],
    ['run absent.js', 2, /^$/, /absent\.js/],
    ['diff fields.js --timeout 120', 0, /node \d.*\n.*completed +same/],
    ['diff fields.js --semantics fields=set --timeout 120', 1, /DefineField/],
    ['diff fields.js --engine babel', 2, /^$/, /babel is not installed.*npm install/],
    ['engines', 0, /node[^]*npm install --save-dev typescript/],
    ['compare fields.js --semantics fields=set', 1, /setter[^]*DefineField/],
    ['test262 suite language/holds.js --workers 1', 0, /^1 passed, 0 failed/],
    ['test262 suite --workers 1', 1, /fails\.js[^]*1 passed, 1 failed/],
    ['coverage fields.js', 0, /DefineField/],
    ['explain PrivateGet 2', 0, /PrivateGet[^]*class /],
  ])('spec-eval %s', async ([line, status, stdout, stderr = /^$/], { expect }) => {
    expect(await specEval(line)).toEqual({
      status,
      stdout: expect.stringMatching(stdout),
      stderr: expect.stringMatching(stderr),
    });
  });

  test.concurrent("explain's program reaches its step", async ({ expect }) => {
    const { stdout: program } = await specEval('explain PrivateGet 2 --program');
    expect((await specEval('- --trace PrivateGet --format json', program)).stdout).toMatch(/"PrivateGet".*"step":"2"/);
  });

  test.concurrent('fuzz saves a finding that runs', async ({ expect }) => {
    const out = join(project.folder, 'found');
    rmSync(out, { recursive: true, force: true });
    const line = 'fuzz --semantics fields=set --runs 100 --seed 1 --max-findings 1 --timeout 120 --out found';
    expect(await specEval(line)).toMatchObject({ status: 1 });
    const finding = readdirSync(out).find((name) => name.endsWith('.js'));
    expect(readFileSync(join(out, finding), 'utf8')).toMatch(/\bclass\b/);
    expect(await specEval(`run found/${finding} --semantics fields=set`)).toMatchObject({ status: 0 });
  });

  test.concurrent('the library', async ({ expect }) => {
    const { status, stdout, stderr } = await project.execute(node, ['library.mjs']);
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout)).toEqual({
      run: '10000\n',
      limit: 'time',
      trace: ['start', 'enter', 'end'],
      compare: true,
      diff: 'same',
      schema: ['event'],
      required: 'function',
      internals: 'ERR_PACKAGE_PATH_NOT_EXPORTED',
    });
  });
});

test.for(REFUSED)('Node %s is refused with the reason', async (version) => {
  expect(await packed.execute(nodeOf(version), [launcherOf(packed), 'fields.js'])).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`this is Node ${version}. It needs Node 20.19`),
  });
});
