import type { ProgramTable } from './table.ts';

const decoratorBeforeKey = (rest: string): string => `
  const make = () => (console.log('decorator'), () => {});
  class A {
    @make() [console.log('key')]${rest}
  }
  // → decorator
  // → key`;

const DOUBLED_FIELD = `
  const double = () => (value) => value * 2;
  class A {
    @double x = 21;
  }
  console.log(new A().x); // → 42`;

const AUTO_ACCESSOR = `
  class A { accessor x = 1; }
  const a = new A();
  a.x++;
  console.log(a.x, Object.hasOwn(a, 'x'), Object.hasOwn(A.prototype, 'x')); // → 2 false true`;

const PRIVATE_AUTO_ACCESSOR = `
  class A {
    accessor #x = 1;
    increment() { return ++this.#x; }
  }
  console.log(new A().increment()); // → 2`;

const PRIVATE_METHOD = `
  const replace = () => () => 'replaced';
  class A {
    x = this.#m();
    @replace #m() {}
  }
  console.log(new A().x); // → replaced`;

const GETTER = '@keep get #x() { return 1; }';
const SETTER = '@keep set #x(value) { console.log(value); }';

const privatePair = (first: string, second: string): string => `
  const keep = () => {};
  class A {
    ${first}
    ${second}
    increment() { this.#x++; }
  }
  new A().increment(); // → 2`;

const accessorFunction = (part: 'get' | 'set', subclassUse: string): ProgramTable[string] => ({
  '*': `
    class A { accessor x; }
    const { ${part} } = Object.getOwnPropertyDescriptor(A.prototype, 'x');
    console.log(${part}.name); // → ${part} x`,
  '1': AUTO_ACCESSOR,
  '1.a': `
    class A { static accessor x = 1; }
    class B extends A {}
    ${subclassUse}; // ✗ TypeError`,
  '1.b': `
    class A { accessor x; }
    const { ${part} } = Object.getOwnPropertyDescriptor(A.prototype, 'x');
    ${part}.call('text'); // ✗ TypeError`,
});

const decoratedMethod = (method: string, printed: string): ProgramTable[string] => ({
  '*': `
    const show = (func, { kind }) => console.log(kind, func.name, func.constructor.name);
    class A {
      @show ${method} {}
    }
    // → ${printed}`,
});

export const DECORATED_ELEMENTS: ProgramTable = {
  'MethodDefinitionEvaluation of MethodDefinition : ClassElementName': decoratedMethod('m()', 'method m Function'),
  'MethodDefinitionEvaluation of MethodDefinition : get': decoratedMethod('get x()', 'getter get x Function'),
  'MethodDefinitionEvaluation of MethodDefinition : set': decoratedMethod('set x(value)', 'setter set x Function'),
  'MethodDefinitionEvaluation of GeneratorMethod': decoratedMethod('*m()', 'method m GeneratorFunction'),
  'MethodDefinitionEvaluation of AsyncGeneratorMethod': decoratedMethod(
    'async *m()',
    'method m AsyncGeneratorFunction',
  ),
  'MethodDefinitionEvaluation of AsyncMethod': decoratedMethod('async m()', 'method m AsyncFunction'),
  'ClassElementEvaluation of ClassElement : DecoratorList? FieldDefinition': {
    '*': decoratorBeforeKey(';'),
    '2': AUTO_ACCESSOR,
  },
  'ClassElementEvaluation of ClassElement : DecoratorList? MethodDefinition': {
    '*': decoratorBeforeKey('() {}'),
    '2': `
      const check = (value) => console.log(typeof value.prototype.m);
      @check class A { m() {} } // → function`,
  },
  'ClassFieldDefinitionEvaluation of FieldDefinition : ClassElementName': { '*': DOUBLED_FIELD },
  'ClassFieldDefinitionEvaluation of FieldDefinition : accessor': {
    '*': AUTO_ACCESSOR,
    '2': PRIVATE_AUTO_ACCESSOR,
    '3': `
      const key = Symbol('key');
      class A { accessor [key] = 1; }
      console.log(new A()[key]); // → 1`,
    '12': `
      class A {
        m() {}
        accessor x;
      }
      console.log(Reflect.ownKeys(A.prototype).join()); // → constructor,m,x`,
  },
  CreateFieldInitializerFunction: {
    '*': `
      class A {
        x = 1;
        accessor y = this.x + 1;
      }
      console.log(new A().y); // → 2`,
    '6': `
      class A { m() { return 1; } }
      class B extends A { accessor x = super.m(); }
      console.log(new B().x); // → 1`,
    '7': `
      class A { accessor handler = () => {}; }
      console.log(new A().handler.name); // → handler`,
  },
  MakeAutoAccessorGetter: accessorFunction('get', 'B.x'),
  MakeAutoAccessorSetter: accessorFunction('set', 'B.x = 2'),
  InitializeInstanceElements: {
    '*': DOUBLED_FIELD,
    '2': PRIVATE_METHOD,
    '3': `
      function bound(method, context) {
        context.addInitializer(function () { this[context.name] = method.bind(this); });
      }
      class A {
        @bound self() { return this; }
      }
      const { self } = new A();
      console.log(self() instanceof A); // → true`,
  },
  InitializeFieldOrAccessor: {
    '*': DOUBLED_FIELD,
    '2': AUTO_ACCESSOR,
    '4 5': `
      const append = (text) => () => (value) => value + ' ' + text;
      class A {
        @append('outer') @append('inner') x = 'written';
      }
      console.log(new A().x); // → written outer inner`,
    '6': `
      const double = () => (value) => value * 2;
      class A {
        @double #x = 21;
        read() { return this.#x; }
      }
      console.log(new A().read()); // → 42`,
    '7': `
      const keep = () => {};
      class A {
        set x(value) { console.log('never runs'); }
      }
      class B extends A { @keep x = 1; }
      console.log(Object.hasOwn(new B(), 'x')); // → true`,
    '8': `
      const peek = (value, context) => context.addInitializer(function () { console.log(this.x, this.y); });
      class A {
        @peek x = 1;
        y = 2;
      }
      new A(); // → 1 undefined`,
  },
  InitializePrivateMethods: {
    '*': PRIVATE_METHOD,
    '2.a.ii': PRIVATE_AUTO_ACCESSOR,
    '2.a.iii': privatePair(GETTER, SETTER),
    '2.a.iii.7.d': privatePair(SETTER, GETTER),
  },
};
