import { keywordCases, testDesign } from '../../testing/private-designs.ts';

const { prints, refusals } = keywordCases((object, name) => `${object}.${name}`);
const SAFE = 'class A { private x = 1; static private s = 2; y = 3; } const a = new A();';

// prettier-ignore
testDesign('keyword', {
  prints: [
    ...prints,
    ['is an ordinary access if the object lacks the member', `class A { private x = 1; static f(o, k) { o.x = 5; return o[k]; } } const o = {}; log(A.f(new A(), 'x'), A.f(o, 'x'), o.x, A.f([7], 0));`, '5 5 5 7'],
    ['refuses the name anywhere else', `${SAFE} log([() => a.x, () => a['x'] = 1, () => A.s, () => { const { x } = a; }, () => Reflect.get(a, 'x'), () => Object.assign(a, { x: 1 })].map(attempt).join());`, Array(6).fill('TypeError').join()],
    ['refuses it in a subclass', `${SAFE} class B extends A { m() { return this.x; } } log(attempt(() => new B().m()));`, 'TypeError'],
    ['leaves the rest of the object alone', `${SAFE} a.y++; a.z = 1; log(a, 'x' in a, Object.create(a).x, A.name);`, 'A { y: 4, z: 1 } false undefined A'],
    ['guards an array', `class L extends Array { private x = 1; } const l = new L(); l.push(1, 2); l[2] = 3; log(l.length, l.join(), attempt(() => l.x)); l.length = 1; log(l.join());`, '3 1,2,3 TypeError|1'],
    ['converts a key once', `class A { private x = 1; constructor() { this[{ toString() { log('key'); return 'x'; } }]++; log(this.x, delete this.x, this.x); } } new A();`, 'key|2 true 2'],
  ],
  refusals,
  hinted: ['class A { private x = 1; }', 'class A { static private m() {} }'],
  traces: ['class A { private x; constructor() { this.x = 1; this.x; } } new A();', ['KeywordPrivateGet', 'KeywordPrivateSet']],
});
