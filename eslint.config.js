import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { generatorsAreRun } from './tools/eslint/generators.js';
import { layers } from './tools/eslint/layers.js';
import { loadOrder } from './tools/eslint/load-order.js';

export default tseslint.config(
  {
    ignores: [
      'dist',
      'bench/workloads/*.js',
      'tools/check-shortcuts/every-fast-path.js',
      '{conformance/cases,conformance/findings,conformance/questions,examples}/**/*.{js,mjs}',
      'conformance/cases/real-files',
      'conformance/libraries/mobx.mjs',
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      // Every evaluation is a generator, whether or not that production can suspend.
      'require-yield': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', destructuredArrayIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // An oracle that borrows V8's answers cannot check V8.
    files: ['src/{spec,evaluator,builtins,extensions}/**/*.ts'],
    // The translation of TypeScript writes source text, and answers nothing for a guest.
    ignores: ['**/*.test.ts', 'src/extensions/typescript/{options.ts,translation/*}'],
    rules: { 'no-restricted-globals': ['error', 'eval', 'Function', 'Proxy', 'RegExp', 'Promise', 'JSON'] },
  },
  { files: ['bin/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['**/*.guest.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    plugins: { project: { rules: { layers, 'load-order': loadOrder, 'generators-are-run': generatorsAreRun } } },
    rules: { 'project/layers': 'error' },
  },
  {
    files: ['src/{spec,evaluator,builtins,extensions,host}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { 'project/generators-are-run': 'error', 'project/load-order': 'error' },
  },
);
