import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { specEval } from '../../src/testing/command-line.ts';

test.for([
  'brand-checks.js',
  'cookbook.js',
  'decorator-order.js',
  'define-vs-set.js',
  'export-placement.mjs',
  'field-attributes.js',
  'field-semicolons.js',
  'hashbang-use-strict.js',
  'let-before-escaped-name.js',
  'natural-this.js',
  'radix-digits.js',
  'use-strict-then-fraction.js',
  'use-strict-then-or.js',
  'block-function-hoisting.js',
  'legacy-dialect.js --decorators legacy',
  'descriptor-dialect.js --decorators 2018-09',
  'decorators-2020-09.js --decorators 2020-09',
  'classes-1.1.js --private classes-1.1',
  'keyword.js --private keyword',
  'symbols.js --private symbols',
])('%s prints its .out', (line) => {
  const [name, ...flags] = line.split(' ');
  const { status, stdout } = specEval(['run', name, ...flags], { cwd: import.meta.dirname });
  expect(stdout).toBe(readFileSync(new URL(name.replace(/\.m?js$/, '.out'), import.meta.url), 'utf8'));
  expect(status).toBe(0);
});
