/** Decorated private elements. */

import type { AnyNode, MemberExpression } from '../../../src/parser/index.ts';
import type { Rewriter } from '../rewriter.ts';
import { isPrivate, kindOf, type Member, membersOf } from '../syntax.ts';
import type { BabelRecord } from './record.ts';

/** The member that declares the private name in `o.#x`. */
function declarationOf(program: Rewriter, node: MemberExpression): Member | undefined {
  const classes = program
    .ancestors(node)
    .filter((ancestor) => ancestor.type === 'ClassDeclaration' || ancestor.type === 'ClassExpression');
  return classes
    .flatMap(membersOf)
    .find((member) => isPrivate(member) && program.source(member.key) === program.source(node.property));
}

function isWritten(node: AnyNode, parent: AnyNode): boolean {
  return parent.type === 'AssignmentExpression'
    ? parent.left === node
    : ['UpdateExpression', 'ArrayPattern'].includes(parent.type);
}

export const PRIVATE_RECORDS: readonly BabelRecord[] = [
  {
    id: 'babel-private-method-write',
    summary: 'An assignment to a decorated private method does not compile, though it is an error only when it runs.',
    step: { op: 'PrivateSet', clause: 'sec-privateset', step: '3' },
    example: `class A { @(() => {}) #m() {} write() { this.#m = 1; } }`,
    sidestep(program) {
      for (const node of program.nodes('MemberExpression')) {
        const member = isWritten(node, program.ancestors(node)[0]) && declarationOf(program, node);
        if (!member || kindOf(member) !== 'method' || member.decorators.length === 0) continue;
        program.declare(
          'function $readOnly(o, read) { return { get value() { return read(o); }, set value(v) { throw new TypeError(); } }; }',
        );
        program.wrap(node.object, '$readOnly(', ', ($o) => $o');
        program.insert(node.end, ').value');
      }
    },
  },
  {
    id: 'babel-private-getter-argument',
    summary: 'The getter of a decorated private element is called with an argument.',
    step: { op: 'PrivateGet', clause: 'sec-privateget', step: '7' },
    example: `class A { @(() => ({ get: (...args) => args.length })) static accessor #x; static { console.log(A.#x); } }`,
    sidestep(program) {
      for (const member of program.classes().flatMap(membersOf)) {
        if (!isPrivate(member) || member.decorators.length === 0) continue;
        const getter = 'function () { return Reflect.apply(get, this, []); }';
        if (kindOf(member) === 'get') program.insert(member.start, `@((get) => ${getter}) `);
        if (kindOf(member) === 'accessor') program.insert(member.start, `@(({ get }) => ({ get: ${getter} })) `);
      }
    },
  },
];
