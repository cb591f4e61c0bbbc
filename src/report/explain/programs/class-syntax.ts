import type { ProgramTable } from './table.ts';

const DECLARATION = `
  function outer() {
    try { return A.name; } catch (error) { return error.name; }
  }
  class A {
    static { console.log(outer()); } // → ReferenceError
  }
  console.log(outer()); // → A`;

const DEFAULT_EXPORT = `
  export default class {
    static { console.log(this.name); } // → default
  }`;

export const CLASS_SYNTAX: ProgramTable = {
  'Evaluation of ClassDeclaration': {
    '*': `
      console.log(eval('1; class A {}')); // → 1`,
  },
  'BindingClassDeclarationEvaluation of ClassDeclaration : class BindingIdentifier': { '*': DECLARATION },
  'BindingClassDeclarationEvaluation of ClassDeclaration : class ClassTail': { '*': DEFAULT_EXPORT },
  'Evaluation of ExportDeclaration : export default ClassDeclaration': { '*': DEFAULT_EXPORT },
  'Evaluation of ClassExpression : class ClassTail': {
    '*': `
      const classes = [class {}];
      console.log(classes[0].name === ''); // → true`,
  },
  'Evaluation of ClassExpression : class BindingIdentifier': {
    '*': `
      const B = class A {
        static inside = typeof A;
      };
      console.log(B.name, B.inside, typeof A); // → A function undefined`,
  },
  'NamedEvaluation of ClassExpression': {
    '*': `
      const holder = {
        A: class { static inside = typeof A; },
      };
      console.log(holder.A.name, holder.A.inside); // → A undefined`,
  },
};
