import { expect, test } from 'vitest';
import { testDesign } from '../../testing/private-designs.ts';
import { resolveSemantics } from '../settings.ts';

// prettier-ignore
testDesign('classes-1.1', {
  prints: [
    ['starts variables as undefined, and throws where one is missing', `class A { var x, y; static f(o) { return attempt(() => o->y); } } log(A.f(new A()), A.f({}), A.f(1));`, 'undefined TypeError TypeError'],
    ['has no brand check on a hidden method or accessor', `class A { hidden m() { return typeof this; } hidden get g() { return this; } hidden set s(v) { log(v); } static hidden n() { return 'n'; }
      static f(o) { o->s = 'set'; log(o->m(), o->g, o->s, o->n(), o->m.name, attempt(() => null->m)); } } A.f(1);`, 'set|number 1 undefined n m TypeError'],
    ['runs the initializer last, with hidden methods', `class A { static { log(this->m(), typeof A.later); } hidden m() { return 1; } static later() {} }`, '1 function'],
    ['gives a hidden method its super', `class P { m() { return 1; } } class A extends P { var x; hidden m() { return super.m(); } constructor() { super(); this->x = this->m(); log(eval('this->x')); } } new A();`, '1'],
    ['cannot use a hidden name in a computed key', `log(attempt(() => class { hidden m() {} [({})->m]() {} }));`, 'ReferenceError'],
    ['adds variables only once', `const o = {}; class P { constructor() { return o; } } class A extends P { var x; } class B extends P { hidden m() {} } new A(); new B(); new B(); log(attempt(() => new A()));`, 'TypeError'],
    ['leaves the words and --> alone', `class A { hidden() { return 1; } var() { return 2; } } let n = 2; log(new A().hidden(), new A().var(), n-->1);`, '1 2 true'],
  ],
  refusals: [
    ['class A { x = 1; }', 'no public fields'],
    ['class A { #x; }', 'no # names'],
    ['class A { var x = 1; }', 'no initializer'],
    ['class A { var x; hidden x() {} }', "'x' has already been declared"],
    ['class A { m() { this->x; } }', "'x' must be declared"],
    ['o->x;', "'x' must be declared"],
    ['class A { static {} static {} }', 'at most one'],
    ['class A { hidden m() { this->m = 1; } }', 'cannot be assigned to'],
    ['class A { hidden get g() { return class { m(o) { o->g++; } }; } }', 'cannot be assigned to'],
    ['class A { var x; m() { delete (this->x); } }', 'cannot be deleted'],
    ["class A { hidden ['m']() {} }", 'a plain name'],
    ['class A extends Object { hidden m() { super(); } }', 'super'],
    ['class A { @d m() {} }', 'no decorators'],
  ],
  hinted: ['class A { var x; }', 'class A { hidden m() {} }', 'class A { m() { this->x; } }'],
  traces: ['class A { var x; constructor() { this->x = 1; this->x; } } new A();', ['HiddenClassEvaluation', 'HiddenMemberGet', 'HiddenMemberSet']],
});

test.each([{ decorators: 'legacy' }, { fields: 'set' as const }])('cannot be combined with %o', (other) => {
  expect(() => resolveSemantics({ private: 'classes-1.1', ...other })).toThrow('cannot be combined with');
});
