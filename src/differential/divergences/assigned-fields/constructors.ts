/** What goes wrong when TypeScript moves the initializers of fields into a constructor. */

import type { ClassNode, PropertyDefinition } from '../../../parser/index.ts';
import type { Divergence } from '../divergence.ts';
import { prependElement } from '../edits.ts';
import { classOf, isPrivate, kindOf, membersOf } from '../syntax.ts';
import { CLASS_DEFINITION, TYPESCRIPT } from './shared.ts';

function instanceFieldsOf(node: ClassNode): PropertyDefinition[] {
  return membersOf(node).filter((each): each is PropertyDefinition => kindOf(each) === 'field' && !each.static);
}

export const CONSTRUCTOR_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'assigned-before-super',
    ...TYPESCRIPT,
    summary: 'Unless `super()` is a statement of the constructor itself, the fields are assigned before anything else.',
    step: { op: 'Evaluation', clause: 'sec-super-keyword-runtime-semantics-evaluation', step: '12' },
    example: `class A extends Object { x = 1; constructor() { (() => super())(); } } new A();`,
    sidestep(program) {
      for (const call of program.nodes('CallExpression')) {
        const [, superCall] = /^\(\(\) => (super\(\w*\))\)\(\)$/.exec(program.source(call)) ?? [];
        if (superCall !== undefined) program.replace(call, superCall);
      }
      for (const method of program.nodes('MethodDefinition')) {
        if (method.kind === 'constructor' && classOf(program, method).superClass)
          program.insert(method.end - 1, '; return; super();');
      }
    },
  },
  {
    id: 'assigned-extends-null',
    ...TYPESCRIPT,
    summary: 'The constructor that is made for a class that extends null does not call `super()`.',
    step: { ...CLASS_DEFINITION, step: '14.a.iv.3' },
    example: `class A extends null { x = 1; } new A();`,
    sidestep(program) {
      for (const { superClass } of program.classes()) {
        if (superClass && program.source(superClass) === 'null') program.wrap(superClass, '(0, ', ')');
      }
    },
  },
  {
    id: 'assigned-private-fields-early',
    ...TYPESCRIPT,
    summary: 'Beside a public field with an initializer, all private fields exist from the start, holding undefined.',
    step: { op: 'InitializeInstanceElements', clause: 'sec-initializeinstanceelements', step: '4.a' },
    example: `class A { x = console.log(#y in this); #y = 1; } new A();`,
    imitate(program) {
      for (const node of program.classes()) {
        const fields = instanceFieldsOf(node);
        if (!fields.some((field) => field.value && !isPrivate(field))) continue;
        for (const { key, value } of fields.filter(isPrivate)) {
          const name = program.source(key);
          prependElement(program, node, `${name};`);
          program.replace(key, `#$assigns${key.start}`);
          if (value) program.wrap(value, `this.${name} = { '${name}': `, ` }['${name}']`);
        }
      }
    },
  },
  {
    id: 'assigned-static-constructor',
    ...TYPESCRIPT,
    summary: 'A static method named `constructor` is taken for the constructor.',
    step: { ...CLASS_DEFINITION, step: '11' },
    example: `class A { x = 1; static constructor() {} } console.log(new A().x, Object.hasOwn(A, 'constructor'));`,
    sidestep(program) {
      for (const member of program.classes().flatMap(membersOf)) {
        const isNamedSo = !member.computed && /^'?constructor'?$/.test(program.source(member.key));
        if (member.static && isNamedSo) program.replace(member.key, `[(0, 'constructor')]`);
      }
    },
  },
];
