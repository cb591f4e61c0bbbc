import { testDialect } from '../../testing/dialects.ts';

// prettier-ignore
testDialect('2022-03', {
  refusals: [
    ['@a export class A {}', "decorators come after 'export'"],
  ],
  hinted: [
    `let get; class A { @((_, c) => { get = c.access.get; }) #x } get.call(new A());`,
  ],
  badDecorators: [
    ['m() {}', '() => 1', 'the method decorator @d must return a function or undefined, not 1'],
    ['x', '(_, c) => c.access.get.call(null, {})', 'as in access.get.call(object)'],
  ],
  underSwitches: [
    ['initializer-order=outermost-first', `const add = (s) => () => (v) => v + s; log(new class { @add(1) @add(2) x = '' }().x)`, '12'],
    ['static-accessor-this=class', `log(class extends class { static accessor x = 1 } {}.x)`, '1'],
  ],
});
