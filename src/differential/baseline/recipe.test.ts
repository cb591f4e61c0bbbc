import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { fuzz, shrink } from '#dist/index.js';
import { folderWith, specEval } from '../../testing/command-line.ts';

vi.setConfig({ testTimeout: 600_000 });

test('the recipe in the docs takes terser to a green job', () => {
  const page = readFileSync(new URL('../../../docs/diff.md', import.meta.url), 'utf8');
  const recipe = /## Baselines[^]*?```sh\n([^]*?)\n```/.exec(page)![1].split('\n');
  expect(recipe.length).toBeLessThan(10);
  const cwd = folderWith({});
  const commands = recipe.filter((line) => line.startsWith('npx spec-eval ')).map((line) => line.split(' ').slice(2));
  // The first program of that seed shows a fault.
  const shortened = commands.map((args) => args.with(args.indexOf('--runs') + 1, '1'));
  const runs = shortened.map((args) => specEval([...args, '--timeout', '120'], { cwd }));
  expect(runs.map(({ status }) => status)).toEqual([0, 0]);
  expect(runs[1].stdout).toContain('1 accepted by the baseline');
  expect(JSON.parse(readFileSync(join(cwd, 'baseline.json'), 'utf8')).accepted).toHaveLength(1);
});

test('the library shrinks and fuzzes', async () => {
  const options = { transform: (text) => text.replaceAll('??', '||'), timeoutSeconds: 120 };
  const shrunk = await shrink('console.log(2);\nconsole.log(0 ?? 1);\n', options);
  expect(shrunk).toMatchObject({ text: 'console.log(0 ?? 1);\n', verdict: 'differs' });
  const result = await fuzz({ runs: 2, seed: 1, timeoutSeconds: 120 });
  expect(result).toMatchObject({ seed: 1, tally: { runs: 2, unexplained: 0 }, findings: [] });
  await expect(fuzz({ runs: 0 })).rejects.toThrow(RangeError);
});
