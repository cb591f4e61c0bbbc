import { expect, test } from 'vitest';
import { parseIn, runIn, SETTER, testDialect } from '../../testing/dialects.ts';
import { textOf } from '../../trace/index.ts';

// prettier-ignore
testDialect('typescript-legacy', {
  refusals: [
    ['x = @a class {}', 'a class expression: only class declarations'],
  ],
  hinted: [
    `class A { constructor(@(() => {}) a) {} }`,
    `eval('class A { m(@(() => {}) a) {} }')`,
  ],
  badDecorators: [
    ['m() {}', '(t, k, d) => ({ ...d, get() {} })', 'the descriptor that @d left has both get and value'],
  ],
  underSwitches: [
    ['fields=set-initialized', SETTER, 'set x|set y'],
  ],
});

test('a decorated parameter is named in the trace', () => {
  const { events } = runIn('class A { static m(a, @log b) {} }', 'typescript-legacy', 'script', true);
  expect(events.find(({ phase }) => phase === 'application').element).toBe('parameter 1 of static m');
});

test('a method lists the decorators of its parameters after its own', () => {
  const [method] = parseIn('class A { @a m(x, @b @c y, @d ...z) {} }', 'typescript-legacy').body[0].body.body;
  const listed = method.decorators.map((decorator) => [textOf(decorator), decorator.parameterIndex].join(''));
  expect(listed).toEqual(['@a', '@b1', '@c1', '@d2']);
});
