import type { ProgramTable } from './table.ts';

const NO_INITIALIZER = `
  class A { x = 1; }
  class B extends A { x; }
  console.log(new B().x); // → undefined`;

const NAMED_AFTER_FIELD = `
  class A {
    handler = () => {};
  }
  console.log(new A().handler.name); // → handler`;

const INITIALIZER_AS_METHOD = `
  class A {
    x = 1;
    y = this.x + 1;
  }
  console.log(new A().y); // → 2`;

const accessorPrograms = (privateStep: string, accessor: string, use: string): ProgramTable[string] => ({
  '*': `
    class A {
      get x() { return 1; }
      set x(value) { console.log(value); }
    }
    new A().x++; // → 2`,
  [privateStep]: `
    class A {
      ${accessor}
      use() { ${use} }
    }
    new A().use(); // → 1`,
});

const methodPrograms = (prefix: string, tag: string): ProgramTable[string] => ({
  '*': `
    class A {
      ${prefix}m() {}
    }
    console.log(A.prototype.m.name, new A().m()[Symbol.toStringTag]); // → m ${tag}`,
});

export const ELEMENTS: ProgramTable = {
  ClassFieldDefinitionEvaluation: {
    '*': `
      let count = 0;
      class A {
        ['key' + ++count] = 0;
      }
      console.log(Object.keys(new A())[0], Object.keys(new A())[0]); // → key1 key1`,
    '2': `
      let count = 0;
      class A { id = ++count; }
      console.log(count, new A().id, new A().id); // → 0 1 2`,
    '2.f': `
      class A { m() { return 1; } }
      class B extends A { x = super.m(); }
      console.log(new B().x); // → 1`,
    '2.g': NAMED_AFTER_FIELD,
    '3': NO_INITIALIZER,
  },
  'EvaluateBody of Initializer': { '*': INITIALIZER_AS_METHOD, '2 3': NAMED_AFTER_FIELD },
  DefineField: {
    '*': INITIALIZER_AS_METHOD,
    '4': NO_INITIALIZER,
    '5': `
      class A {
        #x = 1;
        read() { return this.#x; }
      }
      console.log(new A().read(), Reflect.ownKeys(new A()).length); // → 1 0`,
    '6': `
      class A {
        set x(value) { console.log('never runs'); }
      }
      class B extends A { x = 1; }
      console.log(Object.hasOwn(new B(), 'x')); // → true`,
  },
  InitializeInstanceElements: {
    '*': `
      class A {
        x = this.#compute();
        #compute() { return 1; }
      }
      console.log(new A().x); // → 1`,
    '3 4': `
      class A {
        early = this.x;
        x = 1;
        late = this.x;
      }
      const a = new A();
      console.log(a.early, a.late); // → undefined 1`,
  },
  ClassStaticBlockDefinitionEvaluation: {
    '*': `
      let read;
      class A {
        static #x = 1;
        static { read = () => this.#x; }
      }
      console.log(read()); // → 1`,
    '6': `
      class A { static x = 1; }
      class B extends A {
        static { console.log(super.x); } // → 1
      }`,
  },
  EvaluateClassStaticBlockBody: {
    '*': `
      class A {
        static { var local = 1; }
        static { console.log(typeof local); } // → undefined
      }`,
    '4 5 6': `
      class A {
        static {
          using resource = { [Symbol.dispose]: () => console.log('disposed') };
          console.log('body'); // → body
        } // → disposed
      }`,
  },
  DefineMethod: {
    '*': `
      class A { m() { return 1; } }
      class B extends A {
        ['m']() { return super.m() + 1; }
      }
      console.log(new B().m()); // → 2`,
  },
  'ClassElementEvaluation of ClassElement : FieldDefinition ;': {
    '*': `
      class A { x = 1; }
      console.log('x' in A.prototype, new A().x); // → false 1`,
  },
  'ClassElementEvaluation of ClassElement : static FieldDefinition ;': {
    '*': `
      class A { static x = 1; }
      console.log(A.x, 'x' in new A()); // → 1 false`,
  },
  'ClassElementEvaluation of ClassElement : MethodDefinition': {
    '*': `
      class A { m() {} }
      console.log(Object.hasOwn(A.prototype, 'm')); // → true`,
  },
  'ClassElementEvaluation of ClassElement : static MethodDefinition': {
    '*': `
      class A { static m() {} }
      console.log(Object.hasOwn(A, 'm')); // → true`,
  },
  'ClassElementEvaluation of ClassElement : ClassStaticBlock': {
    '*': `
      class A {
        static { console.log(this.name); } // → A
      }`,
  },
  'Evaluation of ClassStaticBlockStatementList : [empty]': {
    '*': `
      class A {
        static {}
      }
      console.log(A.name); // → A`,
  },
  DefineMethodProperty: {
    '*': `
      class A { m() {} }
      console.log(Object.getOwnPropertyDescriptor(A.prototype, 'm').enumerable); // → false`,
    '2': `
      class A { #m() {} }
      console.log(Reflect.ownKeys(A.prototype).join()); // → constructor`,
    '4': `
      class A {
        static ['prototype']() {} // ✗ TypeError
      }`,
  },
  'MethodDefinitionEvaluation of MethodDefinition : ClassElementName': {
    '*': `
      class A {
        [Symbol.iterator]() {}
      }
      console.log(A.prototype[Symbol.iterator].name); // → [Symbol.iterator]`,
  },
  'MethodDefinitionEvaluation of MethodDefinition : get': accessorPrograms(
    '9',
    'get #x() { return 1; }',
    'console.log(this.#x);',
  ),
  'MethodDefinitionEvaluation of MethodDefinition : set': accessorPrograms(
    '8',
    'set #x(value) { console.log(value); }',
    'this.#x = 1;',
  ),
  'MethodDefinitionEvaluation of GeneratorMethod': methodPrograms('*', 'Generator'),
  'MethodDefinitionEvaluation of AsyncGeneratorMethod': methodPrograms('async *', 'AsyncGenerator'),
  'MethodDefinitionEvaluation of AsyncMethod': methodPrograms('async ', 'Promise'),
};
