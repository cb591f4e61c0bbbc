import { test } from 'vitest';
import { expectLikeSlowPathAndNode } from '../testing/like-slow-path.ts';

test.each(
  `
  const a = [1, 2, 3]; a.length = 1; a.length = 3; return [a, 1 in a];
  const a = [1, 2, 3]; a.length = -0; return [a, Object.is(a.length, 0)];
  const a = [1]; a.length = 9; a.length = 4; a.push(2); return a;
  const a = [1, 2, 3]; a.length = 1.5;
  const a = [1, 2, 3]; a.length = '1'; return a;
  const a = [1, 2, 3]; Object.defineProperty(a, 1, { configurable: false }); a.length = 0; return a;
  const a = [1, 2, 3]; Object.defineProperty(a, 'length', { writable: false }); a.length = 0; return a;
  const a = [1, 2, 3]; Object.defineProperty(a, 'length', { value: 1, writable: false }); a[1] = 2; return a;
  const a = [1, 2, 3]; return [Reflect.defineProperty(a, 'length', { value: 1, enumerable: true }), a];
  return ['0', '1', '2', '-0', '-1', '01', '0.5', '1e0', 'NaN', Symbol()].map((key) => Object.hasOwn('ab', key));
  return [{ ...'ab' }, { ...1 }, { ...null }, { ...{ a: 1 } }, { ...{ get a() { return 2; } } }];
  return [new RegExp('a', 'g'), new RegExp('a'), new RegExp('a', 'g'), new RegExp(['a'], ['g']), new RegExp()].map(String);
  class A extends Array {} return [A.of(1).map(String) instanceof A, [1].map(String) instanceof A];
  const a = [1]; a[0] ||= 5; a[1] ??= 6; [a[2]] = [7]; return a;`
    .trim()
    .split('\n'),
)('a fast path gives what the steps give: %s', (body) => {
  expectLikeSlowPathAndNode(`
    try { console.log(JSON.stringify((() => { ${body} })())); } catch (error) { console.log(error.name); }`);
});
