/** Where V8 parts from ECMA-262. A transpiler's output runs on V8, and so has these too. */

import { classFactsOf } from '../../src/parser/index.ts';
import type { Divergence } from './divergence.ts';
import { isPrivate, kindOf, membersOf, ownerOf, prependElement } from './syntax.ts';

const peers = ['node', ...['babel', 'typescript', 'esbuild', 'swc'].flatMap((name) => [name, `${name}-lowered`])];
const CLASS_DEFINITION = { op: 'ClassDefinitionEvaluation', clause: 'sec-runtime-semantics-classdefinitionevaluation' };

/** `$standIn` makes the engine check the parent at once, and leaves it nothing observable to do later. */
const STAND_IN = `function $standIn(parent) {
  const prototype = Object.getPrototypeOf(class extends parent {}.prototype);
  if (parent === null) return null;
  function standIn() {}
  standIn.prototype = prototype;
  delete standIn.name;
  return Object.setPrototypeOf(standIn, parent);
}
function $restoreParent(F) {
  const standIn = Object.getPrototypeOf(F);
  if (standIn !== Function.prototype) Object.setPrototypeOf(F, Object.getPrototypeOf(standIn));
}`;

export const V8_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'v8-late-heritage-check',
    peers,
    summary: 'The parent class is checked, and its `prototype` read, only after the computed keys are evaluated.',
    step: { ...CLASS_DEFINITION, step: '8.g' },
    example: `class A extends (() => {}) { [console.log('key')]() {} }`,
    sidestep(program) {
      const hasLateStatics = ['2023-11', '2023-05', '2022-03'].includes(program.dialect);
      for (const node of program.classes()) {
        if (!node.superClass || !membersOf(node).some((member) => member.computed)) continue;
        if (program.dialect === '2018-09' && classFactsOf(node).hasDecorators) continue;
        program.declare(STAND_IN);
        program.wrap(node.superClass, '$standIn((', '))');
        const innermost = node.decorators.at(-1);
        if (innermost && hasLateStatics) program.insert(innermost.end, ' @$restoreParent');
        else prependElement(program, node, 'static { $restoreParent(this); }');
      }
    },
  },
  {
    id: 'v8-private-getter-skipped',
    peers,
    summary: '`o.#x++` and `o.#x -= 1` throw without calling the getter, if `#x` has no setter.',
    step: { op: 'Evaluation', clause: 'sec-postfix-increment-operator-runtime-semantics-evaluation', step: '3' },
    example: `class A { static get #x() { console.log('get'); } static { A.#x++; } }`,
    sidestep(program) {
      for (const node of program.classes()) {
        const members = membersOf(node).filter(isPrivate);
        for (const getter of members.filter((member) => kindOf(member) === 'get')) {
          const name = program.source(getter.key);
          if (members.some((other) => other !== getter && program.source(other.key) === name)) continue;
          program.insert(getter.end, ` ${getter.static ? 'static ' : ''}set ${name}(v) { throw new TypeError(); }`);
        }
      }
    },
  },
  {
    id: 'v8-redefined-key-order',
    peers,
    summary: 'A key that is written plainly, then computed, then written plainly again loses its place among the keys.',
    step: { ...CLASS_DEFINITION, step: '26.a.i' },
    example: `class A { x() {} y() {} ['x'.trim()]() {} get x() {} set x(v) {} }
console.log(Reflect.ownKeys(A.prototype).join());`,
    sidestep(program) {
      for (const node of program.classes()) {
        const methods = membersOf(node).filter((member) => kindOf(member) !== 'field' && !isPrivate(member));
        if (!methods.some((method) => method.computed)) continue;
        for (const { key, computed, decorators } of methods) {
          if (computed || decorators.length > 0) continue;
          const name = key.type === 'Identifier' ? `'${key.name}'` : program.source(key);
          program.replace(key, `[(0, ${name})]`);
        }
      }
    },
  },
  {
    id: 'v8-arguments-in-static-block',
    peers: ['node'],
    summary: 'A direct eval in a static block may not name `arguments`, as if it were in a field initializer.',
    step: { op: 'PerformEval', clause: 'sec-performeval', step: '11.h' },
    example: `class A { static { console.log(eval('typeof arguments')); } }`,
    sidestep(program) {
      for (const call of program.nodes('CallExpression')) {
        if (program.source(call) !== `eval('typeof arguments')`) continue;
        if (ownerOf(program, call)?.type === 'StaticBlock') program.wrap(call, '(function () { return ', '; })()');
      }
    },
  },
];
