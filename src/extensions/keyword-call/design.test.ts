import { keywordCases, testDesign } from '../../testing/private-designs.ts';

const { prints, refusals } = keywordCases((object, name) => `private${object === 'this' ? '' : `(${object})`}.${name}`);
const ESCAPES = [
  'return private',
  'f(private(o))',
  'const p = private',
  'const [x] = private',
  'f({ x } = private)',
  'private?.x',
];

// prettier-ignore
testDesign('keyword-call', {
  prints: [
    ...prints,
    ['never lets private and public names meet', `class A { private x = 1; x = 2; m(k) { private[k]++; return [private.x, this.x]; } } log(...new A().m('x'));`, '2 2'],
    ['throws for a missing member', `class A { private x; static f(o) { log(attempt(() => private(o).x), attempt(() => private(o).y = 1), attempt(() => { const { x } = private(o); })); } } A.f({ x: 1 });`, 'TypeError TypeError TypeError'],
    ['is the source of an object pattern', `class A { private x = 1; private get me() { return this; } m({ x: z } = private) { const { x, me } = private; let y; ({ x: y } = private(this)); log(x, y, z, me === this, eval('({ x: y } = private)')); } } new A().m();`, '1 1 1 true undefined'],
  ],
  refusals: [
    ...refusals,
    ...ESCAPES.map((code): [string, string] => [`class A { m(o) { ${code}; } }`, 'stand only before']),
    ['class A { m() { const { ...all } = private; } }', 'cannot be listed'],
    ['class A { private x; m() { delete private.x; } }', 'cannot be deleted'],
  ],
  hinted: ['class A { private x; }', 'class A { m() { private.x; } }', 'class A { m(o) { return private(o).x; } }', 'class A { m() { const { x } = private; } }'],
  traces: ['class A { private x; constructor() { private.x = 1; private.x; } } new A();', ['PrivateRecordGet', 'PrivateRecordSet']],
});
