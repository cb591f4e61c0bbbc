import type { ProgramTable } from './table.ts';

const logging = (shown: string, decorated: string, output: string): string => `
  const log = (value, context) => console.log(${shown});
  ${decorated} // → ${output}`;

const kindOf = (element: string, kind: string): string => logging('context.kind', `class A { @log ${element} }`, kind);

const exposing = (field: string, use: string): string => `
  let access;
  const expose = (value, context) => { access = context.access; };
  class A { @expose ${field} = 1; }
  const a = new A();
  ${use}`;

const WRITE_AND_READ = 'access.set(a, 2);\n  console.log(access.get(a)); // → 2';

const INITIALIZERS = `
  function twice(value, context) {
    context.addInitializer(() => console.log('first'));
    context.addInitializer(() => console.log('second'));
  }
  @twice class A {}
  // → first
  // → second`;

export const DECORATOR_CONTEXT: ProgramTable = {
  CreateDecoratorContextObject: {
    '*': logging(
      'Object.keys(context).join()',
      'class A { @log m() {} }',
      'kind,access,static,private,name,addInitializer,metadata',
    ),
    '2 8': kindOf('m() {}', 'method'),
    '3': kindOf('get x() {}', 'getter'),
    '4': kindOf('set x(value) {}', 'setter'),
    '5': kindOf('accessor x;', 'accessor'),
    '6': kindOf('x;', 'field'),
    '7': logging('context.kind', '@log class A {}', 'class'),
    '9.b': logging('context.static', 'class A { @log static x; }', 'true'),
    '9.c': logging('context.private, context.name', 'class A { @log #x; }', 'true #x'),
    '9.d': logging('context.private, context.name', 'class A { @log x; }', 'false x'),
    '10': logging("context.name, 'access' in context", '@log class A {}', 'A false'),
    '11 12': INITIALIZERS,
    M13: `
      const count = (value, { metadata }) => { metadata.count = (metadata.count ?? 0) + 1; };
      @count class A { @count x; }
      console.log(A[Symbol.metadata].count); // → 2`,
  },
  CreateDecoratorAccessObject: {
    '*': `
      const log = (value, context) => console.log(Object.keys(context.access).join());
      class A {
        @log m() {} // → get,has
        @log set y(value) {} // → set,has
        @log x; // → get,set,has
      }`,
    '2.a': exposing('x', 'console.log(access.get(a)); // → 1'),
    '2.a.i': exposing('x', "access.get('text'); // ✗ TypeError"),
    '2.a.iii': exposing('#x', 'console.log(access.get(a)); // → 1'),
    '3.a': exposing('x', WRITE_AND_READ),
    '3.a.i': exposing('x', "access.set('text', 2); // ✗ TypeError"),
    '3.a.iii': exposing('#x', WRITE_AND_READ),
    '4': exposing('x', 'console.log(access.has(a), access.has({})); // → true false'),
    '4.a': exposing('x', "access.has('text'); // ✗ TypeError"),
    '4.c': exposing('#x', 'console.log(access.has(a)); // → true'),
    '4.d': exposing('#x', 'console.log(access.has(Object.create(a))); // → false'),
  },
  CreateAddInitializerFunction: {
    '*': INITIALIZERS,
    '1.a': `
      let saved;
      const save = (value, context) => { saved = context; };
      @save class A {}
      saved.addInitializer(() => {}); // ✗ TypeError`,
    '1.b': `
      const wrong = (value, context) => context.addInitializer('text');
      @wrong class A {} // ✗ TypeError`,
  },
};
