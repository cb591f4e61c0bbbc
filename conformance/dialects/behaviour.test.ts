/** Each row: a program and what it prints, both on the reference and through the dialect's transpiler. */
import { afterAll, describe, expect, test } from 'vitest';
import * as plain from '../../dist/engine-plain.js';
import { openEngine } from '../../src/differential/engines/index.ts';
import { DIALECTS } from '../../src/extensions/settings.ts';

const PRELUDE = `const log = (...parts) => console.log(parts.map(String).join(' '));
const attempt = (action) => { try { log(action()); } catch (error) { log(error.name); } };
const told = (label, decorator = () => log('apply', label)) => (log('evaluate', label), decorator);
const keys = (object) => Reflect.ownKeys(object).map(String);
`;

// prettier-ignore
const ROWS = {
  '2023-05': [
    ['the context', `class A { @((_, c) => log(keys(c), keys(c.access))) x }`,
      'kind,name,metadata,addInitializer,static,private,access has,get,set'],
    ['a receiver', `const o = { d() { log(this === o); } }; @o.d class A {}`, 'true'],
    ['outer initializers first', `const add = (s) => () => (v) => v + s; class A { @add('a') @add('b') x = '' } log(new A().x)`, 'ab'],
    ['extra initializers before all fields', `const d = (_, c) => c.addInitializer(function () { log(keys(this).length); });
      class A { x; @d accessor y; @d z } new A()`, '0|0'],
    ['metadata', `const d = (_, c) => { c.metadata[c.name] = 1; }; @d class A {} @d class B extends A {}
      const { value, enumerable, writable } = Object.getOwnPropertyDescriptor(B, Symbol.metadata);
      log(keys(value), value.A, enumerable, writable)`, 'B 1 true false'],
    ['a static auto-accessor through a subclass', `class A { static accessor x = 1 } log(class extends A {}.x)`, '1'],
    ['a replaced class', `@((C, c) => (c.addInitializer(function () { log(this === C); }), class B extends C {}))
      class A { static #m() {} static { log(this.name, #m in this); } }`, 'B true|true'],
    ['a late addInitializer', `let add; @((_, c) => { add = c.addInitializer; }) class A {} attempt(() => add(log))`, 'Error'],
  ],
  '2023-01': [
    ['the context', `const d = (_, c) => log(keys(c), keys(c.access)); class A { @d x; @d set y(v) {} } log(Object.hasOwn(A, Symbol.metadata))`,
      'kind,name,static,private,addInitializer,access set,has|kind,name,static,private,access get,set,has|false'],
    ['access looks a method up, but calls the getter that it has', `const all = []; const d = (_, c) => void all.push(c.access);
      class A { @d m() {} @d get g() { return 'own'; } } log(all.map((access) => access.get({ m: 'found', g: 'found' })))`, 'found,own'],
    ['inner initializers first', `const add = (s) => () => (v) => v + s; class A { @add('a') @add('b') x = '' } log(new A().x)`, 'ba'],
  ],
  '2021-12': [
    ['the context', `const d = (_, c) => log(keys(c)); @d class A { @d x; @d #m() {} }`,
      'kind,name,isStatic,isPrivate,addInitializer,access,getMetadata,setMetadata|kind,name,isStatic,isPrivate,getMetadata,setMetadata|' +
      'kind,name,addInitializer,getMetadata,setMetadata'],
    ['metadata', `const k = Symbol(), d = (_, c) => c.setMetadata(k, (c.getMetadata(k) ?? '') + c.name);
      class A { @d @d x; @d #lost; @d @d #p } class B extends A { @d y; @d #q }
      const { public: shown, private: hidden } = B.prototype[Symbol.metadata][k];
      log(keys(shown), shown.x, hidden)`, 'y xx #q,#p'],
    ['a late setMetadata', `let set; @((_, c) => { set = c.setMetadata; }) class A {} attempt(() => set(Symbol(), 1))`, 'Error'],
  ],
  '2022-03': [
    ['the context', `const d = (_, c) => log(keys(c), keys(c.access)); class A { @d x; @d m() {} } log(Object.hasOwn(A, Symbol.metadata))`,
      'kind,name,static,private,addInitializer,access get|kind,name,static,private,access get,set|false'],
    ['no receiver', `const o = { d() { 'use strict'; log(this); } }; class A { @o.d m() {} }`, 'undefined'],
    ['inner initializers first', `const add = (s) => () => (v) => v + s; class A { @add('a') @add('b') x = '' } log(new A().x)`, 'ba'],
    ['access through this', `let access; class A { @((_, c) => { ({ access } = c); }) #x = 1 }
      const a = new A(); access.set.call(a, 2); log(access.get.call(a)); attempt(() => access.get(a))`, '2|TypeError'],
    ['a static auto-accessor through a subclass', `class A { static accessor x } attempt(() => class extends A {}.x)`, 'TypeError'],
    ['two decorated methods of one key', `const d = () => {}; attempt(() => class { @d m() {} @d m() {} })`, 'Error'],
  ],
  '2018-09': [
    ['the order', `@told('class') class A { @told('x') x; @told('s1') @told('s2') static s() {} }`,
      'evaluate class|evaluate x|evaluate s1|evaluate s2|apply x|apply s2|apply s1|apply class'],
    ['a getter and a setter', `class A { get x() {} @((e) => log(e.kind, keys(e.descriptor))) set x(v) {} }`,
      'method get,configurable,enumerable,set'],
    ['a method made an own field', `const bound = ({ key, descriptor: { value } }) =>
      ({ kind: 'field', placement: 'own', key, descriptor: {}, initializer() { return value.bind(this); } });
      class A { x = 1; @bound m() { return this.x; } } const { m } = new A(); log(m(), keys(A.prototype))`, '1 constructor'],
    ['methods before fields', `class A { static x = log(typeof this.m); @((e) => e) static m() {} }`, 'function'],
    ['a list of elements', `@((c) => ({ ...c, elements: c.elements.slice(1) })) class A { x; y } log(keys(new A()))`, 'y'],
    ['a finisher that replaces', `@(() => ({ kind: 'class', finisher: (C) => class B extends C {} }))
      class A { static inner() { return A.name; } } log(A.name, A.inner())`, 'B A'],
    ['clashes', `const d = (e) => e; attempt(() => @d class { x; x }); attempt(() => class { @d m() {} m() {} })`, 'TypeError|ReferenceError'],
  ],
  legacy: [
    ['the order', `@told('class') class A { @told('s') static s = log('static'); @told('m1') @told('m2') m() {} }`,
      'evaluate class|evaluate s|evaluate m1|evaluate m2|static|apply s|apply m2|apply m1|apply class'],
    ['a name is read late', `let d = () => log('early'); class A { @d m() {} static x = d = () => log('late'); }`, 'late'],
    ['an initializer', `const twice = (t, k, d) => { const f = d.initializer; d.initializer = function () { return 2 * f.call(this); }; };
      class A { y = 3; @twice x = this.y; @twice static s = 4 } log(new A().x, A.s)`, '6 8'],
    ['a field made an accessor', `class A { @(() => ({ get: () => 1 })) x = 2 } log(new A().x, keys(new A()).length)`, '1 0'],
    ['an instance made too early', `class A { @(() => {}) x = 1; y = 2; static early = new this(); } log(keys(A.early), keys(new A()))`, 'y x,y'],
    ['the inner name', `@((C) => class B extends C {}) class A { static inner() { return A.name; } } log(A.name, A.inner())`, 'B A'],
    ['an object literal', `const d = (t, k, d) => { log(typeof k, keys(d)); d.enumerable = false; };
      const o = { @d 1: 2, @d m() {}, y: 3 }; log(Object.keys(o), o[1])`,
      'number enumerable,configurable,writable,initializer|string value,writable,enumerable,configurable|y 2'],
  ],
  'typescript-legacy': [
    ['the order', `@told('class') class A { constructor(@told('c') c) {} @told('s') static s = log('static'); @told('m') m(@told('p') p) {} }`,
      'static|evaluate m|evaluate p|apply p|apply m|evaluate s|apply s|evaluate class|evaluate c|apply c|apply class'],
    ['the arguments', `const d = (...args) => log(args.length, typeof args[0], args[1], typeof args[2]);
      @d class A { @d x; @d m() {} constructor(@d a) {} }`,
      '3 object x undefined|3 object m object|3 function undefined number|1 function undefined undefined'],
    ['a field hides its accessor', `const d = () => ({ get: () => 1 }); class A { @d x = 2 } log(new A().x, A.prototype.x)`, '2 1'],
    ['the inner name', `const d = (C) => class B extends C {};
      @d class A { static early = A; @(log(A.name)) static inner() { return A.name; } } log(A.early.name, A.inner())`, 'A|A B'],
    ['one half of a pair', `class A { @told('get') get x() {} @told('set') set x(@told('v') v) {} }`,
      'evaluate get|evaluate v|apply v|apply get'],
    ['a computed key', `const d = (t, k) => log(typeof k); class A { @d [1 + 1]() {} @d accessor [Symbol()] = 1 }`, 'number|symbol'],
  ],
};

const [babel, typescript] = await Promise.all([openEngine('babel'), openEngine('typescript')]);
afterAll(() => Promise.all([babel.close(), typescript.close()]));

describe.each(Object.entries(ROWS).filter(([name]) => DIALECTS.includes(name)))('%s', (decorators, rows) => {
  test.each(rows)('%s', async (_, code, expected) => {
    const [text, semantics, lines] = [PRELUDE + code, { decorators }, []];
    const print = (_stream, line) => lines.push(line.trimEnd());
    expect(plain.run({ name: 'a.js', text, goal: 'script' }, { semantics, print })).toEqual({ kind: 'completed' });
    expect(lines.join('|')).toBe(expected);

    const transpiler = decorators === 'typescript-legacy' ? typescript : babel;
    expect(await transpiler.run(text, semantics)).toMatchObject({ lines, ending: { kind: 'completed' } });
  });
});
