import type { ProgramTable } from './table.ts';

const DEFAULT_EXPORT = `
  const log = (value, context) => console.log(context.name);
  @log export default class {} // → default`;

const REPLACED = `
  const replace = (value) => class B extends value {};
  @replace class A {}
  console.log(A.name); // → B`;

const receiverOf = (decorators: string): string => `
  const tools = {
    log() { console.log(this === tools); },
  };
  ${decorators}`;

export const DECORATED_SYNTAX: ProgramTable = {
  'Evaluation of ClassDeclaration': {
    '*': REPLACED,
    '2': `
      class A { accessor x = 1; }
      console.log(new A().x); // → 1`,
  },
  'BindingClassDeclarationEvaluation of ClassDeclaration : DecoratorList? class BindingIdentifier': {
    '*': REPLACED,
    '3': `
      const replace = () => class B {};
      @replace class A {}
      console.log(A.toString()); // → class B {}`,
  },
  'BindingClassDeclarationEvaluation of ClassDeclaration : DecoratorList? class ClassTail': { '*': DEFAULT_EXPORT },
  'Evaluation of ExportDeclaration : DecoratorList? export default ClassDeclaration': { '*': DEFAULT_EXPORT },
  'Evaluation of ClassExpression : DecoratorList? class ClassTail': {
    '*': `
      const log = (value, context) => console.log(context.name === '');
      [@log class {}]; // → true`,
    '2': `
      console.log(new (class { accessor x = 1; })().x); // → 1`,
  },
  'Evaluation of ClassExpression : DecoratorList? class BindingIdentifier': {
    '*': `
      const log = (value, context) => console.log(context.name);
      const B = @log class A {}; // → A`,
    '3': `
      const B = class A { static accessor self = A; };
      console.log(B.self === B); // → true`,
  },
  'NamedEvaluation of ClassExpression': {
    '*': `
      const log = (value, context) => console.log(context.name);
      const A = @log class {}; // → A`,
    '2': `
      const A = class { accessor x; };
      console.log(A.name); // → A`,
  },
  DecoratorListEvaluation: {
    '*': `
      function make(text) {
        console.log('evaluated', text);
        return () => console.log('called', text);
      }
      @make('outer') @make('inner') class A {}
      // → evaluated outer
      // → evaluated inner
      // → called inner
      // → called outer`,
    '2': `
      const log = () => console.log('called');
      @log class A {} // → called`,
  },
  'DecoratorEvaluation of Decorator : @ DecoratorMemberExpression': {
    '*': receiverOf('@tools.log class A {} // → true'),
  },
  'DecoratorEvaluation of Decorator : @ DecoratorCallExpression': {
    '*': `
      const say = (text) => () => console.log(text);
      @say('hello') class A {} // → hello`,
  },
  'DecoratorEvaluation of Decorator : @ DecoratorParenthesizedExpression': {
    '*': receiverOf(`@(tools['log']) class A {} // → true\n  @(0, tools.log) class B {} // → false`),
  },
};
