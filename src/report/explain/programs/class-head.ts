import type { StepPrograms } from './table.ts';

/**
 * Steps 1 to 15 of ClassDefinitionEvaluation, which the draft shares with ECMA-262. `CLASS` begins the class in
 * question, and `prelude` goes before each program.
 */
export function classHeadPrograms(CLASS: string, prelude: string): StepPrograms {
  const programs: StepPrograms = {
    '1 2 3 12': `
      ${CLASS} A {
        static self() { return A; }
      }
      const original = A;
      A = null;
      console.log(original.self() === original); // → true`,
    '4 5 13': `
      class Outer {
        static #secret = 1;
        static {
          ${CLASS} Inner {
            static #own = 2;
            static sum() { return Outer.#secret + Inner.#own; }
          }
          console.log(Inner.sum()); // → 3
        }
      }`,
    '6': `
      function make() {
        ${CLASS} A {
          #x;
          static has(o) { return #x in o; }
        }
        return A;
      }
      const First = make(), Second = make();
      console.log(First.has(new First()), First.has(new Second())); // → true false`,
    '6.a.i': `
      ${CLASS} A {
        static get #x() { return 'read'; }
        static set #x(value) { console.log(value); }
        static copy() { A.#x = A.#x; }
      }
      A.copy(); // → read`,
    '7 9': `
      ${CLASS} A {}
      console.log(Object.getPrototypeOf(A.prototype) === Object.prototype); // → true
      console.log(Object.getPrototypeOf(A) === Function.prototype); // → true`,
    '8': `
      class A {
        static create() { return new this(); }
      }
      ${CLASS} B extends A {}
      console.log(B.create() instanceof A); // → true`,
    '8.a': `
      ${CLASS} A extends A {} // ✗ ReferenceError`,
    '8.b': `
      class Outer {
        static #parent = Array;
        static {
          ${CLASS} Inner extends Outer.#parent { #parent; }
          console.log(Array.isArray(new Inner())); // → true
        }
      }`,
    '8.f': `
      ${CLASS} A extends null {}
      console.log(Object.getPrototypeOf(A.prototype)); // → null
      console.log(Object.getPrototypeOf(A) === Function.prototype); // → true`,
    '8.g': `
      const arrow = () => {};
      ${CLASS} A extends arrow {} // ✗ TypeError`,
    '8.h.ii': `
      function Parent() {}
      Parent.prototype = 1;
      ${CLASS} A extends Parent {} // ✗ TypeError`,
    '10 14': `
      ${CLASS} A {}
      console.log(A.name, A.length, new A() instanceof A); // → A 0 true`,
    '14.a.ii': `
      ${CLASS} A {}
      A(); // ✗ TypeError`,
    '14.a.i 14.a.iv': `
      class A {
        constructor(first, second) { console.log(first, second); }
      }
      ${CLASS} B extends A {}
      Array.prototype[Symbol.iterator] = undefined;
      new B(1, 2); // → 1 2`,
    '14.a.iv.2': `
      class A {}
      ${CLASS} B extends A {}
      Object.setPrototypeOf(B, Array);
      console.log(Array.isArray(new B())); // → true`,
    '14.a.iv.3': `
      ${CLASS} A extends null {}
      new A(); // ✗ TypeError`,
    '14.a.vi': `
      ${CLASS} A { x = 1; }
      console.log(new A().x); // → 1`,
    '11 15': `
      ${CLASS} A {
        constructor(x, y) {}
      }
      console.log(A.name, A.length); // → A 2`,
    '15.c': `
      ${CLASS} A {
        constructor() {}
      }
      A(); // ✗ TypeError`,
  };
  return Object.fromEntries(Object.entries(programs).map(([steps, program]) => [steps, prelude + program]));
}
