import { RECEIVER, SETTER, testDialect } from '../../testing/dialects.ts';

// prettier-ignore
testDialect('2023-05', {
  badDecorators: [
    ['accessor x', '() => log', 'the accessor decorator @d must return { get, set, init } or undefined, not function log'],
  ],
  underSwitches: [
    ['fields=set', SETTER, 'set x|set y'],
    ['decorator-this=undefined', RECEIVER, 'false'],
    ['extra-initializers=after-element', `new class { x = log('x'); @((_, c) => c.addInitializer(() => log('y'))) y }`, 'x|y'],
    ['static-private-methods=original', `@(() => class {}) class A { static #m() {} static { log(#m in this); } }`, 'false'],
  ],
  credits: [
    [`class A { @(() => log) x; @((_, c) => c.addInitializer(log)) static m() {} } new A();`, ['extra-initializer static method m', 'initializer field x']],
  ],
});
