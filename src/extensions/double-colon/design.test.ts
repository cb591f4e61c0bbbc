import { testDesign } from '../../testing/private-designs.ts';

// prettier-ignore
testDesign('double-colon', {
  prints: [
    ['is #x in another spelling', `class A { ::x = 4; static ::m() { return 1; } static f(o) { log(o::x / 2, o.#x, A::m(), ::x in o, ::x in {}, null?.::x, o?.::x, attempt(() => ({})::x)); } } A.f(new A());`, '2 4 1 true false undefined 4 TypeError'],
    ['needs no semicolons between fields', `class A { ::x = 1\n ::y = (this\n ::x)\n m() { return this\n ::y } } log(new A().m());`, '1'],
    ['works across a yield', `class A { ::x = 1; *g() { return (yield)::x++ + this::x; } } const a = new A(), g = a.g(); g.next(); log(g.next(a).value);`, '3'],
  ],
  refusals: [
    ['class A { m() { this::x; } }', 'must be declared'],
    ['class A { ::x; ::x; }', 'already been declared'],
    ['class A { ::x; m() { delete this::x; } }', 'cannot be deleted'],
    ['class A { ::x; m() { this.::x; } }', "no '.' stands"],
    ['class A { ::x; m() { this:: x; } }', 'at once by a name'],
    ['class A extends Object { ::x; m() { super::x; } }', 'super'],
  ],
  hinted: ['class A { ::x = 1; }', 'class A { static ::x; }', 'class A { m() { this::x; } }'],
  traces: ['class A { ::x = 1; y = this::x; } new A();', ['DoubleColonPrivateName']],
});
