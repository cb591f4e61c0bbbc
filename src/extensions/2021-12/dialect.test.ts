import { expect, test } from 'vitest';
import { dialectHinted, testDialect } from '../../testing/dialects.ts';

// prettier-ignore
testDialect('2021-12', {
  prints: [
    ['the metadata of a class and its static elements is inherited', `const k = Symbol(), d = (_, c) => c.setMetadata(k, (c.getMetadata(k) ?? '') + c.name);
      @d @d class A { @d static s } class B extends A { @d static t } const entry = B[Symbol.metadata][k];
      log(entry.constructor, entry.public.s, Object.keys(entry.public).join())`, 'AA s t'],
    ['metadata stays on a class that is replaced', `let Original; @((C, c) => (c.setMetadata(Symbol(), 1), Original = C, class {})) class A {}
      log(Object.hasOwn(A, Symbol.metadata), Object.hasOwn(Original, Symbol.metadata))`, 'false true'],
    ['initializer is another name for init', `class A { @(() => ({ initializer: (v) => v + 1 })) accessor x = 1 } log(new A().x)`, '2'],
  ],
  refusals: [
    ['@a export class A {}', "decorators come after 'export'"],
  ],
  hinted: [
    `class A { @((_, context) => context.setMetadata(Symbol(), 1)) m() {} }`,
    `@((_, { getMetadata }) => getMetadata(Symbol())) class A {}`,
  ],
  badDecorators: [
    ['x', `(_, c) => c.setMetadata('key', 1)`, "the first argument of setMetadata must be a symbol, not 'key'"],
    ['accessor x', '() => ({ initializer: 1 })', 'the initializer that @d returns must be a function'],
  ],
});

test('is not named for the functions of reflect-metadata', () => {
  expect(dialectHinted('Reflect.getMetadata(1, {})')).toBeUndefined();
});
