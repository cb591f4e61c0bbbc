/** Generated programs do what tsc's output does on Node. TYPESCRIPT_RUNS sets how many run under each of the four settings. */
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as engine from '#dist/engine-plain.js';
import { folderWith } from '../../src/testing/command-line.ts';
import { afterTsc, onSpecEval } from './like-tsc.ts';
import { typeScriptPrograms } from './programs.ts';

const RUNS = Number(process.env.TYPESCRIPT_RUNS ?? 10);
const SETTINGS = [true, false].flatMap((useDefineForClassFields) =>
  [true, false].map((experimentalDecorators) => ({ useDefineForClassFields, experimentalDecorators })),
);

test.for(SETTINGS)('%o', { timeout: 60_000 + RUNS * 1000 }, (settings) => {
  const compilerOptions = { target: 'es2022', ...settings, emitDecoratorMetadata: settings.experimentalDecorators };
  const tsconfig = join(folderWith({ 'tsconfig.json': JSON.stringify({ compilerOptions }) }), 'tsconfig.json');
  const agrees = fc.property(typeScriptPrograms(settings), (text) => {
    const expected = afterTsc(text, compilerOptions);
    expect(expected).not.toContain('throws SyntaxError');
    expect(onSpecEval(engine, text, tsconfig, { 'static-accessor-this': 'class' })).toEqual(expected);
  });
  fc.assert(agrees, { seed: 1, numRuns: RUNS });
});
