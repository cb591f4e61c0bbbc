/** What goes wrong with private names, in Babel and TypeScript, when they compile a class's fields to assignments. */

import type { Divergence } from '../divergence.ts';
import { isPrivate, kindOf, membersOf } from '../syntax.ts';
import { BABEL, declarationsOf, privateUses, TYPESCRIPT, WITH_OLD_DIALECTS } from './shared.ts';

export const PRIVATE_NAME_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'assigned-optional-private',
    ...TYPESCRIPT,
    dialects: ['2023-11', 'typescript-legacy'],
    summary: '`o?.#x` is refused.',
    step: { op: 'ChainEvaluation', clause: 'sec-optional-chaining-chain-evaluation' },
    example: `class A { #x; m() { return this?.#x; } }`,
    sidestep(program) {
      for (const use of privateUses(program).filter(({ optional }) => optional)) {
        const [object, name] = [program.source(use.object), program.source(use.property)];
        program.replace(use, `(${object} == null ? undefined : ${object}.${name})`);
      }
    },
  },
  {
    id: 'assigned-private-call',
    ...BABEL,
    summary: 'A private element is called through its `call` or `bind` property.',
    step: { op: 'EvaluateCall', clause: 'sec-evaluatecall' },
    example: 'class A { static #x = { bind: () => () => {} }; static { A.#x``; } }',
    sidestep(program) {
      for (const use of privateUses(program)) {
        const [call] = program.ancestors(use);
        if (call.type !== 'TaggedTemplateExpression' && !(call.type === 'CallExpression' && call.callee === use))
          continue;
        const rest = program.source({ start: use.end, end: call.end });
        const apply = `Reflect.apply($f, ${program.source(use.object)}, ((...args) => args)${rest.replace(/^\?\./, '')})`;
        const guard = rest.startsWith('?.') ? '$f == null ? undefined : ' : '';
        program.replace(call, `(($f) => ${guard}${apply})(${program.source(use)})`);
      }
    },
  },
  {
    id: 'assigned-missing-getter',
    ...BABEL,
    ...WITH_OLD_DIALECTS,
    summary: 'Reading a static private accessor that has no getter gives undefined.',
    step: { op: 'PrivateGet', clause: 'sec-privateget', step: '5' },
    example: `class A { static set #x(v) {} static { console.log(A.#x); } }`,
    sidestep(program) {
      for (const setter of program.classes().flatMap(membersOf)) {
        if (kindOf(setter) !== 'set' || !setter.static || declarationsOf(program, setter).length !== 1) continue;
        const getter = `get ${program.source(setter.key)}() { throw new TypeError(); }`;
        program.insert(setter.end, ` static ${getter}`);
      }
    },
  },
  {
    id: 'assigned-setter-result',
    ...BABEL,
    ...WITH_OLD_DIALECTS,
    summary: 'An assignment to a static private setter gives what the setter returns, and not the value assigned.',
    step: { op: 'Evaluation', clause: 'sec-assignment-operators-runtime-semantics-evaluation', step: '1.f' },
    example: `class A { static set #x(v) {} static { console.log(A.#x = 1); } }`,
    sidestep(program) {
      for (const setter of program.nodes('MethodDefinition')) {
        if (setter.kind !== 'set' || !setter.static || !isPrivate(setter)) continue;
        const { params, body } = setter.value;
        if (params[0].type !== 'Identifier') continue;
        program.wrap(body, `{ const $assigned = ${params[0].name}; (() => `, ')(); return $assigned; }');
      }
    },
  },
];
