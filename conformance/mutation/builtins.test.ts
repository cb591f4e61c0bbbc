import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('no built-in function faults on odd arguments', { timeout: 180_000 }, async () => {
  const { run } = await import('../../dist/engine-plain.js');
  const text = readFileSync(new URL('builtins.js', import.meta.url), 'utf8');
  let printed = '';
  const options = { print: (_, line) => (printed += line), unhandledRejections: 'ignore' };
  expect(run({ name: 'builtins.js', text, goal: 'script' }, options)).toEqual({ kind: 'completed' });
  expect(Number(printed)).toBeGreaterThan(500);
});
