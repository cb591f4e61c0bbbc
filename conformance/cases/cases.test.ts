import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { specEval } from '../command-line.ts';

test.for([
  'brand-checks.js',
  'cookbook.js',
  'decorator-order.js',
  'define-vs-set.js',
  'export-placement.mjs',
  'field-attributes.js',
  'field-semicolons.js',
  'natural-this.js',
])('%s prints its .out', (name) => {
  const { status, stdout } = specEval(['run', name], { cwd: import.meta.dirname });
  expect(stdout).toBe(readFileSync(new URL(name.replace(/\.m?js$/, '.out'), import.meta.url), 'utf8'));
  expect(status).toBe(0);
});
