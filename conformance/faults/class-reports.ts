/** For each fault in `faults.ts`, a program that shows it. The programs push to `log`, which is printed at the end. */

const attempt = (code: string): string => `try { ${code}; log.push('ok'); } catch (error) { log.push(error.name); }`;
const RETURNS_ARGUMENT = 'class Base { constructor(object) { return object; } }';

export const CLASS_REPORTS: Readonly<Record<string, string>> = {
  'a subclass does not inherit statics': `class A { static version = 2; }
    class B extends A {}
    log.push(A.version, B.version);`,
  "the class's inner name can be assigned": `class A { static replace() { A = null; } }
    ${attempt('A.replace()')}`,
  '`prototype` is writable': `class A {}
    log.push(Object.getOwnPropertyDescriptor(A, 'prototype').writable);`,
  '`extends null` makes a base class': `class A extends null {}
    ${attempt('new A()')}`,
  'the default constructor drops its arguments': `class A { constructor(name) { this.name = name; } }
    class B extends A {}
    log.push(new B('ann').name);`,
  'the default constructor drops new.target': `class A { constructor() { log.push(new.target.name); } }
    class B extends A {}
    new B();`,
  'the default constructor keeps the first parent': `class A { constructor() { log.push('A'); } }
    class Other { constructor() { log.push('Other'); } }
    class B extends A {}
    Object.setPrototypeOf(B, Other);
    new B();`,
  'a private setter displaces its getter': `class A { get #x() { return 1; } set #x(value) {} read() { return this.#x; } }
    ${attempt('log.push(new A().read())')}`,
  'static blocks run before static fields': `class A { static first = log.push('field'); static { log.push('block'); } }`,
  'class methods are enumerable': `class A { save() {} }
    log.push(Object.getOwnPropertyDescriptor(A.prototype, 'save').enumerable);`,
  'a field does not name its function': `class A { onClick = () => {}; }
    log.push(new A().onClick.name);`,
  '`#x in 1` is false': `class A { #x; static has(value) { return #x in value; } }
    log.push(A.has(new A()));
    ${attempt('log.push(A.has(1))')}`,
  'a second super() initializes the fields before it throws': `class A {}
    class B extends A { x = log.push('field'); constructor() { super(); super(); } }
    ${attempt('new B()')}`,
  'super.x has the parent as its receiver': `class A { get label() { return this.name; } }
    class B extends A { name = 'b'; describe() { return super.label; } }
    log.push(new B().describe());`,
  'fields are assigned': `class A { set x(value) { log.push('setter'); } }
    class B extends A { x = 1; }
    log.push(new B().x);`,
  'a field on a frozen object is dropped in silence': `class A { constructor() { Object.freeze(this); } }
    class B extends A { x = 1; }
    ${attempt('new B()')}`,
  'private methods are added after the fields': `class A { x = this.#compute(); #compute() { return 1; } }
    ${attempt('log.push(new A().x)')}`,
  'private elements are inherited': `class A { static #count = 1; static read() { return this.#count; } }
    class B extends A {}
    ${attempt('log.push(B.read())')}`,
  'private names are told apart by their text': `const make = () => class { #x; static has(object) { return #x in object; } };
    const A = make(), B = make();
    log.push(A.has(new A()), A.has(new B()));`,
  'a private field can be added twice': `${RETURNS_ARGUMENT}
    class Stamp extends Base { #mark = 1; }
    const target = {};
    new Stamp(target);
    ${attempt('new Stamp(target)')}`,
  'a private method can be added twice': `${RETURNS_ARGUMENT}
    class Stamp extends Base { #mark() {} }
    const target = {};
    new Stamp(target);
    ${attempt('new Stamp(target)')}`,
  'a frozen object refuses private fields': `${RETURNS_ARGUMENT}
    class Stamp extends Base { #mark = 1; }
    ${attempt('new Stamp(Object.freeze({}))')}`,
  'assigning to a private method is ignored': `class A { #run() {} patch() { this.#run = null; } }
    ${attempt('new A().patch()')}`,
  'a private accessor with no getter reads as undefined': `class A { set #x(value) {} read() { return this.#x; } }
    ${attempt('new A().read()')}`,
  'decorators are applied outermost first': `const named = (name) => () => { log.push(name); };
    class A { @named('outer') @named('inner') save() {} }`,
  'a decorator has no receiver': `const registry = { label: 'registry', add() { log.push(this.label); } };
    class A { @registry.add save() {} }`,
  "an auto-accessor's new setter is ignored": `const watched = ({ set }) => ({ set(value) { log.push('set'); set.call(this, value); } });
    class A { @watched accessor x = 1; }
    const a = new A();
    a.x = 2;
    log.push(a.x);`,
  'a class decorator may return anything': `const broken = () => 1;
    ${attempt('@broken class A {}')}`,
  'a getter erases the setter of its key': `const keep = () => {};
    class A { set x(value) { log.push('set'); } @keep get x() { return 1; } }
    new A().x = 2;
    log.push('end');`,
  'metadata is not inherited': `const tag = (_, { metadata }) => { metadata.table = 'users'; };
    const keep = () => {};
    @tag class A {}
    @keep class B extends A {}
    log.push(B[Symbol.metadata].table);`,
  "the class's inner name is the original": `const wrap = (Class) => class Wrapped extends Class {};
    @wrap class A { static self() { return A; } }
    log.push(A.self() === A);`,
  'static blocks run on the original class': `const wrap = (Class) => class Wrapped extends Class {};
    @wrap class A { static { log.push(this.name); } }`,
  "a class's extra initializers run in reverse": `function setUp(_, context) {
      context.addInitializer(() => log.push('first'));
      context.addInitializer(() => log.push('second'));
    }
    @setUp class A {}`,
  "a decorator's initializer is not given the value": `const double = () => (value) => value * 2;
    class A { @double x = 21; }
    log.push(new A().x);`,
  "a method's extra initializers have no this": `function bound(_, context) { context.addInitializer(function () { 'use strict'; log.push(typeof this); }); }
    class A { @bound save() {} }
    new A();`,
  'addInitializer works after its decorator has returned': `let saved;
    class A { @((_, context) => { saved = context; }) save() {} }
    ${attempt('saved.addInitializer(() => {})')}`,
  'access.has ignores inherited properties': `let access;
    class A { @((_, context) => { access = context.access; }) save() {} }
    log.push(access.has(new A()));`,
  'a private context.name lacks its #': `const show = (_, context) => { log.push(context.name); };
    class A { @show open() {} @show #secret() {} }`,
  "an auto-accessor's setter stores nothing": `class A { accessor x = 1; }
    const a = new A();
    a.x = 2;
    log.push(a.x);`,
};
