/** Everyday TypeScript, and the places where taking types out could change the code around them, beside tsc. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as engine from '#dist/engine-plain.js';
import { folderWith } from '../../src/testing/command-line.ts';
import { DIVERGENCES } from './divergences.ts';
import { afterTsc, onSpecEval } from './like-tsc.ts';

const PLAIN = {
  assertions: `let a: any = { b: [1] }; (a as any).c = 2; (<any>a).d = 3; a!.b![0]!++; (a.e as number) = 4; [a.f as any] = [5];
    for ((a.g as any) of [6]); log(JSON.stringify(a), a?.x!.y, 1 + 2 as number * 3, <const>['x'] + '', ((a) as unknown as string[]).length);`,
  'line breaks': `let a = 1 as number
    ;[a] = [2]
    let b: number
    (log)(a)
    type T = 1
    (log)(b)
    const f = (): {
      a: 1
    } => <any>{ a: 1 }
    function g() { return <
      T>(x: T) => x }
    class C { get: any
      m() { return 1 }
      static?: 1
      x = 1 as any
      private ['y'] = 2
      public *z() {} }
    if (a) type U = 1; else log('no')
    log(f().a, g()(2), Object.keys(new C()).join())`,
  generics: `const id = <T,>(x: T) => x, later = async <const T extends object = {}>(x?: T): Promise<void> => {};
    function tag<T>(s: TemplateStringsArray) { return s[0]; } class Box<in out T> { constructor(public v?: T) {} }
    const Num = Box<number>, o = { m<T>(this: any, x: T): T { return x; }, get g(): number { return 1; } };
    log(id<number>(1), tag<1>\`t\`, new Num(2).v, new Box<Map<1, Set<2>>>, id?.<1>(3), o.m(4), o.m.length, 1 < 2, later.name);`,
  parameters: `function f(this: Window, { a, b = 2 }: any = {}, [c]: number[] = [3], d?: number, ...e: any[]): asserts a is 1 { log(a, b, c, d, e.length); }
    f(); const g = (a?, b?: 1, { c }?: any) => a; let v!: number; try { throw 1; } catch (e: unknown) { log(e, f.length, g.length, v); }
    const h = true ? (x: number): number => x : null; log(h(1));`,
  declarations: `declare const x: number; declare function f(): void; declare class K { m(): void; static a = 1 } declare enum E { A }
    declare module 'm' { export = a; } declare global { interface Array<T> { q: 1 } } declare namespace N { let a: 1 }
    export interface I<T> extends A, B { new (): 1; (a): 2; get x(): 1; readonly [k: string]: 3 }
    export type M<T> = { -readonly [K in keyof T as \`get\${K & string}\`]+?: T[K] extends (infer U extends 1)[] ? U : never };
    type C = abstract new (...a: [x: 1, y?: 2, ...z: 3[]]) => typeof import('./a'); let u: unique symbol;
    function o(a: 1): 1; function o(a: any) { return a; } export { I as J, type M as Q }; export default I;
    log(typeof x, typeof f, typeof K, typeof E, typeof N, o(1));`,
  'keywords as names': `let type = 1, declare = 2, namespace = 3, abstract = 4, as = 5, satisfies = 6, readonly = 7, module = 8;
    class A { declare = 1; abstract() { return 2; } private readonly readonly = 3; static override = 4; public public?(): void {}
      constructor(readonly override: number, /* public ? */ private type?: 1) {} }
    log(type + declare + namespace + abstract + as + satisfies + readonly + module, JSON.stringify(new A(5)), A.override);`,
  members: `abstract class A<T> implements I, J<T> { abstract a: 1; abstract get b(): 1; protected abstract c?(): void; abstract accessor z: 1;
      static [k: string]: any; private constructor(); private constructor(a?: 1) {} declare static readonly d: 1; #p?: number = 1; #m<T>(): T { return }
      protected static async *['e']?<T>(): any {} 'f'!: 1; 2?: 1; static { let x: 1; } }
    class B extends (A as any)<1> { public override g = class<T> extends A<T> {}; constructor(public h = 1) { super(); log(this.h); } }
    log(Object.keys(new B()).join(), Object.getOwnPropertyNames(A.prototype).join(), typeof new B().g);`,
  enums: `const base = 10; enum A { X, Y = base, Z, 'q r', S = 's', T = \`\${S}t\`, U = S, V = (X | Y), W = 'abc'.length }
    function f() { enum A { In = 1 } return A; } enum Empty {}
    export enum F { F, G = F + 1 } log(JSON.stringify([A, f(), Empty, F]));`,
  namespaces: `function f() {} namespace f { export const a = 1; } class C { static b = 1; } namespace C { export let c = C.b; }
    namespace A.B.A { export class A {} export var v, w = 2; export function set(v2: number) { v = v2; let w = 0; return { v, w }; } }
    namespace A { export namespace B { export const seen = typeof A.set; } export import Z = B.A; export abstract class K {} }
    namespace T { export interface I {} } import I = T.I; import Unused = Nowhere.X; export {};
    log(f.a, C.c, JSON.stringify(A.B.A.set(3)), A.Z.v, A.Z.A.name, A.B.seen, typeof T);`,
  exports: `export let n = 1, { m } = { m: 2 }; export const f = () => n++; export function g() { return this; } export default class {}
    const l = 3; export { l as 'k k', l as k }; f(); log(n, m, f.name, exports.n, exports.k, typeof exports.default, exports.__esModule);`,
  'unused imports': `import A, { B, type C } from './missing'; import * as D from 'missing'; import type E from 'e'; import {} from 'f';
    import G = require('g'); export type { H } from 'h'; export type * from 'i'; let a: A<B, typeof D> = 1; function f(B) { return B; } log(f({ A: a }).A);`,
};

