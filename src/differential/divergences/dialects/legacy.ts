/** Faults of Babel's legacy decorators. */

import type { AnyNode } from '../../../parser/index.ts';
import type { Divergence } from '../divergence.ts';
import { prependElement } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { classOf, contains, membersOf } from '../syntax.ts';
import { declareBefore, decoratedMembers, ignoringReadsOf } from './shared.ts';

const LEGACY = { peers: ['babel', 'babel-lowered'], dialects: ['legacy'] } as const;

/** A class's private names are not in scope in the decorators of its elements. */
function isInScope(program: Rewriter, use: AnyNode, name: string): boolean {
  return program.classes().some((node) => {
    const members = membersOf(node);
    const isInDecorator = members.some(({ decorators }) => decorators.some((each) => contains(each, use)));
    return contains(node.body, use) && !isInDecorator && members.some(({ key }) => program.source(key) === name);
  });
}

export const LEGACY_DIVERGENCES: readonly Divergence[] = [
  {
    id: 'babel-legacy-initializer-reads',
    ...LEGACY,
    summary: "A descriptor's `initializer` is read up to four times.",
    example: `const spy = (d) => new Proxy(d, { get: (...args) => (((trap) => console.log('trap', trap, args[1]))('get'), d[args[1]]) });
class A { @((target, key, descriptor) => spy(descriptor)) m() {} }`,
    sidestep: ignoringReadsOf('initializer'),
    imitate: ignoringReadsOf('initializer'),
  },
  {
    id: 'babel-legacy-private-in',
    ...LEGACY,
    summary:
      "`#x in o` in an element's decorator crashes Babel, where `o.#x` gives a SyntaxError: the name is out of scope.",
    example: `class A { #x; @(#x in A) m() {} }`,
    sidestep(program) {
      for (const node of program.nodes('BinaryExpression').filter(({ left }) => left.type === 'PrivateIdentifier')) {
        const name = program.source(node.left);
        if (!isInScope(program, node, name)) program.replace(node, `${program.source(node.right)}.${name}`);
      }
    },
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
