import { SETTER, testDialect } from '../../testing/dialects.ts';

// prettier-ignore
testDialect('2023-01', {
  badDecorators: [
    ['m() {}', '() => 1', 'the method decorator @d must return a function or undefined, not 1'],
    ['x', '(_, c) => c.access.has(1)', 'the argument of access.has'],
  ],
  underSwitches: [
    ['fields=set', SETTER, 'set x|set y'],
  ],
});