const METADATA = `Reflect.metadata = (key, value) => () => log(key, [value].flat().map((each) => each?.name).join());
  const d = (...a: any[]): any => { log('d', a.length, a[1], typeof a[2]); }, make = <T>(...a) => d, all = { d, make: () => ({ d }) };`;

const LEGACY = {
  'forms of decorators': `class A { @all.make().d a = 1; @(d as any) b; @make<string>() c; @d! e; @d 'g'() {} @d static async *h() {}
      @d
      @d private readonly i?: string; @d get j() { return 1; } set j(@d v: number) {} }`,
  'computed keys': `class A { @d ['f'] = 2; @d declare ['g']: 1; @make() [Symbol.iterator.description]() {} } log(Object.keys(new A()));`,
  'decorated exports': `@d export abstract class A { @d abstract a: string; } export @d class B {} @d export default class { constructor(@d a: A) {} }`,
  injection: `const token = 't'; class Repo {} @d class S<T extends string> { static self = new S(1);
      constructor(@make(token) private readonly token: Repo, @d @d public b?: T, @d c: number = 1, @d { e }: Repo = {}, @d ...f: Date[]) {} }
    class U { m(@d a: Promise<1>, b) {} @d async n() {} @d o(this: U): a is 1 {} } log(S.self.token);`,
  'declared types': `type L = string[]; type P = [1]; type F = () => 1; type K = new () => 1; type R = Repo; type N = null; type B = true | false;
    type O = string | null; type Br = string & { b: 1 }; type G<T> = T; interface C { (): 1 } enum S { A = 'a' } enum M { A, B = 'b' } class Repo {}
    declare class Far {} const V = 1; type V = number; namespace X { export type Y = number; } import type { Only } from 'o';
    class A { @d a: L; @d b: P; @d c: F; @d d: K; @d e: R; @d f: N; @d g: B; @d h: O; @d i: Br; @d k: C; @d l: S; @d m: M;
      @d n: S.A; @d o: V; @d p: X.Y; @d q: Only; @d r: Intl.Nothing.Here; @d s: S | S; @d t: never | 1; @d u: this; @d v: String; @d w: A; @d x: S | 'b' }`,
  'a class that is used too early': `class A { @d b: B; } class B {}`,
};

function runBoth(program, options) {
  const compilerOptions = { target: 'es2022', module: 'commonjs', ...options };
  const tsconfig = join(folderWith({ 'tsconfig.json': JSON.stringify({ compilerOptions }) }), 'tsconfig.json');
  return { here: onSpecEval(engine, program, tsconfig), tsc: afterTsc(program, compilerOptions) };
}

function check(text, options) {
  const program = `const log = (...all) => console.log(all.map(String).join(' '));\n${text}`;
  const { here, tsc: expected } = runBoth(program, options);
  expect(expected.length).toBeGreaterThan(0);
  expect(expected).not.toContain('throws SyntaxError');
  expect(here).toEqual(expected);
}

describe.for([true, false])('with useDefineForClassFields and strict %s', (flag) => {
  const options = { useDefineForClassFields: flag, strict: flag };
  test.for(Object.keys(PLAIN))('%s', (name) => check(PLAIN[name], options));
  test.for(Object.keys(LEGACY))('%s', (name) =>
    check(METADATA + LEGACY[name], { ...options, experimentalDecorators: true, emitDecoratorMetadata: true }),
  );
});

test.for(DIVERGENCES)('tsc still $title', ({ program, options, here, tsc }) => {
  expect(runBoth(program, options)).toEqual({ here, tsc });
});
