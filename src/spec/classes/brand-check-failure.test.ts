import { expect, test } from 'vitest';
import { printedBy } from '../../testing/like-node.ts';

const MAKE = `const make = () => class A {
  #x;
  static #s;
  static read(object) { return object.#x; }
  static readStatic() { return this.#s; }
};
const A = make();`;

test.for([
  ['a proxy', 'A.read(new Proxy(new A(), {}))', /it is a proxy/],
  ['an heir', 'A.read(Object.create(new A()))', /inherit/],
  ["a subclass's static", '(class B extends A {}).readStatic()', /subclass/],
  ['another evaluation of the class', 'A.read(new (make())())', /another evaluation/],
  ['a stranger', 'A.read({})', /no #x from class A: .* did not construct/],
])('says why it fails for %s', ([, code, reason]) => {
  expect(printedBy(`${MAKE} try { ${code}; } catch (error) { console.log(error.message); }`)[0]).toMatch(reason);
});

test('runs no trap to find out why', () => {
  const handler = 'new Proxy({}, { get: (_, trap) => console.log(trap) })';
  const program = `${MAKE} const proxy = new Proxy(new A(), ${handler});
    for (const each of [proxy, { __proto__: proxy }]) try { A.read(each); } catch { console.log('threw'); }`;
  expect(printedBy(program)).toEqual(['threw', 'threw']);
});
