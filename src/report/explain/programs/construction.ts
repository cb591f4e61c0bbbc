import type { ProgramTable } from './table.ts';

const BORROWED_METHOD = `
  class A {
    who() { return 'A, for ' + this.name; }
  }
  class B extends A {
    who() { return super.who(); }
  }
  console.log(B.prototype.who.call({ name: 'a stranger' })); // → A, for a stranger`;

export const CONSTRUCTION: ProgramTable = {
  '[[Construct]]': {
    '*': `
      class A {
        x = 1;
        constructor(y = this.x) { console.log(y); }
      }
      new A(); // → 1`,
    '3': `
      class A {
        constructor() {}
      }
      class B {}
      console.log(Reflect.construct(A, [], B) instanceof B); // → true`,
    '6.c': `
      class A {
        x = null.y;
        constructor() { console.log('not reached'); }
      }
      new A(); // ✗ TypeError`,
    '10': `
      class A {
        constructor() { throw new RangeError(); }
      }
      new A(); // ✗ RangeError`,
    '12': `
      class A {
        x = 1;
        constructor() { return {}; }
      }
      console.log('x' in new A()); // → false`,
    '13': `
      class A {
        constructor() { return 1; }
      }
      console.log(new A() instanceof A); // → true`,
    '14': `
      class A extends Object {
        constructor() { super(); return 1; }
      }
      new A(); // ✗ TypeError`,
    '15': `
      class A extends Object {
        constructor() {}
      }
      new A(); // ✗ ReferenceError`,
    '16': `
      class A extends Array {
        constructor() { super(); }
      }
      console.log(Array.isArray(new A())); // → true`,
  },
  MakeClassConstructor: {
    '*': `
      class A {
        constructor() {}
      }
      A(); // ✗ TypeError`,
  },
  'Evaluation of SuperCall': {
    '*': `
      class A {
        constructor(x) { console.log(new.target.name, x); }
      }
      class B extends A {
        constructor() { super(1); }
      }
      new B(); // → B 1`,
    '3': `
      class A extends Array {
        constructor() { super(Object.setPrototypeOf(A, Object)); }
      }
      console.log(Array.isArray(new A())); // → true`,
    '5': `
      class A extends null {
        constructor() { super(console.log('evaluated')); } // → evaluated
      }
      new A(); // ✗ TypeError`,
    '9': `
      class A {
        constructor() { console.log('A runs'); }
      }
      class B extends A {
        constructor() {
          super(); // → A runs
          super(); // → A runs
        }
      }
      new B(); // ✗ ReferenceError`,
    '10 11 12': `
      class A {
        constructor() { console.log(this.x); } // → undefined
      }
      class B extends A {
        x = 1;
        constructor() { super(); console.log(this.x); } // → 1
      }
      new B();`,
  },
  GetSuperConstructor: {
    '*': `
      class A extends Object {
        constructor() { super(); }
      }
      Object.setPrototypeOf(A, Array);
      console.log(Array.isArray(new A())); // → true`,
  },
  'Evaluation of SuperProperty : super .': {
    '*': BORROWED_METHOD,
    '2': `
      class A extends Object {
        constructor() { super.toString; } // ✗ ReferenceError
      }
      new A();`,
  },
  'Evaluation of SuperProperty : super [': {
    '*': `
      class A { static x = 1; }
      class B extends A {
        static x = 2;
        static inherited(key) { return super[key]; }
      }
      console.log(B.inherited('x')); // → 1`,
    '2': `
      class A extends Object {
        constructor() { super[console.log('never runs')]; } // ✗ ReferenceError
      }
      new A();`,
  },
  MakeSuperPropertyReference: { '*': BORROWED_METHOD },
};
