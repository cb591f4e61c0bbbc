/** A test for each row of the errata in docs/decorators.md. Its title starts with the row's number. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { folderWith, specEval } from '../../testing/command-line.ts';
import { printedBy } from '../../testing/like-node.ts';
import { run } from '../../host/run.ts';

const PRELUDE = `
  const log = console.log, d = () => {};
  const attempt = (action) => { try { action(); log('ok'); } catch (error) { log(error.name); } };
  const attributes = (object, key) => {
    const { writable, enumerable, configurable } = Object.getOwnPropertyDescriptor(object, key);
    log(writable, enumerable, configurable);
  };`;

const printed = (text) => printedBy(PRELUDE + text);
const outcomeOf = (text, goal: 'script' | 'module' = 'script') =>
  run({ name: 'a.js', text, goal }, { print() {} }).kind;

function printedByModules(files) {
  const { stdout, stderr } = specEval(['run', 'main.mjs'], { cwd: folderWith(files) });
  return stdout + stderr;
}

test('each row of the errata has a test', () => {
  const numbers = (url, pattern) => [...readFileSync(url, 'utf8').matchAll(pattern)].map(([, row]) => Number(row));
  const errata = readFileSync(new URL('../../../docs/decorators.md', import.meta.url), 'utf8').split('## Errata')[1];
  const rows = [...errata.matchAll(/^\| (\d+) /gm)].map(([, row]) => Number(row));
  expect(rows).not.toEqual([]);
  expect(numbers(new URL(import.meta.url), /^test\('(\d+): /gm)).toEqual(rows);
});

test('1: the extra initializer of a method is called on the instance, with no arguments', () => {
  const text = `const init = (_, c) => c.addInitializer(function (...args) { log(this instanceof A, args.length); });
    class A { @init m() {} }
    new A();`;
  expect(printed(text)).toEqual(['true 0']);
});

test('2: static methods and accessors are not enumerable', () => {
  const text = `class A { @d static m() {} static get g() {} @d static accessor a; }
    log(Object.keys(A), Object.keys({ m() {} }));`;
  expect(printed(text)).toEqual(["[] [ 'm' ]"]);
});

test('3: the written initializer runs first, then those of the decorators from the outside in', () => {
  const text = `const wrap = (name) => (_, c) => {
      c.addInitializer(() => log('extra', name));
      const init = (value) => name + '(' + value + ')';
      return c.kind === 'field' ? init : { init };
    };
    class A { @wrap('a') @wrap('b') x = 'v'; @wrap('a') @wrap('b') accessor y = 'w'; }
    const { x, y } = new A();
    log(x, y);`;
  expect(printed(text)).toEqual(['extra b', 'extra a', 'extra b', 'extra a', 'b(a(v)) b(a(w))']);
});

test('4: a decorator gets the this that a call of its expression would', () => {
  const text = `function who() { 'use strict'; log(this?.label); }
    const a = { label: 'a', who, make: () => who };
    class Plain { @a.who @(a.who) @(a?.who) @(0, a.who) @a.make() @who x; }
    with (a) (class { @who x; });
    class Private { static label = 'private'; static #who = who; static { class B { @Private.#who x; } } }
    ({ __proto__: a, label: 'heir', m() { class B { @(super.who) x; } } }).m();`;
  expect(printed(text)).toEqual(['undefined', 'undefined', 'undefined', 'a', 'a', 'a', 'a', 'private', 'heir']);
});

test('5: the call form is an ordinary call, even at the end of a strict function', () => {
  const text = `const a = { make(...args) { log(this === a, args); return () => log('applied'); } };
    (function () { 'use strict'; return @a.make(1, ...[2]) class {}; })();`;
  expect(printed(text)).toEqual(['true [ 1, 2 ]', 'applied']);
});

test('6: decorators count before export default and after it, but not in both places', () => {
  const d = 'const d = (_, { name }) => console.log(name);';
  const files = {
    'main.mjs': 'import "./before.mjs"; import "./after.mjs";',
    'before.mjs': `${d} @d export default class Before {}`,
    'after.mjs': `${d} export default @d class {}`,
  };
  expect(printedByModules(files)).toBe('Before\ndefault\n');
  expect(outcomeOf(`${d} @d export default @d class {}`, 'module')).toBe('syntax-error');
});

test('7: a static auto-accessor cannot be reached through a subclass', () => {
  const text = `class A { static accessor x = 1; } class B extends A {}
    attempt(() => A.x); attempt(() => B.x); attempt(() => { B.x = 2; });`;
  expect(printed(text)).toEqual(['ok', 'TypeError', 'TypeError']);
});

test('8: an auto-accessor refuses a primitive this', () => {
  const text = `const { get, set } = Object.getOwnPropertyDescriptor(class { accessor x; }.prototype, 'x');
    attempt(() => get.call(1)); attempt(() => set.call(undefined, 1));`;
  expect(printed(text)).toEqual(['TypeError', 'TypeError']);
});

test('9: the two functions of an auto-accessor are named once, and any callable may replace them', () => {
  const text = `const show = ({ get, set }) => { log(get.name, get.length, set.name, set.length); };
    const replace = () => ({ get: new Proxy(() => 'proxy', {}), set: log.bind(null, 'bound') });
    class A { @show accessor x; @show accessor #p; @replace accessor y; }
    const a = new A();
    a.y = a.y;`;
  expect(printed(text)).toEqual(['get x 0 set x 1', 'get #p 0 set #p 1', 'bound proxy']);
});

test('10: an auto-accessor is defined once, in source order, and is not enumerable', () => {
  const text = `class A { m() {} accessor a; @d n() {} @d accessor b; }
    log(Reflect.ownKeys(A.prototype).join(), Object.keys(A.prototype));`;
  expect(printed(text)).toEqual(['constructor,m,a,n,b []']);
});

test('11: addInitializer is closed however the decorator ends', () => {
  const text = `let kept;
    const throws = (_, c) => { kept = c; throw new RangeError(); };
    const late = (_, c) => ({ get get() { attempt(() => c.addInitializer(d)); } });
    attempt(() => class { @throws m() {} }); attempt(() => kept.addInitializer(d));
    attempt(() => @throws class {}); attempt(() => kept.addInitializer(d));
    class A { @late accessor x; }`;
  expect(printed(text)).toEqual(['RangeError', 'TypeError', 'RangeError', 'TypeError', 'TypeError']);
});

test('12: source text goes on the original class only, and early', () => {
  const text = `const other = () => class B {};
    @d class A { static { log(String(this)); } }
    @other class C {}
    log(String(C));
    log(String(class { @d m() {} }.prototype.m));`;
  expect(printed(text)).toEqual(['@d class A { static { log(String(this)); } }', 'class B {}', 'm() {}']);
  const exported = 'const d = () => {}; @d export class A {} export @d class B {} console.log(`${A} | ${B}`);';
  expect(printedByModules({ 'main.mjs': exported })).toBe('class A {} | @d class B {}\n');
});

test('13: a class in a private field is named by a string', () => {
  expect(printed('class A { static #p = @((_, c) => log([c.name])) class {}; }')).toEqual(["[ '#p' ]"]);
});

test('14: only a class with decorators or auto-accessors defines its methods after all keys', () => {
  const text = `attempt(() => class { static ['prototype']() {} [log('plain key')]() {} });
    attempt(() => class { static ['prototype']() {} @d [log('decorated key')]() {} });`;
  expect(printed(text)).toEqual(['TypeError', 'decorated key', 'TypeError']);
});

test('15: a static element computed as prototype is a TypeError', () => {
  const text = `attempt(() => class { @d static get ['prototype']() {} });
    attempt(() => class { static accessor ['prototype']; });`;
  expect(printed(text)).toEqual(['TypeError', 'TypeError']);
});

test('16: ordinary functions and default constructors construct beside decorated classes', () => {
  const text = `function Base() { this.base = 1; }
    class A extends Base { @d x = 2; }
    @d class B extends A {}
    log(new Base(), new B());`;
  expect(printed(text)).toEqual(['Base { base: 1 } B { base: 1, x: 2 }']);
});

test('17: static blocks mix with decorated methods and fields', () => {
  const text = `class A {
      static { log('first', this.#m()); }
      @d static #m() { return 'm'; }
      @d static x = log('field');
      static get g() {}
      static { log('last'); }
    }`;
  expect(printed(text)).toEqual(['first m', 'field', 'last']);
});

test('18: a statement that starts with @ is a declaration', () => {
  expect(outcomeOf('if (1) @d class A {}')).toBe('syntax-error');
  expect(outcomeOf('@d class {};')).toBe('syntax-error');
  expect(printed('(@d class {}); log("ok");')).toEqual(['ok']);
});

test('19: early errors and top-level await see into the decorators of elements', () => {
  for (const expression of ['super.x', 'new.target', 'yield']) {
    expect(outcomeOf(`class A { @(${expression}) m() {} }`)).toBe('syntax-error');
  }
  const files = {
    'main.mjs': 'import "./waits.mjs"; console.log("main");',
    'waits.mjs': 'class A { @(await (() => console.log("applied"))) m() {} }',
  };
  expect(printedByModules(files)).toBe('applied\nmain\n');
});

test('20: a private name in a decorator must be declared', () => {
  expect(outcomeOf('class A { @a.#p m() {} }')).toBe('syntax-error');
  expect(outcomeOf('@a.#p class A { #p; }')).toBe('syntax-error');
});

test('21: auto-accessors and decorated exports have the early errors of plain ones', () => {
  for (const body of ['accessor constructor', 'static accessor prototype', 'accessor #x; get #x() {}']) {
    expect(outcomeOf(`class A { ${body} }`)).toBe('syntax-error');
  }
  expect(outcomeOf('@d export class A {} let A;', 'module')).toBe('syntax-error');
  expect(outcomeOf('@d export class A {} export { A };', 'module')).toBe('syntax-error');
});

test('22: constructor has the attributes that it has in a plain class', () => {
  expect(printed('attributes((@d class {}).prototype, "constructor");')).toEqual(['true false true']);
});

test('23: metadata is one object, there for static initializers but not for class decorators', () => {
  const text = `const mark = (value, c) => {
      c.metadata[c.name] = c.static;
      if (c.kind === 'class') log(Object.hasOwn(value, Symbol.metadata));
    };
    @mark class A { @mark m() {} @mark static s; static { log({ ...this[Symbol.metadata] }); } }`;
  expect(printed(text)).toEqual(['false', '{ m: false, s: true, A: undefined }']);
});

test('24: only a class with a decorator has metadata', () => {
  const text = `for (const each of [class { accessor x; }, class { @d x; }, @d class {}]) {
      log(Object.hasOwn(each, Symbol.metadata));
    }`;
  expect(printed(text)).toEqual(['false', 'true', 'true']);
});

test('25: inherited metadata is an object, undefined or null', () => {
  const text = `const parent = (metadata) => class { static [Symbol.metadata] = metadata; };
    const inherited = (base) => Object.getPrototypeOf((@d class extends base {})[Symbol.metadata]);
    log(inherited(parent({ a: 1 })), inherited(parent(undefined)), inherited(parent(null)), inherited(null));
    attempt(() => inherited(parent(1)));
    class Throws { static get [Symbol.metadata]() { throw new RangeError(); } }
    class Outer {
      static #x = 'outer';
      static { try { @d class B extends Throws { #x; } } catch { log(this.#x); } }
    }`;
  expect(printed(text)).toEqual(['{ a: 1 } null null null', 'TypeError', 'outer']);
});

test('26: Function.prototype has a fixed null as its metadata', () => {
  const text = 'log(Function.prototype[Symbol.metadata]); attributes(Function.prototype, Symbol.metadata);';
  expect(printed(text)).toEqual(['null', 'false false false']);
});

test('27: static private methods stay on the original class, and static fields go on its replacement', () => {
  const text = `let original;
    @((value) => class extends (original = value) {}) class A {
      static #m() {}
      static #f;
      static { log(this === A, #m in original, #m in A, #f in original, #f in A); attempt(() => A.#m()); }
    }`;
  expect(printed(text)).toEqual(['true true false false true', 'TypeError']);
});

test('28: a static private auto-accessor of a replaced class can be read on neither class', () => {
  const text = `let original;
    @((value) => class extends (original = value) {}) class A {
      static accessor #x;
      static { attempt(() => original.#x); attempt(() => A.#x); }
    }
    @d class B { static accessor #x; static { attempt(() => B.#x); } }`;
  expect(printed(text)).toEqual(['TypeError', 'TypeError', 'ok']);
});

test('29: a class decorator may return any callable', () => {
  const text = `@(() => () => 'arrow') class A {}
    log(A());
    attempt(() => @(() => ({})) class {});`;
  expect(printed(text)).toEqual(['arrow', 'TypeError']);
});

test('30: the decorators of a class are as strict as the code around it, and those of elements are strict', () => {
  const text = `var yield = d;
    @yield @(function () { log(this === undefined); }) class A { @(function () { log(this === undefined); }) x; }`;
  expect(printed(text)).toEqual(['true', 'false']);
  expect(outcomeOf('"use strict"; @yield class A {}')).toBe('syntax-error');
});

test('31: class decorators are evaluated first and outside; the inner name is bound after all have run', () => {
  const text = `const note = (label, value = d) => (log(label), value);
    const A = 'outer';
    (@note(A) class A extends note('heritage', Object) {
      @note('element', () => attempt(() => A)) [note('key', 'm')]() {}
      static { attempt(() => A); }
    });`;
  expect(printed(text)).toEqual(['outer', 'heritage', 'element', 'key', 'ReferenceError', 'ok']);
});

test('32: the name in the context of a class is empty, or the key that it is named after', () => {
  const text = `const name = (_, c) => log([c.name]);
    (@name class {});
    const A = @name class {};
    ({ [Symbol('s')]: @name class {} });`;
  expect(printed(text)).toEqual(["[ '' ]", "[ 'A' ]", '[ Symbol(s) ]']);
});

test('33: each call gets a new context, with ordinary properties in a fixed order', () => {
  const text = `const seen = new Set();
    const keys = (_, c) => { seen.add(c); log(Object.keys(c).join()); };
    @keys class A { @keys @keys m() {} }
    log(seen.size);
    attributes([...seen][0], 'metadata');`;
  const ofElement = 'kind,access,static,private,name,addInitializer,metadata';
  expect(printed(text)).toEqual([ofElement, ofElement, 'kind,name,addInitializer,metadata', '3', 'true true true']);
});

test('34: access has get, set and has, which refuse a primitive', () => {
  const text = `class A {
      @((_, { access }) => {
        for (const [key, each] of Object.entries(access)) { log(key, [each.name], each.length); attempt(() => each(1)); }
      }) x;
    }`;
  const expected = ["get [ '' ] 1", 'TypeError', "set [ '' ] 2", 'TypeError', "has [ 'has' ] 1", 'TypeError'];
  expect(printed(text)).toEqual(expected);
});

test('35: metadata is a writable, configurable property of the final class only', () => {
  const text = `let original;
    @((value) => { original = value; return class {}; }) class A {}
    attributes(A, Symbol.metadata);
    log(Object.hasOwn(original, Symbol.metadata));
    attempt(() => @Object.freeze class {});`;
  expect(printed(text)).toEqual(['true false true', 'false', 'TypeError']);
});

test('36: decorating one half of an accessor keeps the other', () => {
  const text = `const get = () => () => 'new';
    class A {
      @get get a() {} set a(v) { log(v); }
      set #b(v) { log(v); } @get get #b() {}
      constructor() { this.a = this.a; this.#b = this.#b; }
    }
    new A();`;
  expect(printed(text)).toEqual(['new', 'new']);
});

test('37: of two elements with one key, each decorator gets its own and the last stays', () => {
  const text = `const call = (method) => log(method());
    class A { @call m() { return 1; } @call m() { return 2; } }
    log(new A().m());`;
  expect(printed(text)).toEqual(['1', '2', '2']);
});

test('38: the result for an auto-accessor may be a function, and is read as get, set, init', () => {
  const text = `class A { @(() => new Proxy(d, { get: (_, key) => log(key) })) accessor x = 1; }
    log(new A().x);`;
  expect(printed(text)).toEqual(['get', 'set', 'init', '1']);
});
