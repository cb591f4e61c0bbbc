import { classHeadPrograms } from './class-head.ts';
import type { ProgramTable } from './table.ts';

export const CLASS_DEFINITION: ProgramTable = {
  ClassDefinitionEvaluation: {
    '*': `
      class A {
        static x = console.log('then static fields');
        [console.log('keys first')]() {}
      }
      // → keys first
      // → then static fields`,
    ...classHeadPrograms('class', ''),
    '16': `
      class A { /* kept */ }
      console.log(A.toString()); // → class A { /* kept */ }`,
    '17': `
      class A {}
      console.log(Object.getOwnPropertyDescriptor(A, 'prototype').writable); // → false`,
    '18': `
      class A extends null {
        constructor() { this; } // ✗ ReferenceError
      }
      new A();`,
    '19 20': `
      class A {}
      console.log(A.prototype.constructor === A); // → true`,
    '26.b': `
      class A {
        static m() {}
      }
      console.log(Object.hasOwn(A, 'm'), 'm' in A.prototype); // → true false`,
    '26.a 26.h': `
      class A {
        m() {}
      }
      console.log(Object.hasOwn(A.prototype, 'm')); // → true`,
    '26.c': `
      class A {
        [missing]() {} // ✗ ReferenceError
      }`,
    '22 26.e 29': `
      class A {
        #m() { return 'private'; }
        call() { return this.#m(); }
      }
      console.log(new A().call()); // → private`,
    '23 26.e.iii 31': `
      class A {
        static #m() {}
        static has(o) { return #m in o; }
      }
      class B extends A {}
      console.log(A.has(A), A.has(B)); // → true false`,
    '26.e.iv': `
      class A {
        get #x() { return 1; }
        set #x(value) { console.log(value); }
        increment() { this.#x++; }
      }
      new A().increment(); // → 2`,
    '26.e.iv.3': `
      class A {
        set #x(value) { console.log(value); }
        get #x() { return 1; }
        increment() { this.#x++; }
      }
      new A().increment(); // → 2`,
    '24 26.f 30': `
      class A {
        x = console.log('initialized');
      }
      console.log('defined'); // → defined
      new A(); // → initialized`,
    '25 26.f.ii 32': `
      class A {
        static self = this;
      }
      console.log(A.self === A); // → true`,
    '26.g 32.b': `
      class A {
        static x = 1;
        static { console.log(this.x, this.y); } // → 1 undefined
        static y = 2;
      }`,
    '28': `
      const B = class A {
        static inner = A.name;
      };
      console.log(B.inner); // → A`,
    '32.c': `
      class A {
        static x = missing; // ✗ ReferenceError
        static { console.log('never runs'); }
      }`,
  },
};
