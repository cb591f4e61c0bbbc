/** The questions that tell the generations of decorators apart. Every generation runs the same program. */
import { DIALECTS } from '../../src/extensions/settings.ts';
import type { Table } from './tables.ts';

const designs = DIALECTS.map((decorators) => ({ title: `\`${decorators}\``, semantics: { decorators } }));

/** A decorator that says what it is called with. */
const SHOW = `const kindOf = (v) =>
  typeof v === 'string' ? 'key' : typeof v === 'function' ? (v.prototype ? 'class' : 'function') : !v ? String(v)
  : Object.hasOwn(v, 'constructor') ? 'prototype' : v.placement || v.elements ? 'element descriptor'
  : v.kind ? 'context' : 'configurable' in v ? 'property descriptor' : '{ ' + Object.keys(v).join(', ') + ' }';
const show = (...args) => args.forEach((each) => say(kindOf(each)));`;

// prettier-ignore
export const DECORATOR_TABLES: readonly Table[] = [
  {
    id: 'decorators-receive',
    prelude: SHOW,
    designs,
    questions: [
      { title: 'On a method', program: `class A { @show m() {} }` },
      { title: 'On a field', program: `class A { @show x = 1; }` },
      { title: 'On an auto-accessor', program: `class A { @show accessor x = 1; }` },
      { title: 'On a class', program: `@show class A {}` },
      { title: "A private element's name", program: `class A { @((_, context) => say(context.name)) #x; }` },
      { title: '`access`, on a public field', program: `class A { @((_, context) => say(Object.keys(context?.access ?? {}).sort().join(', ') || false)) x; }` },
      { title: '`addInitializer`, on a field', program: `class A { @((_, context) => say(!!context?.addInitializer)) x; }` },
      { title: 'Members for metadata', program: `class A { @((_, context) => say(Object.keys(Object(context)).filter((key) => /metadata/i.test(key)).join(', ') || false)) m() {} }` },
      { title: 'What it assigns to `context.metadata` is kept', program: `class A { @((_, context) => { Object(context).metadata = { note: 1 }; }) m() {} }\nsay(JSON.stringify(A[Symbol.metadata]).includes('note'));` },
      { title: '`this`, in `@o.d`', program: `const o = { d() { 'use strict'; say(this === o ? 'o' : this); } };\nclass A { @o.d m() {} }` },
    ],
  },
  {
    id: 'decorators-return',
    designs,
    questions: [
      { title: 'A function, to replace a method', program: `class A { @(() => () => true) m() { return false; } }\nsay(new A().m());` },
      { title: 'A property descriptor, to replace a method', program: `class A { @(() => ({ value: () => true })) m() { return false; } }\nsay(new A().m());` },
      { title: 'A function, to initialize a field', program: `class A { @(() => () => true) x = false; }\nsay(new A().x === true);` },
      { title: '`{ initialize }`, to initialize a field', program: `class A { @(() => ({ initialize: () => true })) x = false; }\nsay(new A().x === true);` },
      { title: '`{ get }`, to intercept a field', program: `class A { @(() => ({ get: () => true })) x = false; }\nsay(new A().x === true);` },
      { title: 'Its argument with `extras`, to add an element', program: `class A { @((e) => ({ ...e, extras: [{ ...e, key: 'extra' }] })) m() {} }\nsay('extra' in new A());` },
      { title: 'A class, to replace the class', program: `@(() => class B {}) class A {}\nsay(A.name === 'B');` },
    ],
  },
  {
    id: 'decorators-order',
    designs,
    questions: [
      { title: 'Decorators are evaluated', program: `const d = (name) => (say(name), () => {});\n@d('class') class A { @d('static') static s() {} @d('field') x; @d('method') m() {} }` },
      { title: 'Decorators are called', program: `const d = (name) => () => say(name);\n@d('class') class A { @d('field') x; @d('method') m() {} @d('static') static s() {} }` },
      { title: 'Two on one element are called', program: `const d = (name) => () => say(name);\nclass A { @d('outer') @d('inner') m() {} }` },
      { title: 'The initializers that they return run', program: `const d = (name) => (value) => value?.set ? { initialize: () => say(name) } : value ? undefined : () => say(name);\nclass A { @d('outer') @d('inner') x; }\nnew A();` },
      { title: "Static fields run before the class's decorator", program: `let ran = false;\n@(() => say(ran)) class A { static x = (ran = true); }` },
      { title: 'A decorated field is an own property', program: `class A { @(() => {}) x = 1; }\nsay(Object.hasOwn(new A(), 'x'));` },
    ],
  },
  {
    id: 'decorators-syntax',
    designs,
    questions: [
      { title: '`@d export class`', goal: 'module', program: `const d = () => {};\n@d export class A {}\nsay(true);` },
      { title: '`export @d class`', goal: 'module', program: `const d = () => {};\nexport @d class A {}\nsay(true);` },
      { title: '`@init: d m() {}`', program: `const d = () => {};\nclass A { @init: d m() {} }\nsay(true);` },
      { title: '`m(@d parameter) {}`', program: `const d = () => {};\nclass A { m(@d parameter) {} }\nsay(true);` },
      { title: '`({ @d m() {} })`', program: `const d = () => {};\n({ @d m() {} });\nsay(true);` },
    ],
  },
];
