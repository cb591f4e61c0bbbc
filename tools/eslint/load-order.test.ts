import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { PROJECT_ROOT } from '../annotations/source-files.ts';
import { loadOrder } from './load-order.js';

test('only what is used while a file loads is reported', () => {
  const source = `import { Base, LATE, Shape, table, tag, work } from '../index.ts';
    class A extends Base { static tag = tag; field = LATE; shape?: typeof Shape; run() { work(); } }
    const rows = [table];`;
  const config = {
    languageOptions: { parser: tseslint.parser },
    plugins: { project: { rules: { order: loadOrder } } },
    rules: { 'project/order': 'error' },
  };
  expect(new Linter().verify(source, config).map(({ message }) => message.split(' ')[0])).toEqual([
    'Base',
    'tag',
    'table',
  ]);
});

// The rule cannot see what a function uses when it is called while its file loads.
test.for([
  ['sorted', (lines) => lines.toSorted()],
  ['reversed', (lines) => lines.toReversed()],
])('src/spec loads with the lines of its index %s', async ([, reorder]) => {
  const index = join(PROJECT_ROOT, 'src/spec/index.ts');
  const contents = reorder(readFileSync(index, 'utf8').split('\n')).join('\n');
  const { outputFiles } = await build({
    entryPoints: [index],
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    logLevel: 'error',
    plugins: [
      {
        name: 'reordered',
        setup: ({ onLoad }) => onLoad({ filter: /spec.index\.ts$/ }, () => ({ contents, loader: 'ts' })),
      },
    ],
  });
  // As `let`, a variable throws when it is used too early.
  const code = outputFiles[0].text.replace(/^var (?!_)(\w+ = )/gm, 'let $1');
  expect(
    () => new Function('module', 'require', code)({}, createRequire(import.meta.url)),
    'A file uses this name while it loads. Import it there from its own file, not from index.ts',
  ).not.toThrow();
});
