import { RECEIVER, SETTER, testDialect } from '../../testing/dialects.ts';

// prettier-ignore
testDialect('2020-09', {
  prints: [
    ['a decorated field is a getter and a setter, and any other is a field', `class A { @(() => {}) x = 1; y = 2 } const a = new A(); a.x++;
      const { get, set, enumerable, configurable } = Object.getOwnPropertyDescriptor(A.prototype, 'x');
      log(a.x, Object.keys(a).join(), get.name, set.name, enumerable, configurable)`, '2 y get x set x false true'],
    ['its storage does not exist before its turn', `const id = (v) => v; try { new class { @id x = this.y; @id y } } catch (e) { log(e.name); }`, 'TypeError'],
    ['its first value does not go through the setter', `new class { @(() => ({ set() { log('set'); } })) x = 1 }().x = 2`, 'set'],
    ['the contexts', `const d = (v, c) => log(typeof v, Object.entries(c).join(' '));
      @d class A { @d m() {} @d static get g() {} @d set #s(v) {} @d #x; @init: d i() {} }`,
      'function kind,method name,m isStatic,false|function kind,getter name,g isStatic,true|function kind,setter isStatic,false|' +
      'object kind,field isStatic,false|function kind,init-method name,i isStatic,false|function kind,class'],
    ['the order', `const d = (s) => (log('evaluate', s), () => log('call', s));
      @d('A') class A { @d('x') [(log('key'), 'x')]; @d('s1') @d('s2') static s = log('static'); @d('m') m() {} }`,
      'evaluate A|evaluate x|key|evaluate s1|evaluate s2|evaluate m|call x|call s2|call s1|call m|call A|static'],
    ['a decorator gets its holder as this, and can share a private field', `const key = { show(pair) { this.pair = pair; } };
      class A { @key.show #x = 1; read() { return this.#x; } } const a = new A(); key.pair.set.call(a, 2); log(a.read(), key.pair.get.call(a))`, '2 2'],
    ['a getter and its setter are wrapped apart', `class A { @(() => () => 'wrapped') get #x() {} set #x(v) { log(v); } constructor() { this.#x = this.#x; } } new A()`, 'wrapped'],
    ['undefined leaves what was there', `const d = () => {}; @d class A { @d x = 1; @d m() { return 2; } @init: d i() { return 3; } @d get g() { return 4; } }
      const a = new A(); log(a.x, a.m(), a.i(), a.g, A.name)`, '1 2 3 4 A'],
    ['so does leaving out get, set or method', `class A { @(() => ({ get: () => 'got' })) x; @(() => ({ set() {} })) y = 1; @init: (() => ({})) m() { return 2; } }
      const a = new A(); a.x = a.y = 0; log(a.x, a.y, a.m())`, 'got 1 2'],
    ["the innermost initialize runs first, and the next gets its result", `const add = (s) => () => ({ initialize(v) { return v + s + this.y; } });
      log(new class { y = '.'; @add('outer') @add('inner') x = '' }().x)`, 'inner.outer.'],
    ['initialize after @init: runs after the fields, innermost first, with no argument', `const on = (s) => () => ({ initialize(...args) { log(s, this.x, args.length); return 1; } });
      new class { constructor() { log('body'); } @init: on('outer') @init: on('inner') #m() {} x = 1 }`, 'inner 1 0|outer 1 0|body'],
    ['that of a static method runs on the class, after its static fields', `@((C) => class B extends C {})
      class A { @init: (() => ({ initialize() { log(this.name, this.x); } })) static m() {} static x = 1 }`, 'B 1'],
    ['@init: and plain decorators wrap each other', `const a = (f) => () => 'a' + f(), b = (f) => ({ method: () => 'b' + f() });
      log(new class { @a @init: b @a m() { return '!'; } }().m())`, 'aba!'],
    ['a replacement has the static elements, and the inner name', `@((C) => class B extends C {})
      class A { @(() => {}) static x = 1; @(() => {}) static #y = 2; static read() { return [A.name, A.x, A.#y].join(); } } log(A.read())`, 'B,1,2'],
    ['metadata, of which private elements record none', `const note = (m) => (_, c) => { c.metadata = m; };
      @note({ a: 'outer' }) @note({ a: 'inner', b: 1 }) class A { @note({ c: 1 }) m() {} @note({ d: 1 }) x; @note({ e: 1 }) static m() {} @note({ f: 1 }) static x;
        @note({ g: 1 }) get p() {} @note({ h: 1 }) set p(v) {} @note({ i: 1 }) #x; @note({ j: 1 }) static #m() {} @note() none; }
      log(JSON.stringify(A[Symbol.metadata]))`, JSON.stringify({ class: { a: 'outer', b: 1 }, prototype: { methods: { m: { c: 1 }, p: { g: 1, h: 1 } } },
        instance: { fields: { x: { d: 1 } } }, static: { methods: { m: { e: 1 } }, fields: { x: { f: 1 } } } })],
    ['metadata goes on the result, once the decorators have run', `@((C) => (log(Object.hasOwn(C, Symbol.metadata)), class {})) class A { @((_, c) => { c.metadata = { a: 1 }; }) x;
      static { log(this[Symbol.metadata].instance.fields.x.a); } }`, 'false|1'],
    ["a subclass's metadata is its own", `const d = (_, c) => { c.metadata = {}; }; class A { @d x } class B extends A { @d y } log(Object.keys(B[Symbol.metadata].instance.fields).join())`, 'y'],
    ['a frozen class is an error only if it loses metadata', `@Object.freeze class A {} log(Object.hasOwn(A, Symbol.metadata));
      try { @Object.freeze @((_, c) => { c.metadata = {}; }) class B {} } catch (e) { log(e.name); }`, 'false|TypeError'],
  ],
  refusals: [
    ['class A { @init: d x }', '@init: is for a method, and not for a field'],
    ['class A { @init: d get x() {} }', 'not for a getter'],
    ['class A { @init: d set x(v) {} }', 'not for a setter'],
    ['@init: d class A {}', 'not for a class'],
    ['export default @init: d class {}', 'not for a class'],
    ['class A { @init: d constructor() {} }', 'cannot be applied to a constructor'],
    ['class A { @init: init: d m() {} }', 'Unexpected token'],
    ['class A { @(init): d m() {} }', 'Unexpected token'],
    ['class A { @init: *m() {} }', 'A decorator is a dotted name'],
    ['class A { accessor x }', "there is no 'accessor'"],
    ['@d export class A {}', "decorators come after 'export'"],
  ],
  hinted: [
    `class A { @init: bound m() {} }`,
    `eval('class A { @init : on(1) m() {} }')`,
  ],
  badDecorators: [
    ['x', '() => (v) => v', 'the field decorator @d must return { get, set, initialize } or undefined, not an anonymous function'],
    ['x', '() => ({ initialize: 1 })', 'the initialize that @d returns must be a function'],
    ['m() {}', '() => ({ method() {} })', 'the method decorator @d must return a function or undefined'],
    ['@init: d m() {}', '(f) => f', 'the init-method decorator @init: d must return { method, initialize } or undefined'],
  ],
  underSwitches: [
    ['fields=set', SETTER, 'set y'],
    ['decorator-this=undefined', RECEIVER, 'false'],
    ['initializer-order=outermost-first', `const add = (s) => () => ({ initialize: (v) => v + s }); log(new class { @add(1) @add(2) x = '' }().x)`, '12'],
  ],
  credits: [
    [`new class { @init: (() => ({ initialize: log })) m() {} @(() => ({ initialize: log })) x }`, ['initializer field x', 'extra-initializer method m']],
  ],
});
