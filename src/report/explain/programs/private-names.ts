import type { ProgramTable } from './table.ts';

const READ = `
  class A {
    #x = 1;
    static read(o) { return o.#x; }
  }
  console.log(A.read(new A())); // → 1`;

const PRESENT = `
  class A {
    #x;
    static has(o) { return #x in o; }
  }
  console.log(A.has(new A())); // → true`;

const ABSENT = `
  class A {
    #x;
    static has(o) { return #x in o; }
  }
  class B { #x; }
  console.log(A.has(new B())); // → false`;

const NESTED = `
  class Outer {
    static #x = 1;
    static Inner = class {
      static read() { return Outer.#x; }
    };
  }
  console.log(Outer.Inner.read()); // → 1`;

const SHADOWED = `
  class Outer {
    #x;
    static Inner = class {
      #x;
      static has(o) { return #x in o; }
    };
  }
  console.log(Outer.Inner.has(new Outer())); // → false`;

const addedTwice = (element: string): string => `
  class Identity {
    constructor(o) { return o; }
  }
  class Stamp extends Identity { ${element} }
  const o = {};
  new Stamp(o);
  new Stamp(o); // ✗ TypeError`;

export const PRIVATE_NAMES: ProgramTable = {
  NewPrivateEnvironment: { '*': NESTED },
  ResolvePrivateIdentifier: { '*': NESTED, '2': SHADOWED },
  'Evaluation of ClassElementName': { '*': READ },
  'Evaluation of MemberExpression : MemberExpression . PrivateIdentifier': { '*': READ },
  MakePrivateReference: { '*': READ },
  PrivateElementFind: { '*': PRESENT, '2': ABSENT },
  'Evaluation of RelationalExpression : PrivateIdentifier': {
    '*': PRESENT,
    '4': `
      class A {
        #x;
        static has(o) { return #x in o; }
      }
      A.has('text'); // ✗ TypeError`,
    '7': SHADOWED,
    '8': ABSENT,
  },
  PrivateFieldAdd: {
    '*': READ,
    '3': addedTwice('#x;'),
    '4': `
      class Identity {
        constructor(o) { return o; }
      }
      class Stamp extends Identity {
        #x = 1;
        static read(o) { return o.#x; }
      }
      console.log(Stamp.read(new Stamp(Object.freeze({})))); // → 1`,
  },
  PrivateMethodOrAccessorAdd: {
    '*': `
      class A {
        #m() {}
        static has(o) { return #m in o; }
      }
      console.log(A.has(new A()), A.has(A.prototype)); // → true false`,
    '4': addedTwice('#m() {}'),
  },
  PrivateGet: {
    '*': READ,
    '2': `
      class A {
        #x = 1;
        static read(o) { return o.#x; }
      }
      A.read(new Proxy(new A(), {})); // ✗ TypeError`,
    '4 6 7': `
      class A {
        n = 21;
        get #double() { return this.n * 2; }
        read() { return this.#double; }
      }
      console.log(new A().read()); // → 42`,
    '5': `
      class A {
        set #x(value) {}
        read() { return this.#x; }
      }
      new A().read(); // ✗ TypeError`,
  },
  PrivateSet: {
    '*': `
      class A {
        #x = 1;
        write(value) { this.#x = value; return this.#x; }
      }
      console.log(Object.freeze(new A()).write(2)); // → 2`,
    '2': `
      class A {
        #x;
        static write(o) { o.#x = 1; }
      }
      A.write({}); // ✗ TypeError`,
    '3': `
      class A {
        #m() {}
        write() { this.#m = null; }
      }
      new A().write(); // ✗ TypeError`,
    '5': `
      class A {
        set #x(value) { console.log(this instanceof A, value); }
        write() { this.#x = 1; }
      }
      new A().write(); // → true 1`,
    '5.b': `
      class A {
        get #x() { return 1; }
        write() { this.#x = 2; }
      }
      new A().write(); // ✗ TypeError`,
  },
};
