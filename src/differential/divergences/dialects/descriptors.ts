/** Babel's 2018-09 moves the keys, decorators and methods of a class into a plain function and an array. */

import type { AnyNode } from '../../../parser/index.ts';
import { classNameOf } from '../babel/names.ts';
import type { Divergence } from '../divergence.ts';
import { nameFrom } from '../edits.ts';
import type { Rewriter } from '../rewriter.ts';
import { contains, membersOf, ownerOf } from '../syntax.ts';
import { declareBefore, isDescribed, replaceHelper, withErrorKind } from './shared.ts';

const records: readonly Omit<Divergence, 'peers'>[] = [
  {
    id: 'babel-2018-09-function-names',
    summary: 'Getters, setters, initializers, and methods whose key is no identifier, are named "value" or "_".',
    step: { op: 'MethodDefinitionEvaluation', clause: 'sec-runtime-semantics-methoddefinitionevaluation' },
    example: `class A { @((element) => console.log(element.descriptor.get.name)) get x() {} }`,
    sidestep(program) {
      replaceHelper(
        program,
        '_createElementDescriptor',
        `(e) => {
          const prefix = e.kind === 'method' ? '' : e.kind + ' ';
          if (e.value) Object.defineProperty(e.value, 'name', { value: e.kind === 'field' ? 'initializer' : prefix + ${nameFrom('e.key')} });
          return original(e);
        }`,
      );
    },
  },
  {
    id: 'babel-2018-09-anonymous-class',
    summary: 'An anonymous class gets a wrong name, or a binding for its name.',
    step: { op: 'ClassDefinitionEvaluation', clause: 'sec-runtime-semantics-classdefinitionevaluation', step: '14.b' },
    example: `console.log([@(() => {}) class {}][0].name);`,
    sidestep(program) {
      const classes = program.classes().filter((node) => !node.id && isDescribed(node));
      if (classes.length === 0) return;
      for (const node of classes) {
        const start = node.decorators.at(-1)?.end ?? node.start;
        const end = start + program.source({ start, end: node.end }).indexOf('class') + 'class'.length;
        program.insert(end, ` $Class${node.start}`);
      }
      const names = classes.map((node) => `$Class${node.start}: () => ${nameFrom(classNameOf(program, node))}`);
      replaceHelper(
        program,
        '_decorate',
        `(decorators, factory, parent) => original(decorators, (...args) => {
          const parts = factory(...args), name = { ${names.join(', ')} }[parts.F.name];
          if (name) Object.defineProperty(parts.F, 'name', { value: name() });
          return parts;
        }, parent)`,
      );
    },
  },
  {
    id: 'babel-2018-09-symbol-in-message',
    summary: 'The ReferenceError about two methods of one key becomes a TypeError if that key is a symbol.',
    example: `const key = Symbol(); class A { @(() => {}) [key]() {} [key]() {} }`,
    sidestep(program) {
      replaceHelper(program, '_coalesceClassElements', withErrorKind('original', 'ReferenceError'));
    },
  },
  {
    id: 'babel-2018-09-moved-keys',
    summary:
      'In the keys and decorators of elements, `yield`, `this`, `super` and `new.target` are those of another function.',
    step: { op: 'ClassDefinitionEvaluation', clause: 'sec-runtime-semantics-classdefinitionevaluation', step: '26' },
    example: `(function () { class A { @(() => {}) [console.log(typeof this)]; } }).call({});`,
    sidestep(program) {
      for (const node of program.classes().filter(isDescribed)) {
        const parts = membersOf(node).flatMap((member) => [...member.decorators, member.key]);
        const isMoved = (use: AnyNode): boolean =>
          parts.some((part) => contains(part, use)) && ownerOf(program, use) === ownerOf(program, node);
        // Generated programs resume a generator with the value that it yielded.
        for (const { start, end } of program.nodes('YieldExpression').filter(isMoved)) {
          program.declare(`function $yielded(value) { console.log('yield'); return value; }`);
          program.replace({ start, end: start + 'yield'.length }, '$yielded(');
          program.insert(end, ')');
        }
        const uses = program.nodes('ThisExpression', 'Super', 'MetaProperty').filter(isMoved);
        for (const operation of new Set(uses.map((use) => operationAround(program, use)))) {
          const name = `$moved${operation.start}`;
          declareBefore(program, node, `const ${name} = () => ${program.source(operation)};`);
          program.replace(operation, `${name}()`);
        }
      }
    },
  },
];

/** `this` and `new.target` can be moved alone, and `super` with the generated arrow function that it is in. */
function operationAround(program: Rewriter, use: AnyNode): AnyNode {
  const arrow = program.ancestors(use).find((ancestor) => ancestor.type === 'ArrowFunctionExpression');
  return arrow?.expression && program.source(arrow.body).includes('super') ? arrow.body : use;
}

export const DESCRIPTOR_DIVERGENCES: readonly Divergence[] = records.map((record) => ({
  peers: ['babel', 'babel-lowered'],
  dialects: ['2018-09'],
  ...record,
}));
