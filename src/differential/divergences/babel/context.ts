/** What a decorator is given, and what it may return. */

import type { CallExpression } from '../../../parser/index.ts';
import { throwing } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { type BabelRecord, draft } from './record.ts';

/** Sorts the lines in which `describe` lists one object's keys, which begin with `first`. */
function inOrder(label: string, first: readonly string[], order: readonly string[]): BabelRecord['reorder'] {
  const keyIn = (line = ''): string | undefined => new RegExp(`^${label} (\\w+) value=`).exec(line)?.[1];
  return (lines) => {
    const sorted = [...lines];
    for (let start = 0, end = 1; start < lines.length; start = end++) {
      if (!first.includes(keyIn(lines[start]) ?? '')) continue;
      while (keyIn(lines[end]) && keyIn(lines[end]) !== keyIn(lines[start])) end++;
      const rank = (line: string): number => order.indexOf(keyIn(line) ?? '');
      sorted.splice(start, end - start, ...lines.slice(start, end).sort((a, b) => rank(a) - rank(b)));
    }
    return sorted;
  };
}

export function callsOf(program: Rewriter, callee: string): CallExpression[] {
  return program.nodes('CallExpression').filter((call) => program.source(call.callee) === callee);
}

const LIST_KEYS = `function describe(label, object) { for (const key in object) console.log(label, key, 'value='); }`;

export const CONTEXT_RECORDS: readonly BabelRecord[] = [
  {
    id: 'babel-context-shape',
    summary: 'The keys of a context object come in another order, and `addInitializer` is named "bound ".',

    step: draft('CreateDecoratorContextObject', '8', 33),
    example: `${LIST_KEYS}\nclass A { @((_, context) => describe('context', context)) x; }`,
    reorder: inOrder(
      'context',
      ['kind'],
      ['kind', 'name', 'metadata', 'addInitializer', 'static', 'private', 'access'],
    ),
    reword: (line) => line.replace(/^(context addInitializer value=function:)bound {2}/, '$1addInitializer '),
  },
  {
    id: 'babel-access-shape',
    summary: '`access.has` comes first among the keys, and is not named "has".',
    step: draft('CreateDecoratorAccessObject', '5', 34),
    example: `${LIST_KEYS}\nclass A { @((_, context) => describe('access', context.access)) x; }`,
    reorder: inOrder('access', ['get', 'set'], ['has', 'get', 'set']),
    reword: (line) => line.replace(/^(access has value=function:)(has|bound )? /, '$1 '),
  },
  {
    id: 'babel-access-primitive',
    summary: '`access.get` and `access.set` of a public element accept a primitive.',
    step: draft('CreateDecoratorAccessObject', '2.a.i', 34),
    example: `class A { @((_, context) => console.log(context.access.get(1))) x; }`,
    sidestep(program) {
      for (const call of [...callsOf(program, 'context.access.get'), ...callsOf(program, 'context.access.set')]) {
        if (call.arguments[0]?.type === 'Literal') program.replace(call, throwing(program, 'TypeError'));
      }
    },
  },
  {
    id: 'babel-access-set-sloppy',
    summary: 'In a sloppy script, `access.set` of a public element does not throw when the assignment is refused.',
    step: draft('CreateDecoratorAccessObject', '3.a.ii'),
    example: `class A { @((_, context) => context.access.set(Object.freeze({}), 1)) x; }`,
    sidestep(program) {
      // In 2023-01 only a field is assigned to. For anything else the element's own setter is called.
      const keepsOwn = program.dialect === '2023-01' ? `isPrivate || kind !== 'field'` : 'isPrivate';
      for (const call of callsOf(program, 'context.access.set')) {
        program.declare(`function $setter({ access, kind, name, private: isPrivate }) {
          return ${keepsOwn} ? access.set : function (o, v) { 'use strict'; o[name] = v; };
        }`);
        program.replace(call.callee, '$setter(context)');
      }
    },
  },
  {
    id: 'babel-accessor-function-result',
    summary: "An auto-accessor's decorator may not return a function, though that is an object.",
    step: draft('ApplyDecoratorsToElementDefinition', '5.m.i', 38),
    example: `class A { @(function (value, context) { return () => {}; }) accessor x; }`,
    sidestep(program) {
      for (const { argument } of program.nodes('ReturnStatement')) {
        if (argument?.type !== 'ArrowFunctionExpression') continue;
        const owner = program.ancestors(argument)[2];
        if ('params' in owner && owner.params[1] && program.source(owner.params[1]) === 'context')
          program.wrap(argument, `context.kind === 'accessor' ? {} : `, '');
      }
    },
  },
  {
    id: 'babel-metadata-attributes',
    summary: '`Symbol.metadata` is enumerable and read-only.',
    step: draft('ClassDefinitionEvaluation', 'M42.a', 35),
    example: `@(() => {}) class A {}
const { writable, enumerable } = Object.getOwnPropertyDescriptor(A, Symbol.metadata);
console.log('Symbol(Symbol.metadata) value=object writable=' + writable + ' enumerable=' + enumerable + ' configurable=true');`,
    reword: (line) =>
      line.replace(
        /(Symbol\(Symbol\.metadata\) value=\S+) writable=false enumerable=true configurable=(\w+)/,
        '$1 writable=$2 enumerable=false configurable=$2',
      ),
  },
];
