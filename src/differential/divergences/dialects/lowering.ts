/** Babel's legacy and 2018-09 need its class-properties plugin, which compiles the fields of every class away. */

import { type AnyNode, type ClassNode } from '../../../parser/index.ts';
import type { Divergence } from '../divergence.ts';
import { prependElement, throwing } from '../edits.ts';
import { contains, keyOf, kindOf, membersOf } from '../syntax.ts';
import { declareBefore, isDescribed, replaceHelper } from './shared.ts';

const LOWERED = { peers: ['babel', 'babel-lowered'], dialects: ['legacy', '2018-09'] } as const;
const CLASS_DEFINITION = { op: 'ClassDefinitionEvaluation', clause: 'sec-runtime-semantics-classdefinitionevaluation' };

/** Where the class's inner name is uninitialized. */
function earlyPartsOf(node: ClassNode): AnyNode[] {
  const keys = isDescribed(node) ? [] : membersOf(node).flatMap((member) => (member.computed ? member.key : []));
  return node.superClass ? [node.superClass, ...keys] : keys;
}

export const INNER_NAME_DIVERGENCE: Divergence = {
  id: 'babel-lowered-inner-name',
  ...LOWERED,
  summary: "In code that is moved out of a class, the class's name is no constant, and can be read too early.",
  step: { ...CLASS_DEFINITION, step: '3.a' },
  example: `class A { static x = (A = 1); }`,
  sidestep(program) {
    for (const node of program.classes()) {
      const outside = node.extension === 'legacy' ? membersOf(node).flatMap(({ decorators }) => decorators) : [];
      const inside = { start: (node.superClass ?? node.body).start, end: node.end };
      for (const use of program.nodes('Identifier')) {
        if (use.name !== node.id?.name || !contains(inside, use) || outside.some((part) => contains(part, use)))
          continue;
        const [parent, outer] = program.ancestors(use);
        if (earlyPartsOf(node).some((part) => contains(part, use))) {
          // Babel compiles `o.#m -= 1` rightly only if `o` is a name, so the whole assignment goes.
          const isWritten = outer.type === 'AssignmentExpression' && outer.left === parent;
          program.replace(isWritten ? outer : use, `${throwing(program, 'ReferenceError')}.value`);
        } else if (parent.type === 'AssignmentExpression' && parent.left === use) {
          program.replace(use, `${throwing(program, 'TypeError')}.value`);
        }
      }
    }
  },
};

export const LOWERING_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'babel-lowered-define',
    ...LOWERED,
    summary: 'A field is assigned, not defined, unless `in` finds its key on the object.',
    step: { op: 'DefineField', clause: 'sec-definefield', step: '6.b' },
    example: `function Spied() { return new Proxy({}, { has() { console.log('has'); } }); }\nnew (class extends Spied { x; })();`,
    sidestep(program) {
      const attributes = 'writable: true, enumerable: true, configurable: true';
      replaceHelper(
        program,
        '_defineProperty',
        `(o, key, value) => Object.defineProperty(o, key, { value, ${attributes} })`,
      );
    },
  },
  {
    id: 'babel-lowered-early-block',
    ...LOWERED,
    summary:
      'The static blocks of a class expression may run before the class is evaluated, unless something in them refers to it.',
    step: { ...CLASS_DEFINITION, step: '32' },
    example: `const A = 1; let B; B = class B extends A { static { console.log('block'); } };`,
    sidestep(program) {
      for (const block of program.nodes('StaticBlock')) program.insert(block.end - 1, '; this; ');
    },
  },
  {
    id: 'babel-lowered-keys-first',
    ...LOWERED,
    summary: 'The computed keys of a class are all evaluated before its heritage, and before any method is defined.',
    step: { ...CLASS_DEFINITION, step: '8.c' },
    example: `class A extends (console.log('parent'), Object) { [console.log('key')]; }`,
    sidestep(program) {
      for (const node of program.classes().filter((each) => !isDescribed(each))) {
        const computed = membersOf(node).filter((member) => member.computed);
        for (const member of computed.filter((each) => each.static && kindOf(each) !== 'field')) {
          if (keyOf(program, member) === `'prototype'`)
            program.wrap(member.key, '((', `), ${throwing(program, 'TypeError')})`);
        }
        if (computed.length === 0 || !node.superClass) continue;
        // With a static block the class is sure to be compiled, and so its first key to come first.
        const parent = `$parent${node.start}`;
        declareBefore(program, node, `var ${parent};`);
        prependElement(program, node, 'static {}');
        program.wrap(computed[0].key, `(${parent} = ${program.source(node.superClass)}, `, ')');
        program.replace(node.superClass, parent);
      }
    },
  },
];
