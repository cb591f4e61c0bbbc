import { readFileSync } from 'node:fs';
import { Linter } from 'eslint';
import globals from 'globals';
import { expect, test } from 'vitest';
import { withoutRegExpValidator } from './trim-acorn.ts';

const acorn = readFileSync(new URL('../../node_modules/acorn/dist/acorn.mjs', import.meta.url), 'utf8');

test('what is left of acorn misses only the state of its readRegexp, which our parser overrides', () => {
  const config = { languageOptions: { globals: globals.node }, rules: { 'no-undef': 'error' } };
  const problems = new Linter().verify(withoutRegExpValidator(acorn), config, { allowInlineConfig: false });
  expect(problems.map(({ message }) => message)).toEqual(["'RegExpValidationState' is not defined."]);
});

test('another layout stops the build', () => {
  expect(() => withoutRegExpValidator(acorn.replace('var Token =', 'var Lexeme ='))).toThrow(/version of acorn/);
});
