/** The manual's links lead somewhere, and the README's commands do what it says. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../src/testing/command-line.ts';
import { PROJECT_ROOT } from './annotations/source-files.ts';

const read = (path) => readFileSync(join(PROJECT_ROOT, path), 'utf8');
const pages = readdirSync(join(PROJECT_ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll(sep, '/')}`);
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const anchorsOf = (path) => [...read(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

test.for(['README.md', 'CONTRIBUTING.md', ...pages])('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/```[^]*?```|`[^`\n]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file === '' ? page : join(dirname(page), file);
    return !existsSync(join(PROJECT_ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README links to every page', () => {
  expect(pages.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test('the README shows the trace that the example gives', () => {
  const [, excerpt] = /```\n(1:1 +class Account[^`]*)```/.exec(read('README.md'));
  const { stdout } = specEval(['examples/brand-check.js'], {
    cwd: PROJECT_ROOT,
    env: { ...process.env, NO_COLOR: '1', COLUMNS: '110' },
  });
  expect(stdout).toBe(excerpt);
});

const commands = [...read('README.md').matchAll(/^spec-eval (.*?) +#/gm)].map(([, command]) => command);

test.for(commands.filter((command) => !command.startsWith('fuzz')))('spec-eval %s', { timeout: 120_000 }, (command) => {
  const examples = command.match(/examples\/\S+/g) ?? [];
  const cwd = folderWith({
    ...Object.fromEntries(examples.map((path) => [path, read(path)])),
    'app.ts': 'class A { size: number = 1; }',
  });
  const { status, stderr } = specEval(command.split(' '), { cwd });
  // The two that compare are there to show a difference.
  expect([status, stderr]).toEqual([/^(compare|diff)/.test(command) ? 1 : 0, '']);
});
