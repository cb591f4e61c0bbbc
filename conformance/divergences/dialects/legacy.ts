/** Faults of Babel's legacy decorators, and one that TypeScript's share. */

import type { Divergence } from '../divergence.ts';
import { prependElement } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { classOf } from '../syntax.ts';
import { declareBefore, decoratedMembers } from './shared.ts';

const LEGACY = { peers: ['babel', 'babel-lowered'], dialects: ['legacy'] } as const;

/** Has the generated programs' proxies keep quiet about that one trap. */
function ignoreInitializerReads(program: Rewriter): void {
  for (const call of program.nodes('CallExpression')) {
    if (program.source(call).startsWith(`console.log('trap', trap`)) {
      program.wrap(call, `(trap === 'get' && args[1] === 'initializer') || `, '');
    }
  }
}

export const LEGACY_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'babel-legacy-initializer-reads',
    ...LEGACY,
    summary: "A descriptor's `initializer` is read up to four times.",
    example: `const spy = (d) => new Proxy(d, { get: (...args) => (((trap) => console.log('trap', trap, args[1]))('get'), d[args[1]]) });
class A { @((target, key, descriptor) => spy(descriptor)) m() {} }`,
    sidestep: ignoreInitializerReads,
    imitate: ignoreInitializerReads,
  },
  {
    id: 'babel-legacy-moved-initializer',
    ...LEGACY,
    summary:
      "The initializer of a decorated instance field is moved out of the class, and loses `super`, the private names and the class's inner name.",
    step: {
      op: 'ClassFieldDefinitionEvaluation',
      clause: 'sec-runtime-semantics-classfielddefinitionevaluation',
      step: '2.e',
    },
    example: `class A { #y; @(() => {}) x = this.#y; }`,
    sidestep(program) {
      for (const field of decoratedMembers(program)) {
        if (field.type !== 'PropertyDefinition' || field.static || !field.value) continue;
        const [node, name] = [classOf(program, field), `$initializer${field.start}`];
        declareBefore(program, node, `var ${name};`);
        prependElement(program, node, `static { ${name} = this.prototype.${name}; delete this.prototype.${name}; }`);
        program.wrap(field.value, `${name}.call(this); ${name}() { return `, '; }');
      }
    },
  },
];
