import { join } from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { folderWith } from '../../src/testing/command-line.ts';
import { generatorsAreRun } from './generators.js';

const SOURCE = `type Evaluator<Result> = Generator<unknown, Result>;
declare function F(): Evaluator<number>;
declare function direct<Result>(evaluator: Evaluator<Result>): Result;
declare function unwrap<Result>(completion: Result): Result;
declare function attempt<Result>(action: () => Result): Result;
declare function later(body: () => Evaluator<number>): void;
function* G(body: () => Evaluator<number>, flag: boolean): Evaluator<unknown> {
  yield* F();
  yield* flag ? F() : body();
  direct(F());
  later(() => F());
  const kept = F(); yield* kept;
  F(); // dropped
  body(); // dropped
  yield F(); // dropped
  if (F()) return; // dropped
  const unused = F(); // dropped
  const tested = F(); if (tested === undefined) return; // dropped
  yield* [unwrap(F())]; // dropped
  direct(attempt(() => F())); // dropped
  return F(); // dropped
}
function forward(): Evaluator<number> { return F(); }`;

test('a generator that is never run is reported, and one that is run is not', () => {
  const cwd = folderWith({
    'a.ts': SOURCE,
    'tsconfig.json': '{ "compilerOptions": { "lib": ["ES2015"], "types": [] } }',
  });
  const config = {
    files: ['*.ts'],
    languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true, tsconfigRootDir: cwd } },
    plugins: { project: { rules: { run: generatorsAreRun } } },
    rules: { 'project/run': 'error' },
  };
  const reported = new Linter({ cwd }).verify(SOURCE, [config], join(cwd, 'a.ts')).map(({ line }) => line);
  expect([...new Set(reported)]).toEqual(
    SOURCE.split('\n').flatMap((line, index) => (line.endsWith('dropped') ? index + 1 : [])),
  );
});
