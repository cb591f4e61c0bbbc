import type { ProgramTable } from './table.ts';

const WRAPPED_METHOD = `
  const double = (method) => function () { return method.call(this) * 2; };
  class A {
    @double m() { return 21; }
  }
  console.log(new A().m()); // → 42`;

const WRAPPED_GETTER = `
  const double = (getter) => function () { return getter.call(this) * 2; };
  class A {
    @double get x() { return 21; }
  }
  console.log(new A().x); // → 42`;

const WRAPPED_SETTER = `
  const double = (setter) => function (value) { setter.call(this, value * 2); };
  class A {
    @double set x(value) { console.log(value); }
  }
  new A().x = 21; // → 42`;

const returning = (result: string, decorated: string): string => `
  const wrong = () => ${result};
  ${decorated} // ✗ TypeError`;

const wrongPart = (part: string): string => returning(`({ ${part}: null })`, 'class A { @wrong accessor x; }');

const receiver = (decorated: string): string => `
  const tools = {
    log() { console.log(this === tools); },
  };
  ${decorated} // → true`;

const tooLate = (decorated: string): string => `
  let saved;
  const save = (value, context) => { saved = context; };
  ${decorated}
  saved.addInitializer(() => {}); // ✗ TypeError`;

const NOT_ENUMERABLE = `
  const replace = () => () => 'replaced';
  class A {
    @replace static m() {}
  }
  const { value, enumerable, writable } = Object.getOwnPropertyDescriptor(A, 'm');
  console.log(value(), enumerable, writable); // → replaced false true`;

export const DECORATOR_APPLICATION: ProgramTable = {
  ApplyDecoratorsToElementDefinition: {
    '*': `
      const wrap = (text) => (method) => () => text + '(' + method() + ')';
      class A {
        @wrap('outer') @wrap('inner') m() { return 'm'; }
      }
      console.log(new A().m()); // → outer(inner(m))`,
    '2': `
      const log = (value, context) => console.log(context.name);
      class A {
        plain() {}
        @log decorated() {} // → decorated
      }`,
    '5.b': receiver('class A { @tools.log m() {} }'),
    '5.c 5.k': tooLate('class A { @save m() {} }'),
    '5.e': `
      const log = (value) => console.log(value);
      class A { @log x = 1; } // → undefined`,
    '5.f 5.n': WRAPPED_METHOD,
    '5.g 5.n.i.1': WRAPPED_GETTER,
    '5.h 5.n.i.2': WRAPPED_SETTER,
    '5.i': `
      const log = ({ get, set }) => console.log(get.name + ', ' + set.name);
      class A { @log accessor x; } // → get x, set x`,
    '5.l': `
      const double = () => (value) => value * 2;
      class A { @double x = 21; }
      console.log(new A().x); // → 42`,
    '5.l.ii': returning('42', 'class A { @wrong x; }'),
    '5.m': `
      const double = ({ get }) => ({
        get() { return get.call(this) * 2; },
      });
      class A { @double accessor x = 21; }
      console.log(new A().x); // → 42`,
    '5.m.i.3': wrongPart('get'),
    '5.m.i.4 5.m.i.5': `
      const clamp = ({ set }) => ({
        set(value) { set.call(this, Math.min(value, 10)); },
      });
      class A { @clamp static accessor x; }
      A.x = 99;
      console.log(A.x); // → 10`,
    '5.m.i.6': wrongPart('set'),
    '5.m.i.7 5.m.i.8': `
      const double = () => ({ init: (value) => value * 2 });
      class A { @double accessor x = 21; }
      console.log(new A().x); // → 42`,
    '5.m.i.9': wrongPart('init'),
    '5.m.ii': returning('42', 'class A { @wrong accessor x; }'),
    '5.n.ii': returning('({ value() {} })', 'class A { @wrong m() {} }'),
  },
  ApplyDecoratorsToClassDefinition: {
    '*': `
      const replace = (value) => class B extends value {};
      const log = (value, context) => console.log(value.name, context.name);
      @log @replace class A {} // → B A`,
    '1.b': receiver('@tools.log class A {}'),
    '1.c 1.f': tooLate('@save class A {}'),
    '1.g': `
      const factory = (value) => () => new value();
      @factory class A { x = 1; }
      console.log(A().x); // → 1`,
    '1.h': returning('({})', '@wrong class A {}'),
  },
  ApplyDecoratorsAndDefineMethod: { '*': NOT_ENUMERABLE },
  DefineMethodProperty: {
    '*': NOT_ENUMERABLE,
    '1': `
      const keep = () => {};
      class A {
        @keep static ['prototype']() {} // ✗ TypeError
      }`,
    '4.b 4.c': `
      const replace = () => () => 'replaced';
      class A {
        set x(value) { console.log(value); }
        @replace get x() {}
      }
      const a = new A();
      a.x = a.x; // → replaced`,
  },
};
