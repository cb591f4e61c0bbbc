/** The names of functions and classes, which compiled fields and private methods lose. */

import type { AnyNode } from '../../../parser/index.ts';
import type { Divergence } from '../divergence.ts';
import { prependElement } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { kindOf } from '../syntax.ts';
import { BABEL, BOTH, declarationsOf, isTarget, privateUses, toKey, WITH_OLD_DIALECTS } from './shared.ts';

const NAMED = `function $named(f, key) {
  const name = typeof key === 'symbol' ? '[' + key.description + ']' : String(key);
  if (typeof f === 'function' && typeof Object.getOwnPropertyDescriptor(f, 'name').value === 'string') Reflect.defineProperty(f, 'name', { value: name });
  return f;
}`;

/** An expression for the key after which an anonymous function is named. */
function namingKey(program: Rewriter, node: AnyNode): string {
  const [parent] = program.ancestors(node);
  if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier') return `'${parent.id.name}'`;
  if (parent.type === 'AssignmentExpression' && parent.left.type === 'Identifier') return `'${parent.left.name}'`;
  if ((parent.type !== 'PropertyDefinition' && parent.type !== 'Property') || parent.value !== node) return `''`;
  const { key, computed } = parent;
  if (key.type === 'Literal') return program.source(key);
  if (!computed) return `'${program.source(key)}'`;
  const variable = `$name${key.start}`;
  program.declare(`var ${variable};`);
  toKey(program, key);
  program.wrap(key, `${variable} = `, '');
  return variable;
}

export const NAME_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'assigned-function-names',
    ...BOTH,
    ...WITH_OLD_DIALECTS,
    summary: 'An anonymous function in a field gets no name, and an anonymous class may get that of a temporary.',
    step: { op: 'EvaluateBody', clause: 'sec-runtime-semantics-evaluatebody', step: '3.a' },
    example: `class A { x = () => {}; } console.log(new A().x.name);`,
    sidestep(program) {
      for (const node of program.nodes('FunctionExpression', 'ArrowFunctionExpression', 'ClassExpression')) {
        const [parent] = program.ancestors(node);
        if (node.id) continue;
        if (node.type === 'ClassExpression') {
          program.declare(NAMED);
          prependElement(program, node, `static { $named(this, ${namingKey(program, node)}); }`);
        } else if (parent.type === 'PropertyDefinition' && parent.value === node) {
          program.declare(NAMED);
          program.wrap(node, '$named(', `, ${namingKey(program, node)})`);
        }
      }
    },
  },
  {
    id: 'assigned-private-method-names',
    ...BABEL,
    ...WITH_OLD_DIALECTS,
    summary: 'A private method is named after the function that it is compiled to, such as `_m`.',
    step: { op: 'SetFunctionName', clause: 'sec-setfunctionname', step: '3.a' },
    example: `class A { static #m() {} static { console.log(A.#m.name); } }`,
    sidestep(program) {
      for (const use of privateUses(program)) {
        if (!declarationsOf(program, use).some((member) => kindOf(member) === 'method')) continue;
        const [parent] = program.ancestors(use);
        const isCalled =
          (parent.type === 'CallExpression' && parent.callee === use) || parent.type === 'TaggedTemplateExpression';
        const isKept = parent.type === 'AssignmentExpression' && parent.operator === '??=';
        if (isCalled || (isTarget(program, use) && !isKept)) continue;
        program.declare(NAMED);
        program.wrap(isKept ? parent : use, '$named(', `, '${program.source(use.property)}')`);
      }
    },
  },
];
