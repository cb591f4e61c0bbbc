/** Faults in what TypeScript emits under experimentalDecorators. */

import { classFactsOf, IsAnonymousFunctionDefinition } from '../../../parser/index.ts';
import type { Divergence } from '../divergence.ts';
import { throwing } from '../edits.ts';
import { contains, isPrivate, keyOf, kindOf, membersOf } from '../syntax.ts';
import { decoratedMembers } from './shared.ts';

const records: readonly Omit<Divergence, 'peers'>[] = [
  {
    id: 'typescript-sloppy-decorators',
    summary:
      'In a sloppy script, the decorators of members are moved out of the class, where they are no longer strict.',
    step: { op: 'Strict Mode Code', clause: 'sec-strict-mode-code' },
    example: `class A { @((Object.freeze({}).x = 1, undefined)) x; }`,
    sidestep(program) {
      for (const { expression } of decoratedMembers(program).flatMap(({ decorators }) => decorators)) {
        if (/=|\+\+|delete/.test(program.source(expression).replaceAll('=>', '')))
          program.wrap(expression, `((() => { 'use strict'; return `, '; })())');
      }
    },
  },
  {
    id: 'typescript-private-alias',
    summary: 'If a private instance element names its class, that name becomes a variable, and is set late.',
    example: `class A { #x = (A = 1); }\nnew A();`,
    sidestep(program) {
      for (const node of program.classes()) {
        // The name of a class that its decorators may replace is a variable in the dialect too.
        if (node.decorators.length > 0 || classFactsOf(node).constructorMethod?.decorators.length) continue;
        const privates = membersOf(node).filter((member) => isPrivate(member) && !member.static);
        for (const use of program.nodes('Identifier')) {
          if (use.name !== node.id?.name || !privates.some((member) => contains(member, use))) continue;
          const [parent] = program.ancestors(use);
          const isAssigned = parent.type === 'AssignmentExpression' && parent.left === use;
          program.replace(use, isAssigned ? `${throwing(program, 'TypeError')}.value` : `eval('${use.name}')`);
        }
      }
    },
  },
  {
    id: 'typescript-static-constructor',
    summary: 'A static method named `constructor` is taken for the constructor.',
    example: `class A { @(() => console.log('applied')) static constructor() {} }`,
    sidestep(program) {
      for (const member of program.classes().flatMap(membersOf)) {
        const isNamedSo = !member.computed && keyOf(program, member) === `'constructor'`;
        if (isNamedSo && kindOf(member) === 'method') program.replace(member.key, `[(0, 'constructor')]`);
      }
    },
  },
  {
    id: 'typescript-parameter-key',
    summary: 'The computed key of a method is not kept for its decorators, if only its parameters have any.',
    example: `class A { ['m'.trim()](@(() => {}) p) {} }`,
    sidestep(program) {
      for (const member of decoratedMembers(program).filter((each) => each.computed && kindOf(each) === 'method')) {
        if (member.decorators[0].parameterIndex !== undefined) program.insert(member.start, ' @(undefined) ');
      }
    },
  },
  {
    id: 'typescript-accessor-key',
    summary: 'The computed key of an auto-accessor is converted twice, for the getter and for the setter.',
    example: `class A { accessor [{ toString() { console.log('converted'); return 'x'; } }]; }`,
    imitate(program) {
      for (const member of program.classes().flatMap(membersOf)) {
        if (!member.computed || kindOf(member) !== 'accessor') continue;
        program.declare('function $converted(key) { ({ [key]: 0 }); return key; }');
        program.wrap(member.key, '$converted((', '))');
      }
    },
  },
  {
    id: 'typescript-accessor-function-name',
    summary: "An anonymous function in an auto-accessor is named after the accessor's storage.",
    example: `class A { static accessor x = () => {}; }\nconsole.log(A.x.name);`,
    sidestep(program) {
      for (const field of program.nodes('PropertyDefinition')) {
        if (!field.accessor || !field.value || !IsAnonymousFunctionDefinition(field.value)) continue;
        const key = keyOf(program, field);
        program.wrap(field.value, `({ [${key}]: `, ` })[${key}]`);
      }
    },
  },
];

export const TYPESCRIPT_DIVERGENCES: readonly Divergence[] = records.map((record) => ({
  peers: ['typescript', 'typescript-lowered'],
  dialects: ['typescript-legacy'],
  ...record,
}));
