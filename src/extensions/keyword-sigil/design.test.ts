import { keywordCases, testDesign } from '../../testing/private-designs.ts';

const { prints, refusals } = keywordCases((object, name) => `${object}#.${name}`);

// prettier-ignore
testDesign('keyword-sigil', {
  prints: [
    ...prints,
    ['never lets private and public names meet', `class A { private x = 1; x = 2; m(k) { this#[k]++; return [this#.x, this.x, this?.constructor.name]; } } const a = new A(); a.x = 7; log(...a.m('x'));`, '2 7 A'],
    ['throws for a missing member', `class A { private x; static f(o) { log(attempt(() => o#.x), attempt(() => o#.y = 1), attempt(() => o#['z'])); } } A.f({ x: 1, y: 1 }); log(attempt(() => new A()#.x));`, 'TypeError TypeError TypeError|TypeError'],
  ],
  refusals: [
    ...refusals,
    ['class A { m() { return this#; } }', 'no private record escapes'],
    ['class A { m() { return #[1]; } }', 'must follow an object'],
    ['class A { private x; m() { delete this#.x; } }', 'cannot be deleted'],
  ],
  hinted: ['class A { private x; }', 'class A { m() { this#.x; } }', 'class A { m(k) { this#[k]; } }'],
  traces: ['class A { private x; constructor() { this#.x = 1; this#.x; } } new A();', ['PrivateRecordGet', 'PrivateRecordSet']],
});
