import { expect, test } from 'vitest';
import { liftGenerators } from './lift-generators.ts';

test.each([
  ['const b = 2; const g = function* () { const c = { a }; yield [c, b]; }; return [...g()];', true],
  ['return [1, 2].map((n) => [...(function* () { yield a + n; })()]);', true],
  ['function* g() { yield a; } return [...g()];', true],
  ['return (function* () {}).constructor.name;', false],
  ['let n = 1; n = 2; return [...(function* () { yield n; })()];', true],
  ['let n = 1; const it = (function* () { yield n; })(); [n] = [2]; return [...it];', false],
  ['const it = (function* () { yield later; })(); const later = 3; return [...it];', false],
  ['return [...function* () { yield this.x; }.call({ x: 1 })];', false],
  ['return [...{ *m() { yield a; } }.m()];', false],
])('%s', (body, isLifted) => {
  const text = `function main(a) { ${body} }`;
  const lifted = liftGenerators(text);
  const resultOf = (code) => new Function(`${code}; return main(1);`)();
  expect(resultOf(lifted)).toEqual(resultOf(text));
  expect(lifted !== text).toBe(isLifted);
});
