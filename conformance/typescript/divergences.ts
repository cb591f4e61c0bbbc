/**
 * Where tsc's output does not do what the source says, and spec-eval does not follow it. The generator leaves these
 * shapes out, except for the one that a switch stands for. docs/typescript.md lists them.
 */

export interface Divergence {
  readonly title: string;
  readonly options: object;
  readonly program: string;
  readonly here: readonly string[];
  readonly tsc: readonly string[];
}

const ASSIGNED = { useDefineForClassFields: false };
const adding = (body: string): string =>
  `const d = (_: any, context: any) => context.addInitializer(function (this: any) { console.log(${body}); });`;

export const DIVERGENCES: readonly Divergence[] = [
  {
    title: 'decorates the prototype for a static field that is only declared',
    options: { experimentalDecorators: true },
    program: 'class A { @((target: any) => console.log(typeof target)) declare static a: 1; }',
    here: ['function'],
    tsc: ['object'],
  },
  {
    title: "runs what the last field's decorators added after the constructor's default parameters",
    options: {},
    program: `${adding("'added'")} class A { @d a = 1; constructor(p = console.log('default')) {} } new A();`,
    here: ['added', 'default'],
    tsc: ['default', 'added'],
  },
  {
    title: 'runs what a class decorator added before a static field that has no initializer',
    options: {},
    program: `${adding("'a' in this")} @d class A { static a: 1; }`,
    here: ['true'],
    tsc: ['false'],
  },
  {
    title: 'assigns a field that has no initializer, if it follows a decorated element',
    options: ASSIGNED,
    program: "class A { @(() => {}) m() {} a: 1; } console.log('a' in new A());",
    here: ['false'],
    tsc: ['true'],
  },
  {
    title: "runs what a method's decorators added before the parameter properties, and not with the fields",
    options: ASSIGNED,
    program: `${adding('this.p')} class A { @d m() {} a = 1; constructor(public p: 1) {} } new A(1);`,
    here: ['1'],
    tsc: ['undefined'],
  },
  {
    title: 'assigns the parameter properties again after the fields, if the last field is decorated',
    options: ASSIGNED,
    program: 'class A { @(() => {}) a = this.p++; constructor(public p: 1) {} } console.log(new A(1).p);',
    here: ['2'],
    tsc: ['1'],
  },
  {
    title: 'puts the static fields on the original class, if a decorator replaces it',
    options: {},
    program: "@((value: any) => class extends value {}) class A { static a = 1; } console.log(Object.hasOwn(A, 'a'));",
    here: ['true'],
    tsc: ['false'],
  },
  {
    title: 'lets a subclass read a static auto-accessor, as static-accessor-this=class does',
    options: {},
    program: 'class A { static accessor a = 1; } class B extends A {} console.log(B.a);',
    here: ['throws TypeError'],
    tsc: ['1'],
  },
  {
    title: 'gives no name to a function that is the value of a field',
    options: ASSIGNED,
    program: "class A { a = () => {}; } console.log(new A().a.name === 'a');",
    here: ['true'],
    tsc: ['false'],
  },
  {
    title: 'adds all private fields before any initializer runs',
    options: ASSIGNED,
    program: 'class A { a = console.log(this.b); accessor b = 1; } new A();',
    here: ['throws TypeError'],
    tsc: ['undefined'],
  },
];
