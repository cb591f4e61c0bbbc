/** Decorated private elements. */

import type { AnyNode, MemberExpression } from '../../../parser/index.ts';
import { addInnermostDecorator, prefixDecoratorFunctions } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { isPrivate, kindOf, type Member, membersOf } from '../syntax.ts';
import { callsOf } from './context.ts';
import { type BabelRecord, draft } from './record.ts';

/** The member that declares the private name in `o.#x`. */
function declarationOf(program: Rewriter, node: MemberExpression): Member | undefined {
  const classes = program
    .ancestors(node)
    .filter((ancestor) => ancestor.type === 'ClassDeclaration' || ancestor.type === 'ClassExpression');
  return classes
    .flatMap(membersOf)
    .find((member) => isPrivate(member) && program.source(member.key) === program.source(node.property));
}

function decoratedPrivateMembers(program: Rewriter): Member[] {
  return program
    .classes()
    .flatMap(membersOf)
    .filter((member) => isPrivate(member) && member.decorators.length > 0);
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
      for (const member of decoratedPrivateMembers(program)) {
        const getter = `function () { 'use strict'; return Reflect.apply(get, this, []); }`;
        if (kindOf(member) === 'get') program.insert(member.start, `@((get) => ${getter}) `);
        if (kindOf(member) === 'accessor') program.insert(member.start, `@(({ get }) => ({ get: ${getter} })) `);
      }
    },
  },
  {
    id: 'babel-private-access',
    dialects: ['2023-11'],
    summary:
      "`access` of a private element checks for the class's last private field instead, and its `set` returns what a setter does.",
    step: draft('CreateDecoratorAccessObject', '4.b'),
    example: `function d(value, context) { context.addInitializer(function () { console.log(context.access.has(this)); }); }
new (class { @d #x; #y; })();`,
    sidestep(program) {
      const members = decoratedPrivateMembers(program);
      if (members.length === 0 || callsOf(program, 'context.access.has').length === 0) return;
      program.declare('var $access;');
      prefixDecoratorFunctions(
        program,
        'if (context.private) for (const key in context.access) context.access[key] = $access[key];',
      );
      for (const member of members) {
        const name = program.source(member.key);
        const get = kindOf(member) === 'set' ? '' : `get: (0, (o) => o.${name}),`;
        // Babel takes a plain assignment here for one to a decorated method of the class around.
        const set = ['get', 'method'].includes(kindOf(member))
          ? ''
          : `set: (0, (o, v) => { [o.${name} = void 0] = [v]; }),`;
        addInnermostDecorator(program, member, `() => { $access = { ${get} ${set} has: (o) => ${name} in o }; }`);
      }
    },
  },
  {
    id: 'babel-private-method-constructor',
    summary: 'A decorated private method, getter or setter is a constructor, with a `prototype`.',
    step: { op: 'DefineMethod', clause: 'sec-runtime-semantics-definemethod', step: '6' },
    example: `class A { @((value) => console.log('prototype' in value)) #m() {} }`,
    sidestep(program) {
      for (const member of decoratedPrivateMembers(program)) {
        if (member.type !== 'MethodDefinition' || member.value.generator || member.value.async) continue;
        program.declare(`function $asMethod(f) {
          'use strict';
          const { m } = { m(...args) { return f.apply(this, args); } };
          return Object.defineProperties(m, { length: { value: f.length }, name: { value: f.name } });
        }`);
        addInnermostDecorator(program, member, '$asMethod');
      }
    },
  },
];
