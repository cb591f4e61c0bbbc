/** The order and scope in which the parts of a class are evaluated. */

import { type AnyNode, classFactsOf, type ClassNode } from '../../../parser/index.ts';
import { addInnermostDecorator, convertKey, extendStandIn, throwing } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { contains, kindOf, type Member, membersOf } from '../syntax.ts';
import { type BabelRecord, draft } from './record.ts';

/** The uses of a class's name in its heritage and body. Generated programs never shadow one. */
function innerReferences(program: Rewriter, { id, superClass, body }: ClassNode): AnyNode[] {
  const inside = { start: (superClass ?? body).start, end: body.end };
  return program.nodes('Identifier').filter((node) => node.name === id?.name && contains(inside, node));
}

const isUndecorated = ({ decorators }: Member): boolean => decorators.length === 0;
const isConstant = ({ type }: AnyNode): boolean => type === 'Literal' || type === 'Identifier';

/** Of the classes that have decorators. */
function computedMembers(program: Rewriter): Member[] {
  const members = program
    .classes()
    .filter((node) => classFactsOf(node).hasDecorators)
    .flatMap(membersOf);
  return members.filter((member) => member.computed);
}

export const EVALUATION_RECORDS: readonly BabelRecord[] = [
  {
    id: 'babel-heritage-first',
    summary: "The heritage is evaluated before the class's decorators.",
    step: {
      op: 'Evaluation',
      clause: 'decorators#sec-class-definitions-runtime-semantics-evaluation',
      step: '1',
      erratum: 31,
    },
    example: `@(console.log('decorator'), () => {}) class A extends (console.log('heritage'), Object) {}`,
    sidestep(program) {
      // Babel evaluates the decorators in their place if one of them mentions `this`.
      for (const node of program.classes()) {
        if (node.decorators.length > 0 && node.superClass) addInnermostDecorator(program, node, 'this, () => {}');
      }
    },
  },
  {
    id: 'babel-optional-receiver',
    summary: '`@(a?.b)` is called without its receiver.',
    step: draft('DecoratorEvaluation', '4', 4),
    example: `const a = { b() { console.log(this === a); } };\n@(a?.b) class A {}`,
    sidestep(program) {
      for (const { expression } of program.nodes('Decorator')) {
        if (expression.type === 'ChainExpression')
          program.replace(expression, program.source(expression).replace('?.', '.'));
      }
    },
  },
  {
    id: 'babel-inner-binding',
    summary:
      'Within a decorated class, its name is a variable that starts as undefined, not a constant that starts uninitialized.',
    step: draft('ClassDefinitionEvaluation', '3.a', 31),
    example: `@(() => {}) class A { [A]; }`,
    sidestep(program) {
      for (const node of program.classes().filter(({ decorators }) => decorators.length > 0)) {
        for (const reference of innerReferences(program, node)) {
          const checked = `(${program.source(reference)} ?? ${throwing(program, 'ReferenceError')})`;
          const [parent] = program.ancestors(reference);
          const isAssigned = parent.type === 'AssignmentExpression' && parent.left === reference;
          program.replace(
            reference,
            isAssigned ? `({ set value(v) { ${checked}; throw new TypeError(); } }).value` : checked,
          );
        }
      }
    },
  },
  {
    id: 'babel-extends-null',
    summary: 'A class with decorators cannot extend null.',
    step: draft('ClassDefinitionEvaluation', 'M30.a', 25),
    example: `@(() => {}) class A extends null {}`,
    sidestep(program) {
      for (const node of program.classes()) {
        if (node.superClass?.type === 'Literal' && classFactsOf(node).hasDecorators) extendStandIn(program, node);
      }
    },
  },
  {
    id: 'babel-accessor-key-order',
    dialects: ['2023-11'],
    summary:
      'The computed key of an auto-accessor with no decorator is evaluated before the decorators that precede it.',
    step: draft('ClassDefinitionEvaluation', '23'),
    example: `class A { @(console.log('decorator'), () => {}) x; accessor [console.log('key')]; }`,
    sidestep(program) {
      for (const member of computedMembers(program).filter(isUndecorated)) {
        if (kindOf(member) === 'accessor') addInnermostDecorator(program, member, '() => {}');
      }
    },
  },
  {
    id: 'babel-late-key-conversion',
    summary:
      'The computed key of an element with no decorator is converted to a string only after later decorators are evaluated, or applied.',
    step: { op: 'Evaluation', clause: 'sec-object-initializer-runtime-semantics-evaluation', step: '3' },
    example: `@(() => console.log('decorator')) class A { static [{ toString: () => console.log('key') }]; }`,
    sidestep(program) {
      for (const member of computedMembers(program).filter(isUndecorated))
        if (!isConstant(member.key)) convertKey(program, member);
    },
  },
  {
    id: 'babel-constant-key-order',
    summary: 'Where the last computed key is a constant, the decorators after it may be evaluated before its own.',
    step: draft('ClassDefinitionEvaluation', '23'),
    example: `const a = { d() {} };
class A { @(console.log('first'), a.d) ['x']; @(a[(console.log('second'), 'd')]) y; }`,
    sidestep(program) {
      for (const member of computedMembers(program)) if (isConstant(member.key)) convertKey(program, member);
    },
  },
];
