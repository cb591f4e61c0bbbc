import { classHeadPrograms } from './class-head.ts';
import type { ProgramTable } from './table.ts';

const KEEP = `
      const keep = () => {};`;

const failing = (body: string): string => `
  const fail = () => { throw new RangeError('refused'); };
  ${body} // ✗ RangeError`;

const failingInitializer = (body: string): string => `
  function failLater(value, context) {
    context.addInitializer(() => { throw new RangeError('refused'); });
  }
  ${body} // ✗ RangeError`;

const ORDER = `
  const log = (value, context) => console.log(context.name);
  @log class A {
    @log field;
    @log static staticField;
    @log method() {}
    @log static staticMethod() {}
  }
  // → staticMethod
  // → method
  // → staticField
  // → field
  // → A`;

export const DECORATED_DEFINITION: ProgramTable = {
  ClassDefinitionEvaluation: {
    '*': ORDER,
    ...classHeadPrograms('@keep class', KEEP),
    '16': `
      const show = (value) => console.log(value.toString());
      @show class A {} // → @show class A {}`,
    '17': `${KEEP}
      @keep class A extends null {
        constructor() { this; } // ✗ ReferenceError
      }
      new A();`,
    '18 19': `
      const check = (value) => console.log(value.prototype.constructor === value);
      @check class A {} // → true`,
    '23': `
      function make(text) {
        console.log('evaluated', text);
        return () => console.log('called', text);
      }
      class A {
        @make(1) a() {}
        @make(2) static b() {}
      }
      // → evaluated 1
      // → evaluated 2
      // → called 2
      // → called 1`,
    '23.c': `
      class A {
        @missing m() {} // ✗ ReferenceError
      }`,
    '23.f 40.b': `
      const replace = (value) => class B extends value {};
      @replace class A {
        static { console.log(this.name); } // → B
      }`,
    'M29 M30 M42': `
      const tag = (value, context) => { context.metadata[context.name] = true; };
      class A {
        @tag x;
      }
      console.log(A[Symbol.metadata].x, Object.getPrototypeOf(A[Symbol.metadata])); // → true null`,
    'M30.a M30.c': `
      const tag = (value, context) => { context.metadata[context.name] = true; };
      class A { @tag x; }
      class B extends A { @tag y; }
      console.log(B[Symbol.metadata].x, A[Symbol.metadata].y); // → true undefined`,
    '27.a.iii': failing('class A { @fail static m() {} }'),
    '28.a.iii': failing('class A { @fail m() {} }'),
    '29.a.ii': failing('class A { @fail static x; }'),
    '30.a.ii': failing('class A { @fail x; }'),
    '25 28.a.i 31 32': `
      const peek = (value, context) => context.addInitializer(function () { console.log(context.kind, this.x); });
      class A {
        x = 1;
        @peek accessor y;
        @peek m() {}
      }
      new A();
      // → method undefined
      // → accessor 1`,
    '26 27.a.i 39': `
      const peek = (value, context) => context.addInitializer(function () { console.log(context.kind, this.x); });
      class A {
        static x = 1;
        @peek static accessor y;
        @peek static m() {}
      }
      // → method undefined
      // → accessor 1`,
    '33': `
      const replace = (value) => class extends value {};
      @replace class A {
        static #m() {}
        static has(o) { return #m in o; }
      }
      console.log(A.has(A), A.has(Object.getPrototypeOf(A))); // → false true`,
    '36': failing('@fail class A {}'),
    '37 38 43': `
      const replace = (value) => class B extends value {};
      @replace class A {
        static inner() { return A.name; }
      }
      console.log(A.inner()); // → B`,
    'M42.b': `
      const freeze = (value) => Object.freeze(value);
      @freeze class A {} // ✗ TypeError`,
    '39.b': failingInitializer('class A { @failLater static m() {} }'),
    '40': `
      const replace = (value) => class extends value {};
      @replace class A {
        static x = 1;
      }
      console.log(Object.hasOwn(A, 'x'), Object.getPrototypeOf(A).x); // → true undefined`,
    '40.c': `
      class A {
        static accessor x = missing; // ✗ ReferenceError
      }`,
    '34 41': `
      const peek = (value, context) => context.addInitializer(function () { console.log(this.x); });
      @peek class A {
        static x = 1;
      } // → 1`,
    '41.b': failingInitializer('@failLater class A {}'),
  },
};
