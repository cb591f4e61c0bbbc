/** Elements that share a key. */

import { classFactsOf } from '../../../parser/index.ts';
import {
  addInnermostDecorator,
  computeKey,
  convertKey,
  prefixDecoratorFunctions,
  throwing,
  withOriginalClass,
} from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { classOf, isPrivate, isStaticKey, keyOf, kindOf, type Member, membersOf } from '../syntax.ts';
import { type BabelRecord, draft } from './record.ts';

/** Elements are defined under symbols of their own, and moved to their keys once they are decorated. */
const ALIASES = `const $keys = new Map(), $decorated = new Set();
function $alias(key) {
  const alias = Symbol('alias');
  $keys.set(alias, key);
  return alias;
}
function $rename(functions, key) {
  for (const f of functions) if (typeof f === 'function') Object.defineProperty(f, 'name', { value: f.name.replace('[alias]', ({ [key]() {} })[key].name) });
}
function $unalias(value, context) {
  const { name: alias, access } = context, key = $keys.get(alias);
  if (key === undefined) return;
  if (!$decorated.has(alias)) $rename([value, value?.get, value?.set], key);
  $decorated.add(alias);
  context.name = key;
  access.has = (o) => key in o;
  if (access.get) access.get = (o) => o[key];
  if (access.set) access.set = (o, v) => { o[key] = v; };
}
function $merge(F) {
  for (const home of [F, F.prototype]) for (const alias of Object.getOwnPropertySymbols(home).filter((key) => $keys.has(key))) {
    const descriptor = Object.getOwnPropertyDescriptor(home, alias);
    if (!$decorated.has(alias)) $rename(Object.values(descriptor), $keys.get(alias));
    delete home[alias];
    Object.defineProperty(home, $keys.get(alias), Object.fromEntries(Object.entries(descriptor).filter(([, part]) => part !== undefined)));
  }
}`;

function isBuiltInKey(program: Rewriter, member: Member): boolean {
  return isStaticKey(program, member, 'name') || isStaticKey(program, member, 'prototype');
}

function defineUnderAliases(
  program: Rewriter,
  groups: readonly (readonly Member[])[],
  fields: readonly Member[],
): void {
  const members = [...groups.flat(), ...fields];
  if (members.length === 0) return;
  program.declare(ALIASES);
  prefixDecoratorFunctions(program, '$unalias(value, context);');
  for (const [first] of groups) {
    // This keeps the key's place among the others.
    if (!isBuiltInKey(program, first))
      program.insert(first.start, `;${first.static ? 'static ' : ''}[${keyOf(program, first)}]() {} `);
  }
  for (const member of members) {
    if (member.computed) convertKey(program, member, '$alias');
    else computeKey(program, member, `$alias(${keyOf(program, member)})`);
  }
  for (const node of new Set(groups.map(([first]) => classOf(program, first))))
    withOriginalClass(program, node, '$merge');
}

/** The public methods and accessors of each class that uses the draft, grouped by their placement and key. */
function groupsByKey(program: Rewriter): Member[][] {
  return program
    .classes()
    .filter((node) => classFactsOf(node).needsDraft)
    .flatMap((node) => {
      const groups = new Map<string, Member[]>();
      for (const member of membersOf(node).filter((member) => !isPrivate(member) && kindOf(member) !== 'field')) {
        const id = `${member.static} ${keyOf(program, member)}`;
        groups.set(id, [...(groups.get(id) ?? []), member]);
      }
      return [...groups.values()];
    });
}

function isOverridden(member: Member, index: number, group: readonly Member[]): boolean {
  return group.slice(index + 1).some((later) => [kindOf(member), kindOf(later)].sort().join() !== 'get,set');
}

export const ELEMENT_RECORDS: readonly BabelRecord[] = [
  {
    id: 'babel-duplicate-keys',
    summary:
      'Where elements share a key, with each other or with `name` or `prototype` of the class, decorators get the last one or the class throws too soon.',
    step: draft('ClassDefinitionEvaluation', '28.a.ii', 37),
    example: `class A { @(function (value, context) { console.log(value()); }) m() { return 1; } m() { return 2; } }`,
    sidestep(program) {
      const clashes = (member: Member, index: number, group: readonly Member[]): boolean =>
        isBuiltInKey(program, member) || (member.decorators.length > 0 && isOverridden(member, index, group));
      const groups = groupsByKey(program).filter((group) => group.some(clashes));
      const fields = program
        .nodes('PropertyDefinition')
        .filter(
          (field) =>
            !field.accessor &&
            field.decorators.length > 0 &&
            isStaticKey(program, field, 'prototype') &&
            classOf(program, field).decorators.length === 0,
        );
      defineUnderAliases(program, groups, fields);
      // The draft finds that `prototype` cannot be redefined only when it comes to define the element.
      for (const field of fields)
        addInnermostDecorator(program, field, `() => () => ${throwing(program, 'TypeError')}`);
      for (const [first] of groups) {
        if (isStaticKey(program, first, 'prototype') && classFactsOf(classOf(program, first)).hasDecorators)
          program.insert(first.start, ` @(() => ${throwing(program, 'TypeError')}) `);
      }
    },
  },
];
