/** The names of classes and functions. */

import { classFactsOf, type ClassNode, IsAnonymousFunctionDefinition } from '../../../parser/index.ts';
import { addInnermostDecorator, nameFrom, prefixDecoratorFunctions, withOriginalClass } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { classOf, isStaticKey, keyOf, membersOf } from '../syntax.ts';
import { type BabelRecord, draft } from './record.ts';

/** An expression for the key after which a class is named. */
export function classNameOf(program: Rewriter, node: ClassNode): string {
  const [parent] = program.ancestors(node);
  if (node.id) return `'${node.id.name}'`;
  if (parent.type === 'VariableDeclarator') return `'${program.source(parent.id)}'`;
  return parent.type === 'Property' && parent.computed ? program.source(parent.key) : `''`;
}

/** Tells every class decorator the name of its class. */
function supplyContextNames(program: Rewriter): void {
  program.declare('var $className;');
  prefixDecoratorFunctions(program, `if (context.kind === 'class') context.name = $className;`);
  for (const node of program.classes().filter(({ decorators }) => decorators.length > 0)) {
    const declared = /\$className = (.*?);/.exec(node.decorators.map((decorator) => program.source(decorator)).join());
    if (!declared) addInnermostDecorator(program, node, `() => { $className = ${classNameOf(program, node)}; }`);
  }
}

export const NAME_RECORDS: readonly BabelRecord[] = [
  {
    id: 'babel-initializer-name',
    summary:
      'An anonymous function loses its name as the initializer of an auto-accessor, or of a field that follows a decorated element.',
    step: { op: 'EvaluateBody', clause: 'sec-runtime-semantics-evaluatebody', step: '3.a' },
    example: `class A { static accessor x = () => {}; }\nconsole.log(A.x.name);`,
    sidestep(program) {
      for (const field of program.nodes('PropertyDefinition')) {
        if (
          !field.value ||
          !IsAnonymousFunctionDefinition(field.value) ||
          !classFactsOf(classOf(program, field)).needsDraft
        )
          continue;
        const key = keyOf(program, field);
        program.wrap(field.value, `({ [${key}]: `, ` })[${key}]`);
      }
    },
  },
  {
    id: 'babel-context-name',
    summary: "A class decorator's `context.name` is read from the class, where a static method may have replaced it.",
    step: draft('CreateDecoratorContextObject', '10.a'),
    example: `@(function (value, context) { console.log(typeof context.name); }) class A { static name() {} }`,
    sidestep(program) {
      const members = program.classes().flatMap((node) => (node.decorators.length > 0 ? membersOf(node) : []));
      if (members.some((member) => isStaticKey(program, member, 'name'))) supplyContextNames(program);
    },
  },
  {
    id: 'babel-anonymous-class',
    summary:
      'An anonymous class with decorators or auto-accessors gets a wrong name, or a binding for its name, or does not compile.',
    step: draft('ClassDefinitionEvaluation', '14.b', 32),
    example: `console.log([class { accessor x; }][0].name);`,
    sidestep(program) {
      const classes = program.classes().filter((node) => !node.id && classFactsOf(node).needsDraft);
      if (classes.some(({ decorators }) => decorators.length > 0)) supplyContextNames(program);
      for (const node of classes) {
        const id = `$Class${node.start}`;
        const start = node.decorators.at(-1)?.end ?? node.start;
        program.insert(start + program.source({ start, end: node.end }).indexOf('class') + 'class'.length, ` ${id}`);
        const rename = `Object.defineProperty(F, 'name', { value: ${nameFrom(classNameOf(program, node))} })`;
        withOriginalClass(
          program,
          node,
          `(F) => { if (Object.getOwnPropertyDescriptor(F, 'name').value === '${id}') ${rename}; }`,
        );
      }
    },
  },
];
